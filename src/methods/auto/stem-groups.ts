import { StringIds } from '../../corpus/string-ids.ts';
import { increment, once } from '../../support/collections.ts';
import type { Frames } from './frames.ts';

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
  const together = stemsWith.map((stems) =>
    once(() => {
      const counts = new Map<number, number>();
      for (const stem of stems) for (const cell of groups[stem].cells.slice(0, 40)) increment(counts, cell);
      return counts;
    }),
  );
  return (cell, { cells }) => {
    let [sum, others] = [0, 0];
    for (let at = 0; at < cells.length && at < 6; at++) {
      const other = cells[at];
      if (other === cell) continue;
      others++;
      if (stemsWith[cell].length > 1 && stemsWith[other].length > 1)
        sum += (together[other]().get(cell) ?? 0) / (stemsWith[other].length + 1);
    }
    const chance = sum / Math.max(1, others);
    return { chance, lift: (chance * groups.length) / stemsWith[cell].length };
  };
}
