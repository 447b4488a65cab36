import { describe, expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { uninterrupted } from '../../support/task.ts';
import { harmonising } from '../fixtures/harmony.ts';
import { Workspace } from '../run/workspace.ts';
import * as morphemes from './morphemes.ts';
import * as paradigms from './paradigms.ts';
import * as sketch from './sketch.ts';
import * as tables from './tables.ts';

const LANGUAGE = harmonising(
  [
    ['lar', 'gaz'],
    ['ta', 'dan'],
  ],
  60,
);
const stems = [...new Set(LANGUAGE.map(([stem]) => stem))];
const [back, front] = [stems[0], stems[60]];
// One form is missing by accident. No stem takes gaz with dan.
const MISSING = `${front}lerden`;
const WORDS = LANGUAGE.filter((morphs) => morphs.join('') !== MISSING && !/g.zd.n$/.test(morphs.join('')));

/** A method that cuts every word rightly, and whose one paradigm knows nothing of the variants. */
async function rightlyCut() {
  const words = WORDS.map((morphs) => morphs.join(''));
  const cuts = new Map(
    WORDS.map((morphs, id) => [
      words[id],
      morphs.slice(1).map((_, at) => morphs.slice(0, at + 1).join('').length),
    ]),
  );
  const workspace = new Workspace(corpusOf(words));
  const run = await workspace.run({ method: 'truncate' });
  const analyse = (word) => [cuts.get(word) ?? []];
  const paradigm = {
    affixes: ['', 'dan', 'lar', 'lardan', 'larta', 'ta'],
    stemCount: stems.length,
    stems: () => stems,
    covers: 0,
  };
  const model = {
    ...run.model,
    ...{ analyse, sought: 'suffix', roles: undefined },
    analyseAll: () => Promise.resolve((id) => analyse(workspace.corpus.words[id])),
    paradigms: () => Promise.resolve([paradigm]),
  };
  return { session: { workspace, run: { ...run, model }, task: uninterrupted }, affixes: paradigm.affixes };
}
const { session, affixes } = await rightlyCut();
const set = { affixes, direction: 'suffix' };
const formsOf = (morpheme) => morpheme?.forms.toSorted().join('~') ?? 'Ø';
const spelt = (morphs) => morphs.map(({ form }) => form).join('-');
const wordsWith = (pattern) => WORDS.filter((morphs) => morphs.slice(1).some((morph) => pattern.test(morph)));

describe('the Sketch', () => {
  const extent = { rows: { least: 9, most: 9 }, columns: { least: 9, most: 9 } };
  async function cellsOf(choice) {
    const { rows, columns, cells } = await sketch.table(session, { ...choice, extent });
    const entries = rows.headings.flatMap((row, at) =>
      columns.headings.map((column, other) => [`${formsOf(row)} ${formsOf(column)}`, cells[at][other]]),
    );
    return Object.fromEntries(entries);
  }

  test('charts the slots in order', async () => {
    const { slots } = await sketch.chart(session, {});
    expect(slots.slice(1).map(({ members }) => members.map(formsOf).sort())).toEqual([
      ['gaz~gez', 'lar~ler'],
      ['dan~den', 'ta~te'],
    ]);
    expect(slots[2].filled).toBeCloseTo(wordsWith(/^(t.|d.n)$/).length / WORDS.length, 1);
  });

  test('tells a form that happens to be missing from one that no stem has', async () => {
    const cells = await cellsOf({ stem: front, rows: 1, columns: 2 });
    expect(spelt(cells['lar~ler ta~te'].words[0].morphs)).toBe(`${front}-ler-te`);
    expect(spelt(cells['lar~ler dan~den'].predicted)).toBe(`${front}-ler-den`);
    expect(cells['gaz~gez dan~den']).toMatchObject({ words: [], longerCount: 0, predicted: undefined });
  });

  test('turns a table, and lists under one slot the words that fill the other too', async () => {
    const turned = await cellsOf({ stem: back, rows: 2, columns: 1 });
    expect(turned['dan~den lar~ler'].words[0].word).toBe(`${back}lardan`);
    const { words, longer } = (await cellsOf({ stem: back, rows: 1, columns: 0 }))['lar~ler Ø'];
    expect(words.map(({ word }) => word)).toEqual([`${back}lar`]);
    expect(longer.map(({ word }) => word).sort()).toEqual([`${back}lardan`, `${back}larta`]);
  });

  test('chooses for itself what the grammar does not have', async () => {
    const table = await sketch.table(session, { template: 5, stem: 'none', rows: 7, columns: -3, extent });
    expect([table.rows.position, table.columns.position].sort()).toEqual([1, 2]);
  });

  test('finds a stem by one of its words', async () => {
    expect(
      await sketch.stems(session, { template: 0, text: `${front}lerte`.toUpperCase(), most: 5 }),
    ).toMatchObject([{ id: front }]);
  });
});

describe('a morpheme', () => {
  test('is found by any form, with its conditions and neighbours', async () => {
    const { variants, before, after, words } = await morphemes.detail(session, { id: '-te' });
    expect(words).toBe(wordsWith(/^t[ae]$/).length);
    expect(variants.find(({ text }) => text === 'te').condition).toMatch(/vowel is .*e/);
    expect(before.stems).toBe(stems.length);
    expect(before.affixes.map((affix) => [formsOf(affix), affix.words]).sort()).toEqual([
      ['gaz~gez', stems.length],
      ['lar~ler', stems.length],
    ]);
    expect(after).toEqual({ affixes: [], stems: 0, edge: words });
    expect(await morphemes.detail(session, { id: 'te-' })).toBeUndefined();
    expect((await morphemes.named(session, '-ler')).map(formsOf)).toEqual(['lar~ler']);
  });

  test('is listed in the order asked for', async () => {
    const listed = async (filter) =>
      (
        await morphemes.page(session, {
          text: '',
          role: 'affix',
          order: 'form',
          reversed: false,
          from: 0,
          to: 9,
          ...filter,
        })
      ).rows.map(formsOf);
    expect(await listed({})).toEqual(['dan~den', 'gaz~gez', 'lar~ler', 'ta~te']);
    expect(await listed({ reversed: true })).toEqual(['ta~te', 'lar~ler', 'gaz~gez', 'dan~den']);
    expect((await listed({ order: 'slot' })).slice(0, 2).sort()).toEqual(['gaz~gez', 'lar~ler']);
    expect(await listed({ role: 'prefix' })).toEqual([]);
  });
});

describe('a paradigm', () => {
  test('has its endings as morphs, grouped by slot', async () => {
    const { groups, endings } = await tables.page(session, {
      ...set,
      text: '',
      order: 'frequency',
      from: 0,
      to: 1,
    });
    const named = groups.map(({ slots, columns }) => [
      slots.join(),
      columns.map((at) => endings[at][0].morphs.join('-')).sort(),
    ]);
    expect(Object.fromEntries(named)).toEqual({
      '': [''],
      1: ['lar'],
      2: ['dan', 'ta'],
      '1,2': ['lar-dan', 'lar-ta'],
    });
  });

  test('is found by any of its words', async () => {
    const found = async (text) =>
      (await paradigms.page(session, { text, withDropped: false, order: 'rank', from: 0, to: 9 })).rows;
    expect((await found(`${stems[40]}lardan`))[0].stems[0]).toBe(stems[40]);
    expect(await found(`${stems[40]}gaz`)).toEqual([]);
  });

  test('lists as gaps only forms that are missing in the right variant', async () => {
    const { gaps } = await tables.gaps(session, { ...set, text: '', most: 50 });
    expect(gaps.map(({ form }) => form.word)).toEqual([MISSING]);
  });
});
