import { Workspace } from '../../src/engine/run/workspace.ts';
import { readKey } from '../../src/formats/keys/read-key.ts';
import { uninterrupted } from '../../src/support/task.ts';
import { sharedList, sharedText } from '../../test/shared-data.ts';
import { table } from './benchmarks.ts';

/** The Dice overlap of each Spanish class with the paradigm most like it. */
export async function wholeClasses(): Promise<string> {
  const key = readKey('spa.classes', sharedText('data/paradigms/spa.classes'));
  const classes = key.kind === 'classes' ? key.classes : [];
  const workspace = new Workspace(sharedList('data/corpora/spa-50k.list'));
  const rows = new Map<string, number[]>();
  for (const method of ['auto', 'paramor']) {
    const paradigms = await (await workspace.run({ method })).model.paradigms(uninterrupted);
    const dice = (a: string[], b: string[]) =>
      (2 * a.filter((affix) => b.includes(affix)).length) / (a.length + b.length);
    rows.set(
      `\`${method}\`, ${paradigms.length} paradigms`,
      classes.map((known) => Math.max(...paradigms.map(({ affixes }) => dice(known.affixes, affixes)))),
    );
  }
  return table(['Dice', ...classes.map(({ name }) => name)], rows);
}
