import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Topics } from '../../evaluation/collections.ts';
import type { Predictions } from '../../evaluation/metric.ts';
import { decodeText } from '../../formats/decode-text.ts';
import { readKeys } from '../../formats/keys/key-file.ts';
import { readOutput } from '../../formats/keys/read-key.ts';
import { readTopics } from '../../formats/keys/topics.ts';
import type { Session } from '../run/session.ts';

type NamedFile = { name: string; content: Blob };

const textOf = async (file: NamedFile) => ({ name: file.name, text: await decodeText(file) });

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
