import { inBatches, type Task } from '../../support/task.ts';
import { shortestWordTest, type Tested } from '../tested.ts';
import type { Cluster } from './cluster.ts';
import type { Filter } from './filters.ts';
import type { ParamorSettings } from './parameters.ts';
import type { Scheme } from './scheme.ts';
import type { SearchResult } from './search.ts';

/** A filter and the clusters that reached it. */
export interface Judged {
  filter: Filter;
  clusters: Cluster[];
}

/** The share of its stems that the best parent keeps, for each visited CIC that has a parent with stems enough. */
function bestRatios({ paths }: SearchResult): number[] {
  const ratios: number[] = [];
  for (const { seed, end, met } of paths) {
    for (let at: Scheme | undefined = seed; at; at = at === end ? undefined : at.best) {
      if (at.bestSize > 0 && (at !== end || met < 0)) ratios.push(at.bestSize / at.size);
    }
  }
  return ratios;
}

export async function testedBy(
  found: SearchResult,
  judged: Judged[],
  settings: ParamorSettings,
  task: Task,
): Promise<Tested[]> {
  const tested: Tested[] = [
    {
      parameter: 'stem-ratio',
      caption: 'steps pass',
      values: bestRatios(found),
      needs: '>',
      threshold: found.stemRatio,
    },
  ];
  if (settings['length-limit'])
    tested.push(shortestWordTest(found.network.lattice.vocabulary, settings['shortest-word']));
  // Two filters share the boundary entropy, and pull opposite ways. The later one is shown.
  for (const { filter, clusters } of new Map(
    judged.map((each) => [each.filter.test.parameter, each]),
  ).values()) {
    const values = new Float64Array(clusters.length);
    const measure = (from: number, to: number) => {
      for (let at = from; at < to; at++) values[at] = filter.measure(clusters[at]);
    };
    await inBatches(task, filter.name, clusters.length, measure, 16);
    tested.push({ ...filter.test, caption: 'clusters pass', values });
  }
  return tested;
}
