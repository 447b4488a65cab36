import { increment } from '../../support/collections.ts';
import { PairIds } from '../../support/pair-ids.ts';
import type { Frames } from './frames.ts';
import { idAt, type Substrings } from './substrings.ts';

const MANY_STEMS = 12;
const CELLS_READ = 40;

/** A stem with its words, and their cells: a cell is a prefix and an ending together. */
export interface Group {
  text: string;
  words: number[];
  cells: number[];
}

export interface Groups {
  groups: Group[];
  /** The group whose stem is this span of a word, if the span occurs elsewhere too. */
  withStem(word: number, from: number, to: number): Group | undefined;
  /** The cell of what a word has before `from` and after `to`, or -1 if no other word has it. */
  cellAround(word: number, from: number, to: number): number;
}

export function groupsOf(substrings: Substrings, frames: Frames): Groups {
  const { words } = substrings;
  const groups: Group[] = [];
  /** By substring: its group plus one. */
  const groupOf = new Int32Array(substrings.count);
  const cells = new PairIds();
  words.forEach((text, word) => {
    const from = frames.from[word];
    const to = frames.to[word];
    const stem = idAt(substrings, word, from, to);
    const prefix = idAt(substrings, word, 0, from);
    const ending = idAt(substrings, word, to, text.length);
    const cell = prefix === 0 || ending === 0 ? cells.add(0, -2 - word) : cells.add(prefix, ending);
    if (stem > 0 && groupOf[stem] > 0) {
      groups[groupOf[stem] - 1].words.push(word);
      groups[groupOf[stem] - 1].cells.push(cell);
    } else groupOf[stem] = groups.push({ text: text.slice(from, to), words: [word], cells: [cell] });
  });
  return {
    groups,
    withStem(word, from, to) {
      const stem = idAt(substrings, word, from, to);
      return stem > 0 && groupOf[stem] > 0 ? groups[groupOf[stem] - 1] : undefined;
    },
    cellAround: (word, from, to) =>
      cells.find(idAt(substrings, word, 0, from), idAt(substrings, word, to, words[word].length)),
  };
}

/** The chance that a stem fills a cell, judged by the cells of its most frequent words, and its ratio to the usual chance. */
export function cellPredictor(
  groups: readonly Group[],
): (cell: number, group: Group) => { chance: number; lift: number } {
  const stemsWith: number[][] = [];
  groups.forEach(({ cells }, group) => cells.forEach((cell) => (stemsWith[cell] ??= []).push(group)));
  /** By cell, how many stems of this cell have it. A rare cell meets few others, so its counts are not laid out in full. */
  function countTogether(stems: readonly number[]): (cell: number) => number {
    if (stems.length < MANY_STEMS) {
      const counts = new Map<number, number>();
      for (const stem of stems)
        for (const cell of groups[stem].cells.slice(0, CELLS_READ)) increment(counts, cell);
      return (cell) => counts.get(cell) ?? 0;
    }
    const counts = new Int32Array(stemsWith.length);
    for (const stem of stems) {
      const { cells } = groups[stem];
      for (let at = 0; at < cells.length && at < CELLS_READ; at++) counts[cells[at]]++;
    }
    return (cell) => counts[cell];
  }
  const together = new Array<((cell: number) => number) | undefined>(stemsWith.length);
  return (cell, { cells }) => {
    let sum = 0;
    let others = 0;
    for (let at = 0; at < cells.length && at < 6; at++) {
      const other = cells[at];
      if (other === cell) continue;
      others++;
      if (stemsWith[cell].length > 1 && stemsWith[other].length > 1)
        sum += (together[other] ??= countTogether(stemsWith[other]))(cell) / (stemsWith[other].length + 1);
    }
    const chance = sum / Math.max(1, others);
    return { chance, lift: (chance * groups.length) / stemsWith[cell].length };
  };
}
