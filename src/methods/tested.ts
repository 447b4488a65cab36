import type { Vocabulary } from '../corpus/vocabulary.ts';
import type { Lattice } from '../lattice/lattice.ts';
import { inBatches, type Task } from '../support/task.ts';
import type { Comparison, Inequality, Search } from './trace.ts';

/** The values that one threshold was held against in a run. */
export interface Tested {
  parameter: string;
  /** Reads on from "146 of 5,259": "clusters pass". */
  caption: string;
  values: ArrayLike<number>;
  /** What must hold of a value and the threshold. */
  needs: Inequality;
  threshold: number;
  /** Set where there were too many to give all. */
  isSample?: boolean;
}

/** At most so many of the numbers below `count`, evenly spaced. */
export const evenlySpaced = (count: number, most: number): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, at) => Math.floor(at * Math.max(1, count / most)));

export const wordLengths = ({ words }: Vocabulary): number[] => words.map(({ length }) => length);

export const shortestWordTest = (vocabulary: Vocabulary, threshold: number): Tested => ({
  parameter: 'shortest-word',
  caption: 'words pass',
  values: wordLengths(vocabulary),
  needs: '≥',
  threshold,
});

/** How many stems each suffix has. */
export const suffixSizes = (lattice: Lattice): Int32Array =>
  new Int32Array(lattice.suffixCount).map((_, suffix) => lattice.sizeOf(suffix));

const PATHS_REPLAYED = 300;

/** For a search that keeps no record of its tests: those on some of its paths, which are replayed. */
export async function replayedTests(search: Search, task: Task) {
  const paths = evenlySpaced(search.pathCount, PATHS_REPLAYED);
  const comparisons: Comparison[] = [];
  const replay = (from: number, to: number) => {
    for (const path of paths.slice(from, to))
      for (const step of search.steps(path)) comparisons.push(...step.comparisons);
  };
  await inBatches(task, 'Replaying paths', paths.length, replay, 1);
  return (parameter: string, needs: Inequality, threshold: number, caption: string): Tested => ({
    parameter,
    caption,
    values: comparisons.filter((test) => test.parameter === parameter).map(({ value }) => value),
    needs,
    threshold,
    isSample: paths.length < search.pathCount,
  });
}
