import { seededRandom, shuffle } from '../../support/random.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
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

const RATES = { lexical: 0.08, dense: 0.025 };
/** With so many corrections, labels have their full say. */
const ENOUGH_CORRECTIONS = 30;
const PASSES = 12;
/** Many labels are gone through fewer times. */
const MOST_TURNS = 20_000;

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
    const step = rate * RATES.lexical * slope;
    for (let item = 0; item < count; item++) lexical[indexes[item]] += isBroad[item] ? breadth * step : step;
  });
  const order = [...examples];
  const random = seededRandom(1);
  const turns = order.length * Math.max(2, Math.min(PASSES, Math.floor(MOST_TURNS / order.length)));
  const train = (from: number, to: number) => {
    for (let turn = from; turn < to; turn++) {
      if (turn % order.length === 0) shuffle(order, random);
      const { word, label, agrees } = order[turn % order.length];
      rate = (1 - turn / turns) * (agrees ? breadth : 1);
      likelihood.of(word, [label]);
      for (let item = 0; item < FEATURE_COUNT; item++)
        dense[item] += rate * breadth * RATES.dense * likelihood.gradient[item];
    }
  };
  await inBatches(task, 'Learning from your analyses', turns, train, 32);
  return { dense, lexical };
}
