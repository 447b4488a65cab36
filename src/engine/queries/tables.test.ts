import { expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { readCorpus } from '../../formats/read-corpus.ts';
import { uninterrupted } from '../../support/task.ts';
import { runWithWork } from '../decisions/run-with-work.ts';
import { Workspace } from '../run/workspace.ts';
import * as exported from './exports.ts';
import { gapsFile, page } from './tables.ts';

// Turkish: back vowels take lar and front vowels ler, and kitap voices its p before a vowel.
const GRAMMAR = {
  kitap: { '': 'kitap', lar: 'kitaplar', ı: 'kitabı' },
  ev: { '': 'ev', ler: 'evler', i: 'evi' },
};
const paradigm = {
  affixes: ['', 'i', 'lar', 'ler', 'ı'],
  direction: 'suffix',
  variants: [
    ['lar', 'ler'],
    ['ı', 'i'],
  ],
  stems: () => Object.keys(GRAMMAR),
  formOf: (stem, affix) => GRAMMAR[stem][affix],
};
const filter = { affixes: paradigm.affixes, direction: 'suffix', text: '', order: 'frequency' };

async function sessionWithoutEvler() {
  const workspace = new Workspace(corpusOf(['kitap', 'kitaplar', 'kitabı', 'ev', 'evi']));
  const run = await workspace.run({ method: 'truncate' });
  const model = { ...run.model, paradigms: () => Promise.resolve([paradigm]) };
  return { workspace, run: { ...run, model }, task: uninterrupted };
}

test('variants share a column, and an alternating stem keeps its row', async () => {
  const table = await page(await sessionWithoutEvler(), { ...filter, from: 0, to: 9 });
  expect(table.columns).toEqual([[''], ['ı', 'i'], ['lar', 'ler']]);
  expect(table.attested).toEqual([2, 2, 1]);
  expect(table.rows.map(({ cells }) => cells.flat().map(({ word }) => word))).toEqual([
    ['kitap', 'kitabı', 'kitaplar'],
    ['ev', 'evi', 'evler'],
  ]);
});

test('no file predicts the variant that a stem does not take', async () => {
  const session = await sessionWithoutEvler();
  const gaps = (await (await gapsFile(session, filter)).text()).trim().split('\r\n');
  expect(gaps.slice(1)).toEqual([expect.stringMatching(/^evler,ev,ler,,ev,/)]);
  for (const write of [exported.forms, exported.latex]) {
    const text = await (await write(session, { side: 'suffix', separator: ',' })).content.text();
    expect(text).toMatch(/kitabı/);
    expect(text).not.toMatch(/evlar|kitapler|kitapı/);
  }
});

test('a column has the glosses that the files give its morphs', async () => {
  const text = '\\ref 1\n\\tx ev evlerde\n\\mb ev ev -ler -de\n\\ge house house -PL -LOC\n';
  const workspace = new Workspace((await readCorpus([{ name: 'a.txt', content: new Blob([text]) }])).corpus);
  const set = { affixes: ['', 'lerde'], direction: 'suffix' };
  const decisions = { paradigms: [{ ...set, verdict: 'accepted', stems: ['ev'] }], glosses: [], words: [] };
  const run = await runWithWork(workspace, { method: 'truncate' }, { work: { decisions } }, uninterrupted);
  const table = await page({ workspace, run, task: uninterrupted }, { ...filter, ...set, from: 0, to: 9 });
  expect(table.glosses).toEqual([undefined, 'PL-LOC']);
});
