import { inBatches, type Task } from '../../support/task.ts';
import type { Tested } from '../tested.ts';
import { MEASURES, type Profile } from './boundaries.ts';
import type { HarrisSettings } from './parameters.ts';

/** Each measure, at every place of every word. */
export async function testedBy(
  words: readonly string[],
  profileAt: (id: number) => Profile,
  settings: HarrisSettings,
  task: Task,
): Promise<Tested[]> {
  const values = MEASURES.map((): number[] => []);
  await inBatches(task, 'Measuring places', words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      const profile = profileAt(id);
      for (let at = 1; at < words[id].length; at++)
        MEASURES.forEach((measure, index) => values[index].push(profile[measure](at)));
    }
  });
  return MEASURES.map((parameter, index) => ({
    parameter,
    caption: 'places pass',
    values: values[index],
    needs: '≥',
    threshold: settings[parameter],
  }));
}
