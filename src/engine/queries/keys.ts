import { type AnswerKey, type KeySummary, summariseKey } from '../../corpus/answer-key.ts';
import { type Coverage, coverageOf } from '../../evaluation/coverage.ts';
import { decisionKeys } from '../decisions/decision-keys.ts';
import { keyAt, type KeyReference } from '../scoring/key-references.ts';
import { wordTest } from '../run/predictions.ts';
import { keyFor } from '../scoring/scoring.ts';
import { lastAnswer, type Session } from '../run/session.ts';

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
