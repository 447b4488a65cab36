import type { Task } from '../../support/task.ts';
import { termsOf } from '../sided-terms.ts';
import { replayedTests, suffixSizes, type Tested } from '../tested.ts';
import type { Search } from '../trace.ts';
import type { SearchResult } from './search.ts';

export async function testedBy(
  { lattice, thresholds }: SearchResult,
  search: Search,
  task: Task,
): Promise<Tested[]> {
  const { l1Size, ratio, topSize, blocking } = thresholds;
  const replayed = await replayedTests(search, task);
  const caption = `${termsOf(lattice).affixes} start a path`;
  return [
    { parameter: 'l1-size', caption, values: suffixSizes(lattice), needs: '>', threshold: l1Size },
    replayed('ratio', '>', ratio, 'steps pass'),
    replayed('top-size', '≥', topSize, 'steps pass'),
    replayed('horiz-ratio', '≤', blocking.ratio, 'boundaries pass'),
    replayed('horiz-size', '>', blocking.size, 'CICs have more'),
  ];
}
