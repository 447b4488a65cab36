import { describe, expect, it } from 'vitest';
import { hasShared, sharedList } from '../../../test/shared-data.ts';
import { grammarOf } from '../../engine/run/grammar.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';

async function grammarFor(language) {
  const workspace = new Workspace(sharedList(`data/segmentation/${language}.list`));
  const { model } = await workspace.run({ method: 'auto' });
  return grammarOf({ workspace, run: { model }, task: uninterrupted });
}

// The expected analyses are those of the languages' keys.
describe.skipIf(!hasShared)('with no labels', () => {
  it('puts the Uspanteko aspects in one slot, before the persons', async () => {
    const grammar = await grammarFor('usp');
    const slotOf = (id) =>
      grammar.templates[0].prefixes.findIndex(({ members }) =>
        members.some(({ morpheme }) => morpheme === grammar.indexOf(id)),
      );
    expect(slotOf('x-')).toBeGreaterThanOrEqual(0);
    expect(['t-', 'ti-'].map(slotOf)).toEqual([slotOf('x-'), slotOf('x-')]);
    for (const person of ['in-', 'a-', 'j-', 'qa-']) expect(slotOf(person)).toBeGreaterThan(slotOf('x-'));
  });

  it('finds a Zulu stem behind the rare form of a prefix', async () => {
    const grammar = await grammarFor('zul');
    const stemOf = (word) => grammar.analyse(word).morphs.find(({ role }) => role === 'stem').form;
    expect(['umuntu', 'abantu'].map(stemOf)).toEqual(['ntu', 'ntu']);
  }, 60_000);
});
