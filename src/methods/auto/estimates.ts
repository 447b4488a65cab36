import { inBatches, type Task } from '../../support/task.ts';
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
import { newInstance } from './assembly-exports.ts';
import type { FittedLevel } from './levels.ts';
import { spanOffset, type Substrings } from './substrings.ts';

/** The range over which the weights were fitted, and a prior that is worth so many cuts. */
const SHARPNESS = { least: 0.5, most: 0.77, prior: 0.6, cuts: 200 };
const STAGE = 'Comparing like places';

/** The levels' probabilities for the place after each letter, averaged over like places. */
export interface Estimates {
  /** `ESTIMATES` values for each letter of the words learnt from. */
  ofSample: Float32Array;
  /**
   * The same for another word of up to `LONGEST_WORD` letters, until the next call. Without the ids of its spans, only
   * near letters count.
   */
  ofWord(text: string, ids?: Int32Array): Float32Array;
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

export async function estimatesOf(
  { words, units, firstLetters, starts, ids }: Substrings,
  levels: readonly FittedLevel[],
  task: Task,
): Promise<Estimates> {
  const instance = newInstance();
  const { allocate, startMeans, addWord, readWord } = instance.exports;
  // Another word takes its turn after the last that was learnt from.
  const spare = units.length;
  const room = spare + LONGEST_WORD;
  const addresses = [allocate(2 * room), allocate(8 * room), allocate(4 * ESTIMATES * room)] as const;
  startMeans(...addresses);
  const views = () => ({
    letters: instance.view(Uint16Array, addresses[0], room),
    parts: instance.view(Int32Array, addresses[1], 2 * room),
    values: instance.view(Float32Array, addresses[2], ESTIMATES * room),
  });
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
    for (let word = from; word < to; word++) addWord(firstLetters[word], firstLetters[word + 1]);
  };
  await inBatches(task, STAGE, words.length, collect, 256);
  await inBatches(task, STAGE, words.length, (from, to) => {
    for (let word = from; word < to; word++) readWord(firstLetters[word], firstLetters[word + 1], true);
  });

  const { letters, parts, values } = views();
  const ofSpare = values.subarray(ESTIMATES * spare);
  return {
    ofSample: values,
    ofWord: (text, own) => {
      if (text.length > LONGEST_WORD) throw new RangeError('There is no room for so long a word.');
      for (let at = 0; at < text.length; at++) letters[spare + at] = text.charCodeAt(at);
      if (own) writeParts(parts, 2 * spare, own, 0, text.length);
      else parts.fill(0, 2 * spare);
      readWord(spare, spare + text.length, false);
      return ofSpare;
    },
    sharpness: Math.min(SHARPNESS.most, Math.max(SHARPNESS.least, sums.innerSquares / sums.inner)),
  };
}
