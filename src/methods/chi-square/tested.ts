import { pValue } from '../../support/p-value.ts';
import type { Task } from '../../support/task.ts';
import { termsOf } from '../sided-terms.ts';
import { replayedTests, shortestWordTest, suffixSizes, type Tested } from '../tested.ts';
import type { Search } from '../trace.ts';
import type { Rules } from './search.ts';

export async function testedBy(
  { lattice, settings, tests, fewestStems }: Rules,
  search: Search,
  task: Task,
): Promise<Tested[]> {
  const replayed = await replayedTests(search, task);
  // The search compares Q with a critical value, but the slider is of p-values.
  const byQ = replayed('significance', '<', settings.significance, 'steps pass');
  const correction = settings.bonferroni ? Math.max(1, tests) : 1;
  return [
    { ...byQ, values: Array.from(byQ.values, (q) => correction * pValue(q)) },
    replayed('stem-ratio', '>', settings['stem-ratio'], 'steps pass'),
    replayed('boundary-entropy', '>', settings['boundary-entropy'], 'boundaries pass'),
    {
      parameter: 'fewest-stems',
      caption: `${termsOf(lattice).affixes} pass${fewestStems > settings['fewest-stems'] ? `: a corpus of this size needs ${fewestStems}` : ''}`,
      values: suffixSizes(lattice),
      needs: '≥',
      threshold: fewestStems,
    },
    shortestWordTest(lattice.vocabulary, settings['shortest-word']),
  ];
}
