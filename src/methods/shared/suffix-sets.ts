import { stemsByFrequency, suffixTexts } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Paradigm } from '../model.ts';
import type { Phrase } from '../phrase.ts';

/** The stems that take exactly these suffixes. A CIC, by contrast, also has the stems that take more. */
export interface SuffixSet {
  /** Ascending ids. */
  suffixes: number[];
  stems: number[];
}

export interface SuffixSets {
  lattice: Lattice;
  sets: SuffixSet[];
  /** By stem id: an index into `sets`, or -1. */
  setOf: Int32Array;
}

/** Groups stems by the suffixes that `suffixesOf` grants them. A stem granted none is left out. */
export async function groupBySuffixSet(
  lattice: Lattice,
  suffixesOf: (stem: number) => Int32Array | number[],
  task: Task,
): Promise<SuffixSets> {
  const sets: SuffixSet[] = [];
  const setOf = new Int32Array(lattice.stemCount).fill(-1);
  const indexes = new Map<string | number, number>();
  await inBatches(task, 'Grouping stems', lattice.stemCount, (from, to) => {
    for (let stem = from; stem < to; stem++) {
      const suffixes = suffixesOf(stem);
      if (suffixes.length === 0) continue;
      // Most stems take one suffix, and need no string for a key.
      const key = suffixes.length === 1 ? suffixes[0] : suffixes.join();
      const index = indexes.get(key);
      if (index === undefined) {
        indexes.set(key, sets.length);
        setOf[stem] = sets.push({ suffixes: Array.from(suffixes), stems: [stem] }) - 1;
      } else {
        setOf[stem] = index;
        sets[index].stems.push(stem);
      }
    }
  });
  return { lattice, sets, setOf };
}

/** Counts a word once for each stem that it has in the set. */
const pairsIn = ({ suffixes, stems }: SuffixSet): number => suffixes.length * stems.length;

/** What the stems after the first add: one stem with thousands of endings is no pattern. */
const worth = ({ suffixes, stems }: SuffixSet) => (suffixes.length - 1) * (stems.length - 1);

export const bestSetFirst = (a: SuffixSet, b: SuffixSet): number =>
  worth(b) - worth(a) || b.stems.length - a.stems.length || a.stems[0] - b.stems[0];

function wordsCovered(lattice: Lattice, sets: readonly SuffixSet[]): number {
  if (sets.length === 1 && Math.min(sets[0].stems.length, sets[0].suffixes.length) === 1)
    return pairsIn(sets[0]);
  const words = new Set<number>();
  for (const { stems, suffixes } of sets) {
    for (const stem of stems)
      for (const suffix of suffixes) words.add(lattice.wordOf(lattice.pairOf(stem, suffix)));
  }
  return words.size;
}

/** A paradigm with the suffixes of the first set and the stems of them all. */
export function paradigmOfSets(lattice: Lattice, sets: readonly SuffixSet[]): Paradigm {
  return {
    affixes: suffixTexts(lattice, sets[0].suffixes),
    stemCount: sets.reduce((sum, { stems }) => sum + stems.length, 0),
    stems: () => stemsByFrequency(lattice, sets).map((stem) => lattice.stemText(stem)),
    covers: wordsCovered(lattice, sets),
  };
}

/** The reason is worded when read: thousands are dropped, and few are looked at. */
export const droppedAt = (stage: string, reason: () => Phrase): Paradigm['dropped'] => ({
  stage,
  get reason() {
    return reason();
  },
});
