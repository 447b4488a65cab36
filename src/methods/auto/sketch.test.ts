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

const formsIn = (grammar, word) => grammar.analyse(word).morphs.map(({ form }) => form);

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

  it('keeps the Turkish infinitive whole, and orders plural, possessive and case', async () => {
    const grammar = await grammarFor('tur');
    const idsIn = (word) => grammar.analyse(word).morphs.map(({ morpheme }) => morpheme);
    expect(formsIn(grammar, 'yapmak')).toEqual(['yap', 'mak']);
    expect(formsIn(grammar, 'görmekten')).toEqual(['gör', 'mek', 'ten']);
    expect(idsIn('görmek')[1]).toBe(idsIn('yapmak')[1]);
    expect(idsIn('kitabı')[0]).toBe(idsIn('kitap')[0]);
    const slots = idsIn('evlerinde').map((id) =>
      grammar.templates[0].suffixes.findIndex(({ members }) =>
        members.some(({ morpheme }) => morpheme === id),
      ),
    );
    expect(slots.length).toBeGreaterThan(3);
    expect(slots).toEqual([...new Set(slots)].sort((a, b) => a - b));
  }, 60_000);

  it('pairs the Finnish local cases by harmony, and keeps them apart', async () => {
    const grammar = await grammarFor('fin');
    const cases = ['ssa', 'sta', 'lla', 'lta'].map((back) => [
      `talo${back}`,
      `pöydä${back.replace('a', 'ä')}`,
    ]);
    const lastOf = (word) => grammar.analyse(word).morphs.at(-1);
    for (const [back, front] of cases) {
      expect([lastOf(back).form, lastOf(front).form]).toEqual([back.slice(-3), front.slice(-3)]);
      expect(lastOf(front).morpheme).toBe(lastOf(back).morpheme);
    }
    expect(
      new Set([...cases.map(([back]) => back), 'talolle'].map((word) => lastOf(word).morpheme)).size,
    ).toBe(5);
  }, 60_000);

  it('finds a Zulu stem behind the rare form of a prefix', async () => {
    const grammar = await grammarFor('zul');
    const stemOf = (word) => grammar.analyse(word).morphs.find(({ role }) => role === 'stem').form;
    expect(['umuntu', 'abantu'].map(stemOf)).toEqual(['ntu', 'ntu']);
  }, 60_000);
});
