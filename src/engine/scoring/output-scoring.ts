import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Orthography } from '../../corpus/orthography.ts';
import { wordsOf } from '../../evaluation/fit-key.ts';
import type { Predictions } from '../../evaluation/metric.ts';
import { metricFor } from '../../evaluation/metrics.ts';
import { predictionsIn } from '../../evaluation/predictions.ts';
import { keyFor, type Scoring } from './scoring.ts';

/** Another program's output, and the key that is to meet it. */
export function outputAgainstKey(
  output: AnswerKey,
  scoring: Scoring,
  orthography: Orthography,
): { predictions: Predictions; key: AnswerKey } {
  const predictions = predictionsIn(output, metricFor(scoring.key, scoring.metric));
  const analyses = predictions.analyses ?? predictions.roles;
  const words = new Set(analyses ? [] : wordsOf(output));
  const isKnown = (word: string) => (analyses ? analyses(word) !== undefined : words.has(word));
  return { predictions, key: keyFor(scoring, isKnown, orthography) };
}
