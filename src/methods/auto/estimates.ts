import { inBatches, type Task } from '../../support/task.ts';
import type { Instance } from '../../support/wasm.ts';
import {
  AFTER_PREFIX,
  ANY_CUT,
  COARSE,
  COMPOUND_CUT,
  ESTIMATES,
  FINE,
  IN_COMPOUND,
  KINDS,
  LONGEST_WORD,
  MEDIUM,
  PREFIX_CUT,
  SHARED_COARSE,
  SHARED_CUT,
  SHARED_INNER,
} from './assembly/layout.ts';
import { type Exports, newInstance } from './assembly-exports.ts';
import type { FittedLevel } from './levels.ts';
import { spanOffset, type Substrings } from './substrings.ts';

/** The range over which the weights were fitted, and a prior that is worth so many cuts. */
const SHARPNESS = { least: 0.5, most: 0.77, prior: 0.6, cuts: 200 };
const STAGE = 'Comparing like places';

/** The tables of `assembly/context-means.ts`. */
export interface Contexts {
  sums: Float32Array;
  slots: Int32Array;
  totals: Float64Array;
}

/** The levels' probabilities for the place after each letter, averaged over like places. */
export interface Estimates {
  /** `ESTIMATES` values for each letter of the words learnt from. */
  ofSample: Float32Array;
  /** For other words: see `estimator`. */
  contexts: Contexts;
  /** How decided the cuts inside stems are, from 0 to 1. It is high where stems really are made of morphs. */
  sharpness: number;
}

function combine(levels: readonly FittedLevel[], letter: number, values: Float32Array) {
  const first = ESTIMATES * letter;
  for (let level = 0, uncut = 1, at = letter; level <= FINE; level++) {
    if (at >= 0 && level < levels.length) {
      const { cuts, inner } = levels[level];
      values[first + AFTER_PREFIX] += uncut * cuts[KINDS * at + PREFIX_CUT];
      values[first + IN_COMPOUND] += uncut * cuts[KINDS * at + COMPOUND_CUT];
      values[first + (level === 0 ? SHARED_COARSE : SHARED_INNER)] += uncut * cuts[KINDS * at + SHARED_CUT];
      uncut *= Math.max(0, 1 - cuts[KINDS * at + ANY_CUT]);
      at = inner[at];
    }
    values[first + level] = 1 - uncut;
  }
  values[first + ESTIMATES - 1] = 1;
}

/** Writes, from `at`, the ids of the two parts of a word at each of its places. */
function writeParts(parts: Int32Array, at: number, ids: Int32Array, firstSpan: number, length: number) {
  for (let place = 1; place < length; place++) {
    parts[at++] = ids[firstSpan + place - 1];
    parts[at++] = ids[firstSpan + spanOffset(length, place) + length];
  }
}

/** Starts the means with room for words of so many letters in all. The views last until the instance allocates again. */
function startMeans(instance: Instance<Exports>, room: number) {
  const { allocate, startMeans } = instance.exports;
  const at = [2 * room, 8 * room, 4 * ESTIMATES * room, 8 * ESTIMATES].map((bytes) => allocate(bytes));
  startMeans(at[0], at[1], at[2], at[3]);
  return () => ({
    letters: instance.view(Uint16Array, at[0], room),
    parts: instance.view(Int32Array, at[1], 2 * room),
    values: instance.view(Float32Array, at[2], ESTIMATES * room),
    totals: instance.view(Float64Array, at[3], ESTIMATES),
  });
}

export async function estimatesOf(
  instance: Instance<Exports>,
  { words, units, firstLetters, starts, ids }: Substrings,
  levels: readonly FittedLevel[],
  task: Task,
): Promise<Estimates> {
  const { exports } = instance;
  const views = startMeans(instance, units.length);
  views().letters.set(units);

  const sums = { inner: SHARPNESS.cuts, innerSquares: SHARPNESS.cuts * SHARPNESS.prior };
  const collect = (from: number, to: number) => {
    const { parts, values } = views();
    for (let word = from; word < to; word++) {
      writeParts(parts, 2 * firstLetters[word], ids, starts[word], words[word].length);
      for (let letter = firstLetters[word]; letter < firstLetters[word + 1] - 1; letter++) {
        combine(levels, letter, values);
        const inner = values[ESTIMATES * letter + MEDIUM] - values[ESTIMATES * letter + COARSE];
        sums.inner += inner;
        sums.innerSquares += inner * inner;
      }
    }
    for (let word = from; word < to; word++) exports.addWord(firstLetters[word], firstLetters[word + 1]);
  };
  await inBatches(task, STAGE, words.length, collect, 256);
  await inBatches(task, STAGE, words.length, (from, to) => {
    for (let word = from; word < to; word++)
      exports.readWord(firstLetters[word], firstLetters[word + 1], true);
  });

  return {
    ofSample: views().values.slice(),
    contexts: {
      sums: instance.copy(Float32Array, exports.contextSums(), ESTIMATES * exports.contextCount()),
      slots: instance.copy(Int32Array, exports.contextSlots(), exports.slotCount()),
      totals: views().totals.slice(),
    },
    sharpness: Math.min(SHARPNESS.most, Math.max(SHARPNESS.least, sums.innerSquares / sums.inner)),
  };
}

/**
 * Gives the estimates for any word of up to `LONGEST_WORD` letters, in an array that the next call overwrites. Without
 * the ids of the word's spans, only near letters count.
 */
export function estimator(contexts: Contexts): (text: string, ids?: Int32Array) => Float32Array {
  const instance = newInstance();
  const { restoreMeans, readWord } = instance.exports;
  const views = startMeans(instance, LONGEST_WORD);
  restoreMeans(instance.put(contexts.sums), instance.put(contexts.slots));
  const { letters, parts, values, totals } = views();
  totals.set(contexts.totals);
  return (text, ids) => {
    if (text.length > LONGEST_WORD) throw new RangeError('There is no room for so long a word.');
    for (let at = 0; at < text.length; at++) letters[at] = text.charCodeAt(at);
    if (ids) writeParts(parts, 0, ids, 0, text.length);
    else parts.fill(0);
    readWord(0, text.length, false);
    return values;
  };
}
