import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { beforeEach, expect, test, vi } from 'vitest';
import { browser, corpusNamed, openTab, startBrowser, turn } from './explorer-tab.ts';

beforeEach(startBrowser);

const fixture = (name) => readFileSync(new URL(`../src/formats/project/fixtures/${name}`, import.meta.url));

test('going back after a lesson opens the project as it now is', async () => {
  const tab = await openTab();
  await tab.openCorpus(corpusNamed('mine'));
  const { id } = tab.useApp.getState().project;
  tab.correct('one');
  await tab.startLesson();
  await tab.openCorpus(corpusNamed('other'));
  const [{ action }] = tab.useApp.getState().messages;
  expect(action.label).toBe('Go back to it');
  await tab.openProject(id);
  tab.correct('two');
  const { corpus } = tab.useApp.getState();
  action.run();
  while (tab.useApp.getState().corpus === corpus) await turn();
  tab.correct('three');
  await tab.saved();
  expect((await tab.stored()).get(id)).toEqual(['one', 'two', 'three']);
});

test('storage refuses contents that are based on an older revision, even from the tab that wrote the newer', async () => {
  const tab = await openTab();
  await tab.openCorpus(corpusNamed('mine'));
  await tab.saved();
  const { listing, contents } = tab.currentProject();
  tab.correct('one');
  await tab.saved();
  for (const revision of [listing.revision, 0])
    expect(await tab.writeStored({ ...listing, revision }, contents, { isEdit: true })).toBe('changed');
  expect([...(await tab.stored()).values()]).toEqual([['one']]);
});

test.each([
  ['a corpus that the engine is slow to open', 'slow', (tab) => tab.openCorpus(corpusNamed('slow'))],
  ['a sample that is slow to arrive', 'samples/blame.json', (tab) => tab.resumeSample('blame')],
  [
    'a project file that is slow to read',
    'slow',
    (tab) => tab.openProjectFile(new File([fixture('version-1.morphlattice')], 'slow')),
  ],
])('%s does not win over what was asked for later', async (_, slow, open) => {
  const tab = await openTab();
  browser.delay = async (name) => {
    for (let left = name === slow ? 200 : 0; left > 0; left--) await turn();
  };
  await Promise.allSettled([open(tab), tab.openCorpus(corpusNamed('later'))]);
  expect(tab.useApp.getState().corpus.name).toBe('later');
});

test('a change of corpus is saved in the same project, and is undone and redone', async () => {
  const tab = await openTab();
  await tab.openSample('blame');
  tab.correct('one');
  const storedCorpus = async () => {
    // A change that waits for those before it, and then fails.
    await tab.changeCorpus('', () => Promise.reject(new Error())).catch(() => undefined);
    await tab.saved();
    const [{ id, sample }] = await tab.listStored();
    return [JSON.parse(await (await tab.readStored(id)).json.text()).name, sample];
  };
  await tab.changeCorpus('adding a text', async () => corpusNamed('grown'));
  expect(await storedCorpus()).toEqual(['grown', undefined]);
  tab.undo();
  expect(await storedCorpus()).toEqual(['samples/blame.json', 'blame']);
  tab.redo();
  expect(await storedCorpus()).toEqual(['grown', undefined]);
  expect([...(await tab.stored()).values()]).toEqual([['one']]);
});

test('a version 1 record stays as it is until the whole of its successor is written', async () => {
  const { name, version, stores } = JSON.parse(String(fixture('release-0.1.0-storage.json'))).indexedDB;
  const released = await openDB(name, version, {
    upgrade(database) {
      for (const [storeName, { keyPath, rows }] of Object.entries(stores)) {
        const store = database.createObjectStore(storeName, { keyPath });
        for (const { key, value: row } of rows)
          void store.put(
            row.value?.blob ? { ...row, value: new Blob([row.value.blob]) } : row,
            keyPath ? undefined : key,
          );
      }
    },
  });
  const records = async (database) => {
    const all = await Promise.all(['projects', 'parts'].map((store) => database.getAll(store)));
    database.close();
    return all;
  };
  const before = await records(released);
  const { id } = before[0].find((listing) => listing.name === 'mill.txt');
  const { comparison, ...work } = JSON.parse(String(fixture('release-0.1.0.morphlattice'))).work;

  const tab = await openTab();
  await tab.openProject(id);
  expect(tab.useApp.getState().work).toEqual({ ...work, learnsFromFiles: false });
  expect(tab.useApp.getState().view.comparison).toEqual(comparison);
  // Storage fills up at the last step, when the parts have been sent.
  const { put } = IDBObjectStore.prototype;
  const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (this.name === 'projects') throw new DOMException('Full.', 'QuotaExceededError');
    return put.apply(this, args);
  });
  const decisions = { ...work.decisions, words: [['new']] };
  tab.setDecisions(decisions, 'a word');
  await tab.saved();
  expect(tab.useSaving.getState().status).toBe('failed');
  expect(await records(await openDB(name))).toEqual(before);

  full.mockRestore();
  await tab.saved();
  expect(await tab.readStored(id)).toMatchObject({
    version: 2,
    view: { comparison },
    work: { ...work, decisions, learnsFromFiles: false },
  });
});
