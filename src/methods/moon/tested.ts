import { inBatches, type Task } from '../../support/task.ts';
import type { Tested } from '../tested.ts';
import type { Pipeline } from './pipeline.ts';
import { testRule } from './rules.ts';

/** Of the pairs that the rules were chosen from. Only a pair that passes the other tests has its p-value counted. */
export async function testedBy({ counts, rules, settings }: Pipeline, task: Task): Promise<Tested[]> {
  const smallest = settings['smallest-cell'];
  const [cells, pValues]: number[][] = [[], []];
  const testPairs = (from: number, to: number) => {
    for (let affix = from; affix < to; affix++) {
      for (const [other, together] of counts.pairCounts(affix)) {
        const observed = counts.contingency(affix, other, together);
        const cell = Math.min(...observed[0], ...observed[1]);
        cells.push(cell);
        if (cell < smallest) continue;
        const { p, fails } = testRule(observed, settings);
        if (fails !== 'association') pValues.push(p);
      }
    }
  };
  await inBatches(task, 'Testing affix pairs', rules.tested, testPairs, 1);
  return [
    { parameter: 'smallest-cell', caption: 'pairs pass', values: cells, needs: '≥', threshold: smallest },
    {
      parameter: 'significance',
      caption: 'pairs pass',
      values: pValues,
      needs: '<',
      threshold: settings.significance,
    },
  ];
}
