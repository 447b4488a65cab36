// What release 0.1.0 wrote, and users still hold. The fixtures came from its build, and are never to be changed.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, inspector, openExplorer, openSmall, settled, test } from './explorer.ts';
import { downloaded, expectCut, fromProjectMenu, openProjectFile, saved } from './workbench.ts';

const fixture = (name: string) =>
  readFileSync(new URL(`../src/formats/project/fixtures/${name}`, import.meta.url));
const FILE = fixture('release-0.1.0.morphlattice');
const STORAGE = JSON.parse(String(fixture('release-0.1.0-storage.json')));

async function expectTheMill(page: Page) {
  await expect(page.getByTitle('Choose a corpus')).toContainText('mill.txt');
  const paradigms = page.getByRole('table', { name: 'paradigms' });
  for (const name of ['Verbs', 'Nouns']) await expect(paradigms).toContainText(name);
  await saved(page);
  const now = JSON.parse(String(await downloaded(page, () => fromProjectMenu(page, 'Download project'))));
  const { corpus, view, work } = JSON.parse(String(FILE));
  const { history, comparison, ...rest } = work;
  const { method, settings, pinned } = view;
  expect(now).toMatchObject({ corpus, view: { method, settings, pinned, comparison }, work: rest });
  expect(now.work.history).toEqual(expect.arrayContaining(history));
}

async function fillStorage(page: Page) {
  // Any address of the origin that does not start the explorer.
  await page.goto('./samples/blame.json');
  await page.evaluate(async ({ localStorage: items, indexedDB: { name, version, stores } }) => {
    Object.assign(localStorage, items);
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const storeName in stores) {
        const { keyPath, rows } = stores[storeName];
        const store = opening.result.createObjectStore(storeName, { keyPath });
        for (const { key, value: row } of rows) {
          if (row.value?.blob) row.value = new Blob([row.value.blob]);
          store.put(row, keyPath ? undefined : key);
        }
      }
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  }, STORAGE);
}

test('a released project file opens whole', async ({ page }) => {
  await openSmall(page);
  await openProjectFile(page, 'mill.morphlattice', FILE);
  await expectTheMill(page);
});

test('released browser storage opens whole, from a plain visit and from its history entry', async ({
  page,
}) => {
  await fillStorage(page);
  await openExplorer(page);
  await expectTheMill(page);

  await page.evaluate(
    ({ historyState, address }) => history.replaceState(historyState, '', address),
    STORAGE,
  );
  await page.reload();
  await expectTheMill(page);

  await fromProjectMenu(page, 'All projects…');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/12 decisions/, /1 decision/]);
  await page.getByRole('dialog').getByRole('listitem').last().getByRole('button', { name: /^Open/ }).click();
  await expectCut(page, 'blamed', 'bl');
});

test('a released link to each view opens on what it showed', async ({ page }) => {
  const main = page.getByRole('main');
  const shown = {
    'lattice&focus=inen.isen': inspector(page).getByRole('heading', { name: 'inen.isen', level: 2 }),
    paths: main.getByRole('table', { name: 'paths' }),
    'lattice&path=3&step=1': main.getByRole('button', { name: /\d+ stems, level 1.*on the path/ }),
    paradigms: main.getByRole('table', { name: 'paradigms' }).getByText('inen.isen.isesti.isiin'),
    'paradigms&table=inen.isen.isesti.isiin': main.getByRole('table', { name: 'Forms by stem and affix' }),
    words: main.getByRole('table', { name: 'words' }),
    text: main.locator('.passage').first(),
    'text&concordance=vapaina': main.getByRole('table', { name: 'lines' }).getByText('syntyvät'),
    method: main.getByRole('searchbox', { name: 'Follow a word' }),
    compare: main.getByRole('region', { name: 'Run B' }),
    evaluate: main.getByRole('region', { name: 'Retrieval' }),
    tune: main.getByRole('region', { name: 'Sweep' }),
    learn: main.getByRole('button', { name: 'Start: From a word list to CICs' }),
  };
  for (const [view, content] of Object.entries(shown))
    await test.step(view, async () => {
      await page.goto(
        `./#v=1&sample=finnish&method=paramor&set.shortest-word=4&set.cluster-size=4&view=${view}`,
      );
      await expect(content).toBeVisible();
      await settled(page);
      await expect(page.getByText('Not all of this link could be used')).toHaveCount(0);
    });
});
