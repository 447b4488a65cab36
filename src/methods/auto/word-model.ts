import { seededRandom, shuffle } from '../../support/random.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Instance } from '../../support/wasm.ts';
import { KINDS } from './assembly/layout.ts';
import type { Exports } from './assembly-exports.ts';
import type { Substrings } from './substrings.ts';

const PASSES = 6;
const MANY_WORDS = 10_000;
const [FEWEST_BLOCKS, LARGEST_BLOCK] = [2000, 16];

export interface Level {
  /** Of the letter model. */
  order: 2 | 3;
  /** Many words settle the counts in fewer passes. */
  passesIfMany: number;
  /** Whether the first guess has suffixes. They can be found later all the same. */
  withSuffixes?: boolean;
}

export interface Fit {
  /** By letter of each word and kind of cut, the probability of such a cut after the letter. */
  cuts: Float32Array;
  /** By letter of each word, whether one of its likeliest stems starts or ends there. */
  edges: Uint8Array;
  /** The expected number of words with a prefix. */
  prefixed: number;
}

/** Runs the passes of the model in `assembly/word-model.ts`. */
export async function fitWordModel(
  instance: Instance<Exports>,
  { words: { length }, units, firstLetters, starts, ids, count, letters }: Substrings,
  { order, passesIfMany, withSuffixes = true }: Level,
  stage: string,
  task: Task,
): Promise<Fit> {
  const model = instance.exports;
  const cuts = model.startWordModel(
    instance.put(firstLetters),
    instance.put(starts),
    instance.put(ids),
    count,
    letters,
    order,
  );
  // Neighbouring words are visited together, as their data lie together in memory.
  const size = Math.min(LARGEST_BLOCK, Math.ceil(length / FEWEST_BLOCKS));
  const blocks = Int32Array.from({ length: Math.ceil(length / size) }, (_, at) => at * size);
  shuffle(blocks, seededRandom(1));
  const passes = length > MANY_WORDS ? passesIfMany : PASSES;
  const visit = (from: number, to: number) => {
    for (let turn = from; turn < to; turn++) {
      const pass = Math.floor(turn / blocks.length);
      const first = blocks[turn % blocks.length];
      const end = Math.min(length, first + size);
      if (turn % blocks.length === 0 && pass > 1) model.estimateRates();
      if (pass === 0) model.initialiseWords(first, end, withSuffixes);
      else model.updateWords(first, end, pass === passes);
    }
  };
  await inBatches(task, stage, (passes + 1) * blocks.length, visit, 16);
  return {
    cuts: instance.copy(Float32Array, cuts, KINDS * units.length),
    edges: instance.copy(Uint8Array, model.stemEdges(), units.length),
    prefixed: model.prefixedWords(),
  };
}
