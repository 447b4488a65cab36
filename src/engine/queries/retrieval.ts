import type { Topics } from '../../evaluation/collections.ts';
import { keyAt, type KeyReference } from '../scoring/key-references.ts';
import { type RetrievalReport, retrievalScores, stemmerLanguages } from '../scoring/retrieval-scores.ts';
import type { Session } from '../run/session.ts';

export const stemmers = (): Promise<string[]> => stemmerLanguages();

export async function report(
  { workspace, run, task }: Session,
  input: { topics?: Topics; stemmer?: string; key?: KeyReference; outputs: KeyReference[] },
): Promise<RetrievalReport> {
  const key = input.key && (await keyAt(workspace, input.key));
  const outputs = await Promise.all(input.outputs.map((output) => keyAt(workspace, output)));
  const { method, undecided: model = run.model } = run;
  return retrievalScores(workspace, method && { method, model }, { ...input, key, outputs }, task);
}
