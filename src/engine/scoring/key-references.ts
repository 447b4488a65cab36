import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Scoring } from './scoring.ts';
import type { Workspace } from '../run/workspace.ts';

/** Names a key cheaply, so that it is not copied and parsed for every question: one of the corpus's, or a file's. */
export type KeyReference = { inCorpus: number } | { id: number; json: Blob };

export type ScoringReference = Omit<Scoring, 'key'> & { key: KeyReference };

/** A key and several programs' outputs may be in use at once. */
const KEPT = 8;
const parsed = new Map<number, AnswerKey>();

export async function keyAt({ corpus }: Workspace, reference: KeyReference): Promise<AnswerKey> {
  if ('inCorpus' in reference) return corpus.keys[reference.inCorpus];
  const key = parsed.get(reference.id) ?? (JSON.parse(await reference.json.text()) as AnswerKey);
  parsed.delete(reference.id);
  parsed.set(reference.id, key);
  for (const oldest of parsed.keys()) if (parsed.size > KEPT) parsed.delete(oldest);
  return key;
}

export const scoringAt = async (workspace: Workspace, reference: ScoringReference): Promise<Scoring> => ({
  ...reference,
  key: await keyAt(workspace, reference.key),
});
