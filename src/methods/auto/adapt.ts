import { hashOf } from '../../corpus/string-ids.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { FEATURE_COUNT, LEXICAL_BITS } from './assembly/layout.ts';
import { Crf, type Weights } from './crf.ts';
import type { WordEvidence } from './evidence.ts';
import { mix } from './mix.ts';

export interface Example {
  word: WordEvidence;
  label: Label;
  /** Whether the analysis without labels was the same. */
  agrees: boolean;
}

const RATES = { narrow: 0.08, broad: 0.06, dense: 0.06 };
/** With so many corrections, labels have their full say. */
const ENOUGH_CORRECTIONS = 30;
/** With half of the features left out each time, it takes many passes to settle. */
const PASSES = 70;
/** Many labels are gone through fewer times. */
const MOST_TURNS = 20_000;

/**
 * The order, and the features left out, go by the words themselves. So one more label leaves the turns of the others
 * as they were, and changes little else.
 */
const orderOf = (examples: readonly Example[], pass: number) =>
  examples
    .map((example) => ({ ...example, seed: mix(mix(hashOf(example.word.text), pass), 0) }))
    .sort((a, b) => a.seed - b.seed);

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
  const crf = new Crf(
    evidence,
    counts,
    { dense: weights.dense, lexical: new Float32Array(1 << LEXICAL_BITS) },
    true,
  );
  const { dense, lexical } = crf.weights;
  let order = orderOf(examples, 0);
  const turns = order.length * Math.max(2, Math.min(PASSES, Math.floor(MOST_TURNS / order.length)));
  const train = (from: number, to: number) => {
    for (let turn = from; turn < to; turn++) {
      if (turn > 0 && turn % order.length === 0) order = orderOf(examples, turn / order.length);
      const { word, label, agrees, seed } = order[turn % order.length];
      const rate = (1 - turn / turns) * (agrees ? breadth : 1);
      crf.likelihood(word, [label], {
        broadRate: rate * breadth * RATES.broad,
        narrowRate: rate * RATES.narrow,
        dropoutSeed: seed,
      });
      for (let item = 0; item < FEATURE_COUNT; item++)
        dense[item] += rate * breadth * RATES.dense * crf.gradient[item];
    }
  };
  await inBatches(task, 'Learning from your analyses', turns, train, 32);
  // Twice as many features will count from now on.
  return { dense: dense.slice(), lexical: lexical?.map((weight) => weight / 2) };
}
