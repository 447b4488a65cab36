import { StringIds } from '../../corpus/string-ids.ts';
import { tallyOf } from '../../support/collections.ts';
import type { Frames } from './frames.ts';

const MANY_STEMS = 12;
const CELLS_READ = 40;

/** A stem with its words, and their cells: a cell is a prefix and an ending together. */
export interface Group {
  text: string;
  words: number[];
  cells: number[];
}

export const cellOf = (word: string, from: number, to: number): string =>
  (from > 0 ? `${word.slice(0, from)}\n` : '') + word.slice(to);

export function groupsOf(
  words: readonly string[],
  { from, to }: Frames,
): { groups: Group[]; stems: StringIds; cells: StringIds } {
  const [stems, cells] = [new StringIds(), new StringIds()];
  const groups: Group[] = [];
  words.forEach((word, index) => {
    const text = word.slice(from[index], to[index]);
    const group = (groups[stems.add(text)] ??= { text, words: [], cells: [] });
    group.words.push(index);
    group.cells.push(cells.add(cellOf(word, from[index], to[index])));
  });
  return { groups, stems, cells };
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
      const counts = tallyOf(stems.flatMap((stem) => groups[stem].cells.slice(0, CELLS_READ)));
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
