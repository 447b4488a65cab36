import { openDB } from 'idb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { corpusNamed, openTab, startBrowser } from './explorer-tab.ts';

beforeEach(startBrowser);
afterEach(() => void vi.restoreAllMocks());

const basis = { corpus: corpusNamed('mine'), inputs: [{ method: 'auto' }, { words: [] }], program: 'one' };
const answers = new Map([['chart', { slots: [1, 2] }]]);

async function withKeptAnswers() {
  const tab = { ...(await openTab()), ...(await import('../src/app/features/early-sketch/kept-answers.ts')) };
  await tab.openCorpus(basis.corpus);
  tab.correct('one');
  await tab.saved();
  const { id } = tab.useApp.getState().project;
  await tab.keepAnswers(id, basis, answers);
  return { ...tab, id };
}

/** Storage is full for as long as `isFull` says so. */
function fillStorage(isFull) {
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (isFull()) throw new DOMException('Full.', 'QuotaExceededError');
    return put.call(this, value, key);
  });
}

test('answers come back only for the same project, corpus, inputs and program', async () => {
  const { id, keptAnswers } = await withKeptAnswers();
  expect(await keptAnswers(id, { ...basis, corpus: corpusNamed('mine') })).toEqual(answers);
  expect(await keptAnswers('another', basis)).toBeUndefined();
  for (const change of [
    { corpus: corpusNamed('mind') },
    { inputs: [{ method: 'auto' }, { words: [['a', 'b']] }] },
    { program: 'two' },
  ])
    expect(await keptAnswers(id, { ...basis, ...change })).toBeUndefined();
});

test('a damaged record is no answer, and the project opens whole', async () => {
  const { id, keptAnswers, readCache, writeCache, stored } = await withKeptAnswers();
  const whole = await readCache(id);
  const altered = new Map([['chart', { slots: [1, 3] }]]);
  for (const damaged of [
    null,
    'text',
    {},
    { ...whole, answers: altered },
    { ...whole, answers: [...answers] },
  ]) {
    await writeCache(id, damaged);
    expect(await keptAnswers(id, basis)).toBeUndefined();
    expect((await stored()).get(id)).toEqual(['one']);
  }
});

test('deleting a project deletes its answers, and a tab that is behind cannot put them back', async () => {
  const { id, deleteProject, keepAnswers } = await withKeptAnswers();
  await deleteProject(id);
  await keepAnswers(id, basis, answers);
  expect(await (await openDB('morphlattice')).getAllKeys('parts')).toEqual([]);
});

test('answers that do not fit are let go without a word', async () => {
  const { id, keepAnswers, keptAnswers, useApp, useSaving } = await withKeptAnswers();
  fillStorage(() => true);
  const later = { ...basis, inputs: [] };
  await keepAnswers(id, later, answers);
  expect(await keptAnswers(id, later)).toBeUndefined();
  expect([useApp.getState().messages, useSaving.getState().status]).toEqual([[], 'saved']);
});

test('answers give up their room to the user’s work', async () => {
  const { id, correct, saved, stored, readCache } = await withKeptAnswers();
  const removal = vi.spyOn(IDBObjectStore.prototype, 'delete');
  fillStorage(() => removal.mock.calls.length === 0);
  correct('two');
  await saved();
  expect((await stored()).get(id)).toEqual(['one', 'two']);
  expect(await readCache(id)).toBeUndefined();
});
