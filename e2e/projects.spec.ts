import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import {
  chooseSample,
  expect,
  expectAccessible,
  openExplorer,
  openSmall,
  openTab,
  test,
  upload,
} from './explorer.ts';
import {
  button,
  correct,
  downloaded,
  expectCut,
  fromProjectMenu,
  openFinnish,
  openProjectFile,
  projectMenu,
  saved,
  stemRatio,
} from './workbench.ts';

const NOTES = 'The dogs walked home. A dog walks, and the cats jumped.\n';
const VERSION_1 = new URL('../src/formats/project/fixtures/version-1.morphlattice', import.meta.url);

const corpusMenu = (page: Page) => page.getByTitle('Choose a corpus');

test('a project comes back after a reload and a killed tab, and its corpus is written once', async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (row, key) {
      if (row.value instanceof Blob)
        sessionStorage.corpusWrites = Number(sessionStorage.corpusWrites ?? 0) + 1;
      return put.call(this, row, key);
    };
  });
  await openExplorer(page, './#sample=blame&method=paramor&view=words');
  await upload(page, 'notes.txt', NOTES);
  await openTab(page, 'Words');
  await correct(page, 'walked', 'wa');
  await saved(page);
  await page.reload();
  await expect(corpusMenu(page)).toContainText('notes.txt');
  await expectCut(page, 'walked', 'wa');
  await correct(page, 'jumped', 'ju');
  await saved(page);
  expect(await page.evaluate(() => sessionStorage.corpusWrites)).toBe('1');

  const crash = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crash;
  const next = await context.newPage();
  await openExplorer(next);
  await expectCut(next, 'jumped', 'ju');
});

test('no correction is lost around a lesson, nor undone behind a dialog', async ({ page }) => {
  await openSmall(page);
  await upload(page, 'notes.txt', NOTES);
  await openTab(page, 'Words');
  await correct(page, 'walked', 'wa');
  await openTab(page, 'Lessons');
  await button(page, 'Start: The two kinds of link').click();
  await expect(corpusMenu(page)).toContainText('blame');
  await corpusMenu(page).click();
  await button(page, /^notes\.txt/).click();
  await expect(corpusMenu(page)).toContainText('notes.txt');
  await openTab(page, 'Words');
  await correct(page, 'jumped', 'ju');
  await expect(button(page, 'Go back to it')).toHaveCount(0);

  await fromProjectMenu(page, 'All projects…');
  await expect(page.getByRole('dialog')).toContainText('2 decisions');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Escape');
  await saved(page);
  await page.reload();
  await expectCut(page, 'walked', 'wa');
  await expectCut(page, 'jumped', 'ju');
});

test('two tabs never overwrite each other', async ({ page, context }) => {
  await openFinnish(page);
  await correct(page, 'vapaina', 'va');
  await saved(page);
  const other = await context.newPage();
  await openExplorer(other);
  await correct(other, 'ihmiset', 'ih');
  await expect(page.getByText('This project has changed in another tab.')).toBeVisible();

  await correct(page, 'oikeus', 'oi');
  await expect(page.getByText('your work here is saved apart')).toBeVisible();
  await saved(page);
  for (const tab of [page, other]) await tab.reload();
  await expect(corpusMenu(page)).toContainText('(copy)');
  await expectCut(page, 'oikeus', 'oi');
  await expectCut(page, 'ihmiset', 'ih', false);
  await expectCut(other, 'ihmiset', 'ih');
  await expectCut(other, 'oikeus', 'oi', false);
});

test('full storage is reported with a download, loses nothing, and recovers', async ({
  page,
  context,
  baseURL,
}) => {
  await openFinnish(page);
  const browser = await context.newCDPSession(page);
  const origin = new URL(baseURL ?? '').origin;
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await correct(page, 'vapaina', 'va');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(projectMenu(page)).toContainText('not saved');
  const file = await downloaded(page, () => button(page, 'Download project').click());
  expect(JSON.parse(String(file)).work.decisions.words[0][0]).toBe('va');

  await chooseSample(page, 'Turkish declaration');
  await expect(page.getByRole('alert')).toContainText('“Finnish declaration” is not saved');
  await chooseSample(page, 'Finnish declaration');
  await expectCut(page, 'vapaina', 'va');
  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await correct(page, 'oikeus', 'oi');
  await saved(page);
  await page.reload();
  await expectCut(page, 'vapaina', 'va');
});

test('with storage blocked the explorer works, and says that it cannot save', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
  });
  await openFinnish(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await correct(page, 'vapaina', 'va');
  await expect(page.getByRole('alert')).toContainText('blocks storage');
  expect(String(await downloaded(page, () => button(page, 'Download project').click()))).toContain('"va"');
});

test('a dropped project file opens, as does its copy in another browser, and a damaged or newer one changes nothing', async ({
  page,
  browser,
}) => {
  await openSmall(page);
  await page.evaluate(
    (content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], 'notes.morphlattice'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    await readFile(VERSION_1, 'utf8'),
  );
  await expect(corpusMenu(page)).toContainText('Field notes');
  await expectCut(page, 'unkind', 'un');
  await correct(page, 'dogs', 'd');
  const file = String(await downloaded(page, () => fromProjectMenu(page, 'Download project')));

  const elsewhere = await browser.newPage();
  await openExplorer(elsewhere, new URL('#sample=blame', page.url()).href);
  await openProjectFile(elsewhere, 'notes.morphlattice', Buffer.from(file));
  await expect(stemRatio(elsewhere)).toHaveValue('0.3');
  for (const [content, cause] of [
    [file.slice(0, -30), 'bad.morphlattice is damaged'],
    [file.replace('"version":2', '"version":3'), 'saved by a newer Morphlattice'],
  ]) {
    await openProjectFile(elsewhere, 'bad.morphlattice', Buffer.from(content));
    await expect(elsewhere.getByRole('alert').last()).toContainText(cause);
  }
  await expectCut(elsewhere, 'dogs', 'd');
  const again = JSON.parse(
    String(await downloaded(elsewhere, () => fromProjectMenu(elsewhere, 'Download project'))),
  );
  const { corpus, work } = JSON.parse(file);
  expect(again).toMatchObject({ corpus, work: { decisions: work.decisions, keys: work.keys } });
  await elsewhere.close();
});

test('projects are listed, reopened, renamed and deleted', async ({ page }) => {
  await openFinnish(page);
  await correct(page, 'vapaina', 'va');
  await upload(page, 'notes.txt', NOTES);
  await fromProjectMenu(page, 'All projects…');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  await expectAccessible(page);
  await button(page, 'Rename Finnish declaration').click();
  await page.getByLabel('Project name').fill('Cases');
  await page.keyboard.press('Enter');
  await button(page, 'Delete notes.txt').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/^Cases.*1 decision/]);
  await button(page, 'Open Cases').click();
  await expect(corpusMenu(page)).toContainText('Cases');
  await expectCut(page, 'vapaina', 'va');
});
