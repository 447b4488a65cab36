import type { AnswerKey } from '../corpus/answer-key.ts';
import { tagged } from '../grammar/role.ts';
import type { Task } from '../support/task.ts';
import { evaluate } from './evaluate.ts';
import { wordsOf } from './fit-key.ts';
import type { Predictions, Scores } from './metric.ts';

/** Every word is one stem, alone in its cluster, and there are no paradigms or templates. */
export const doingNothing = (key: AnswerKey): Predictions => ({
  analyses: (word) => [[word]],
  roles: (word) => [[tagged({ form: word, role: 'stem' })]],
  clusters: key.kind === 'clusters' ? wordsOf(key).map((word) => [word]) : [],
  paradigms: [],
  templates: [],
});

/** What doing nothing scores. That is high where the key leaves most words whole. */
export async function baselineOf(
  metric: string,
  key: AnswerKey,
  options?: { task?: Task; seed?: number },
): Promise<Scores> {
  const { precision, recall, f1 } = await evaluate(metric, doingNothing(key), key, options);
  return { precision, recall, f1 };
}
