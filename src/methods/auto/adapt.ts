import { hashOf } from '../../corpus/string-ids.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { mix } from './context-means.ts';
import { Crf, type Weights } from './crf.ts';
import type { WordEvidence } from './evidence.ts';
import { FEATURE_COUNT } from './features.ts';
import { LEXICAL_BITS } from './lexical-features.ts';
import { Likelihood } from './likelihood.ts';

export interface Example {
  word: WordEvidence;
  label: Label;
  /** Whether the analysis without labels was the same. */
  agrees: boolean;
}

const RATES = { narrow: 0.08, broad: 0.06, dense: 0.06 };
/** With so many corrections, labels have their full say. */
const ENOUGH_CORRECTIONS = 30;
const PASSES = 30;
/** Many labels are gone through fewer times. */
const MOST_TURNS = 20_000;

/** Shuffled by the words themselves, so that one more label leaves the others in their order and changes little else. */
function orderOf(examples: readonly Example[], pass: number): Example[] {
  return examples
    .map((example) => ({ example, key: mix(mix(hashOf(example.word.text), pass), 0) }))
    .sort((a, b) => a.key - b.key)
    .map(({ example }) => example);
}

/**
 * Trains the CRF further on a user's labels, by stochastic gradient ascent at a falling rate. A few corrections
 * are evidence only about words like them. So the weights that every word shares, and the labels that change
 * nothing, gain their say gradually as corrections add up.
 */
export async function adapt(
  { evidence, counts, weights }: Crf,
  examples: readonly Example[],
  task: Task,
): Promise<Weights> {
  const corrections = examples.filter(({ agrees }) => !agrees).length;
  const breadth = Math.min(1, (corrections - 1) / ENOUGH_CORRECTIONS);
  const dense = weights.dense.slice();
  const lexical = new Float32Array(1 << LEXICAL_BITS);
  const crf = new Crf(evidence, counts, { dense, lexical }, true);
  let rate = 0;
  const likelihood = new Likelihood(crf, (slope) => {
    const { indexes, isBroad, count } = crf.lexical;
    for (let item = 0; item < count; item++)
      lexical[indexes[item]] += rate * slope * (isBroad[item] ? breadth * RATES.broad : RATES.narrow);
  });
  let order = examples;
  const turns = order.length * Math.max(2, Math.min(PASSES, Math.floor(MOST_TURNS / order.length)));
  const train = (from: number, to: number) => {
    for (let turn = from; turn < to; turn++) {
      if (turn % order.length === 0) order = orderOf(examples, turn / order.length);
      const { word, label, agrees } = order[turn % order.length];
      rate = (1 - turn / turns) * (agrees ? breadth : 1);
      crf.lexical.dropoutSeed = turn + 1;
      likelihood.of(word, [label]);
      for (let item = 0; item < FEATURE_COUNT; item++)
        dense[item] += rate * breadth * RATES.dense * likelihood.gradient[item];
    }
  };
  await inBatches(task, 'Learning from your analyses', turns, train, 32);
  // Twice as many features will count from now on.
  return { dense, lexical: lexical.map((weight) => weight / 2) };
}
