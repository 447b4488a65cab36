import type { AnswerKey } from '../../corpus/answer-key.ts';
import { filterWords, wordsOf } from '../../evaluation/fit-key.ts';
import { Refusal } from '../../support/refusal.ts';
import { lastAnswer, type Session } from '../run/session.ts';
import type { Workspace } from '../run/workspace.ts';
import { scoringAt, type ScoringReference } from './key-references.ts';
import { type RunScorer, runScorer } from './scoring.ts';

const scorers = lastAnswer<RunScorer>();

/** Kept from run to run, so that the key is fitted to the corpus only once. */
export const scorerFor = (workspace: Workspace, scoring: ScoringReference): Promise<RunScorer> =>
  scorers(workspace, [scoring], async () => runScorer(workspace, await scoringAt(workspace, scoring)));

/** The key without the words that the newest run has learnt from. */
export async function unseenKey(
  { workspace, run: { learnt } }: Session,
  scoring: ScoringReference,
): Promise<AnswerKey> {
  const { key } = await scorerFor(workspace, scoring);
  const unseen = learnt?.size ? filterWords(key, (word) => !learnt.has(word)) : key;
  if (unseen !== key && wordsOf(unseen).length === 0)
    throw new Refusal('The method has learnt from every word of this key, so none is left to score.');
  return unseen;
}
