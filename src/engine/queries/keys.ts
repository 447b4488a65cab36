import { type AnswerKey, type KeySummary, summariseKey } from '../../corpus/answer-key.ts';
import type { Topics } from '../../evaluation/collections.ts';
import { type Coverage, coverageOf } from '../../evaluation/coverage.ts';
import type { Predictions } from '../../evaluation/metric.ts';
import { decodeText } from '../../formats/decode-text.ts';
import { readKeys } from '../../formats/keys/key-file.ts';
import { readOutput } from '../../formats/keys/read-key.ts';
import { readTopics } from '../../formats/keys/topics.ts';
import { decisionKeys } from '../decisions/decision-keys.ts';
import { keyAt, type KeyReference } from '../scoring/key-references.ts';
import { wordTest } from '../run/predictions.ts';
import { keyFor } from '../scoring/scoring.ts';
import { lastAnswer, type Session } from '../run/session.ts';

type NamedFile = { name: string; content: Blob };

const textOf = async (file: NamedFile) => ({ name: file.name, text: await decodeText(file) });

/** The keys that need no file: those that came with the corpus, by name, and those made of the user's decisions. */
export const atHand = ({ workspace, run }: Session): { inCorpus: KeySummary[]; decided: AnswerKey[] } => ({
  inCorpus: workspace.corpus.keys.map(summariseKey),
  decided: decisionKeys(workspace, run.decisions),
});

const coverages = lastAnswer<Coverage>();

export function coverage({ workspace, task }: Session, reference: KeyReference): Promise<Coverage> {
  const { words, orthography } = workspace.corpus;
  const isWord = wordTest(workspace);
  return coverages(workspace, [reference], async () =>
    coverageOf(keyFor({ key: await keyAt(workspace, reference) }, isWord, orthography), words, isWord, task),
  );
}

export const fromKeyFile = ({ workspace }: Session, file: NamedFile): Promise<AnswerKey[]> =>
  readKeys(file, workspace.corpus.orthography);

export const fromOutputFile = async (
  _: Session,
  { wanted, ...file }: NamedFile & { wanted?: keyof Predictions },
): Promise<AnswerKey> => readOutput(file.name, await decodeText(file), wanted);

export const fromTopicFiles = async (
  _: Session,
  files: Record<'queries' | 'qrels', NamedFile>,
): Promise<Topics> => readTopics(await textOf(files.queries), await textOf(files.qrels));
