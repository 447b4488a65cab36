import { inBatches, type Task } from '../../support/task.ts';
import type { SchemeNetwork } from './network.ts';
import type { Scheme } from './scheme.ts';

export interface Path {
  seed: Scheme;
  end: Scheme;
  /** The earlier path that had already visited `end`; -1 if this one was not abandoned. */
  met: number;
}

export interface SearchResult {
  network: SchemeNetwork;
  stemRatio: number;
  paths: Path[];
  /** The paths whose last scheme is selected. */
  selecting: number[];
}

/** Monson et al. 2007, §2.1. */
export async function search(network: SchemeNetwork, stemRatio: number, task: Task): Promise<SearchResult> {
  /** By scheme id: the path that visited it, or -1. */
  const visitedBy: number[] = [];
  const paths: Path[] = [];
  const selecting: number[] = [];

  function climb(seed: Scheme, path: number): Path {
    let end = seed;
    for (let next = network.step(end, stemRatio); next; next = network.step(end, stemRatio)) {
      end = next;
      while (visitedBy.length <= end.id) visitedBy.push(-1);
      if (visitedBy[end.id] >= 0) return { seed, end, met: visitedBy[end.id] };
      visitedBy[end.id] = path;
    }
    if (end !== seed) selecting.push(path);
    return { seed, end, met: -1 };
  }

  const climbSome = (from: number, to: number) => {
    for (let path = from; path < to; path++) paths.push(climb(network.seeds[path], path));
  };
  await inBatches(task, 'Searching', network.seeds.length, climbSome, 8);
  return { network, stemRatio, paths, selecting };
}
