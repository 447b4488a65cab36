import { type PackedWords, packWords } from '../../corpus/packed-words.ts';
import type { Task } from '../../support/task.ts';
import { withSpareInstance } from './assembly-exports.ts';

/** The span from `from` to `to` of a word of `length` letters is item `spanOffset(length, from) + to` of its ids. */
export const spanOffset = (length: number, from: number): number =>
  from * length - ((from * (from + 1)) >> 1) - 1;

/** Every span of every word, numbered so that equal substrings share a number. */
export interface Substrings extends PackedWords {
  words: readonly string[];
  /** A word's spans lie from `starts[word]`, by first letter and then by last. */
  starts: Int32Array;
  /** By span. All that occur once are 0: nothing can be learnt about them from other words. */
  ids: Int32Array;
  count: number;
  /** By id. Item 0 is 0. */
  occurrences: Float32Array;
  /** Single letters have the ids below this one. */
  letters: number;
  /** By id: the id of the substring without its last letter, and then that letter. Such siblings have neighbouring ids. */
  parts: Int32Array;
}

/** The id of a span of one of the words. It is -1 if the span is empty. */
export const idAt = (
  { ids, starts, firstLetters }: Substrings,
  word: number,
  from: number,
  to: number,
): number =>
  from === to ? -1 : ids[starts[word] + spanOffset(firstLetters[word + 1] - firstLetters[word], from) + to];

/** So many occurrences are sorted between pauses. */
const BATCH = 20_000;

export async function substringsOf(words: readonly string[], task: Task): Promise<Substrings> {
  const { units, firstLetters } = packWords(words);
  const starts = new Int32Array(words.length + 1);
  words.forEach(({ length }, word) => (starts[word + 1] = starts[word] + (length * (length + 1)) / 2));
  if (task.due()) await task.pause('Listing substrings', 0);
  return withSpareInstance(async (instance) => {
    const { exports } = instance;
    const address = exports.startNumbering(
      instance.put(units),
      instance.put(firstLetters),
      instance.put(starts),
    );
    for (let read = 0; exports.numberSome(BATCH); read += BATCH)
      if (task.due()) await task.pause('Listing substrings', Math.min(1, read / starts[words.length]));
    const count = exports.substringCount();
    return {
      words,
      units,
      firstLetters,
      starts,
      ids: instance.copy(Int32Array, address, starts[words.length]),
      count,
      occurrences: instance.copy(Float32Array, exports.occurrenceCounts(), count),
      letters: exports.alphabetSize(),
      parts: instance.copy(Int32Array, exports.substringParts(), 2 * count),
    };
  });
}

/** Gives a function that writes the ids of any word's spans, in the order of `Substrings`. */
export function idFinder(parts: Int32Array): (word: string, ids: Int32Array) => void {
  const count = parts.length / 2;
  /** By id: the first of the substrings that are one letter longer, or `count`. */
  const firstLonger = new Int32Array(count).fill(count);
  const ofLetter = new Int32Array(0x10000);
  for (let id = count - 1; id > 0; id--) {
    if (parts[2 * id] > 0) firstLonger[parts[2 * id]] = id;
    else ofLetter[parts[2 * id + 1]] = id;
  }
  function longer(shorter: number, letter: number): number {
    for (let id = firstLonger[shorter]; id < count && parts[2 * id] === shorter; id++)
      if (parts[2 * id + 1] === letter) return id;
    return 0;
  }
  return (word, ids) => {
    const { length } = word;
    for (let from = 0, span = 0; from < length; from++) {
      let id = (ids[span++] = ofLetter[word.charCodeAt(from)]);
      for (let at = from + 1; at < length; at++) ids[span++] = id &&= longer(id, word.charCodeAt(at));
    }
  };
}
