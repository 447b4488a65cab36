import { once } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';

/** Where each word starts in a table with an item for each letter of each word; one more marks the end. */
export function letterStarts(words: readonly string[]): Int32Array {
  const starts = new Int32Array(words.length + 1);
  for (let word = 0; word < words.length; word++) starts[word + 1] = starts[word] + words[word].length;
  return starts;
}

/** The span from `from` to `to` of a word of `length` letters is item `spanOffset(length, from) + to` of its ids. */
export const spanOffset = (length: number, from: number): number =>
  from * length - ((from * (from + 1)) >> 1) - 1;

/** Every span of every word, numbered so that equal substrings share a number. */
export interface Substrings {
  words: readonly string[];
  /** A word's spans lie from `starts[word]`, by first letter and then by last. */
  starts: Int32Array;
  /** By span. All that occur once are 0: nothing can be learnt about them from other words. */
  ids: Int32Array;
  count: number;
  /** Single letters have the ids below this one. */
  letters: number;
  /** The ids of any word's spans, in the same order. */
  idsOf(word: string): Int32Array;
}

/** An open-addressed table of substrings, each a shorter one and a letter. */
class Extensions {
  readonly values: Int32Array;
  private readonly keys: Int32Array;
  private readonly shift: number;

  constructor(most: number) {
    this.shift = Math.clz32(most + (most >> 2) + 1);
    this.values = new Int32Array(2 ** (32 - this.shift));
    this.keys = new Int32Array(2 * this.values.length);
  }

  /** A slot whose value is still 0 may be given to another key. */
  slotOf(shorter: number, letter: number): number {
    const { keys, values } = this;
    let slot = Math.imul(Math.imul(shorter, 0x9e3779b1) ^ letter, 0x85ebca6b) >>> this.shift;
    while (values[slot] !== 0 && (keys[2 * slot] !== shorter || keys[2 * slot + 1] !== letter))
      slot = (slot + 1) & (values.length - 1);
    keys[2 * slot] = shorter;
    keys[2 * slot + 1] = letter;
    return slot;
  }
}

/** Numbers the substrings by length, shortest first, and stops extending one as soon as it is unique. */
export async function substringsOf(words: readonly string[], task: Task): Promise<Substrings> {
  const starts = new Int32Array(words.length + 1);
  words.forEach(({ length }, word) => (starts[word + 1] = starts[word] + (length * (length + 1)) / 2));
  const ids = new Int32Array(starts[words.length]);
  const total = letterStarts(words)[words.length];
  /** The words' letters, with -1 after each word. */
  const text = new Int32Array(total + words.length).fill(-1);
  // For each substring that is still growing: its span, the place of its next letter, and its slot.
  const [spans, places, slots] = [0, 1, 2].map(() => new Int32Array(total));
  let growing = 0;
  words.forEach((letters, word) => {
    for (let from = 0; from < letters.length; from++, growing++) {
      spans[growing] = starts[word] + spanOffset(letters.length, from) + from + 1;
      places[growing] = growing + word;
      text[growing + word] = letters.charCodeAt(from);
    }
  });
  const shorterOf = [0];
  const letterOf = [0];

  function extend(isFirst: boolean) {
    const table = new Extensions(isFirst ? Math.min(growing, 0x10000) : growing);
    const { values } = table;
    for (let item = 0; item < growing; item++) {
      const shorter = isFirst ? 0 : ids[spans[item] - 1];
      const slot = (slots[item] = table.slotOf(shorter, text[places[item]]));
      if (values[slot] === 0) values[slot] = -1;
      else if (values[slot] === -1) {
        values[slot] = shorterOf.push(shorter) - 1;
        letterOf.push(text[places[item]]);
      }
    }
    let kept = 0;
    for (let item = 0; item < growing; item++) {
      const id = values[slots[item]];
      if (id < 0) continue;
      ids[spans[item]] = id;
      if (text[places[item] + 1] < 0) continue;
      spans[kept] = spans[item] + 1;
      places[kept++] = places[item] + 1;
    }
    growing = kept;
  }
  extend(true);
  const letters = shorterOf.length;
  while (growing > 0) {
    if (task.due()) await task.pause('Listing substrings', 1 - growing / total);
    extend(false);
  }
  const idsOf = lookUp(Int32Array.from(shorterOf), Uint16Array.from(letterOf));
  return { words, starts, ids, count: shorterOf.length, letters, idsOf };
}

function lookUp(shorterOf: Int32Array, letterOf: Uint16Array): Substrings['idsOf'] {
  const all = once(() => {
    const table = new Extensions(shorterOf.length);
    for (let id = 1; id < shorterOf.length; id++)
      table.values[table.slotOf(shorterOf[id], letterOf[id])] = id;
    return table;
  });
  return (word) => {
    const { length } = word;
    const table = all();
    const ids = new Int32Array((length * (length + 1)) / 2);
    for (let from = 0; from < length; from++) {
      for (let to = from + 1, id = 0; to <= length; to++) {
        id = table.values[table.slotOf(id, word.charCodeAt(to - 1))];
        if (id === 0) break;
        ids[spanOffset(length, from) + to] = id;
      }
    }
    return ids;
  };
}
