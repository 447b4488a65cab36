import { spawnSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { harmonising } from '../src/engine/fixtures/harmony.ts';
import {
  chooseFile,
  expect,
  expectAccessible,
  exported,
  inspector,
  openExportMenu,
  openSmall,
  settled,
  test,
} from './explorer.ts';
import { button, downloaded, fromProjectMenu, saved } from './workbench.ts';

const WORDS = [
  ...new Set(harmonising([['lar'], ['dan', 'ta', 'saz']], 390).map((morphs) => morphs.join(''))),
];

/** Holds back the page's first worker from running `auto` until `release()`, so that nothing depends on timing. */
function holdRuns() {
  const { postMessage } = Worker.prototype;
  const workers = [];
  let held = [];
  Worker.prototype.postMessage = function (...message) {
    if (!workers.includes(this)) workers.push(this);
    const isRun = message[0].path?.[0] === 'run' && message[0].argumentList[1].value.method === 'auto';
    if (held && isRun && this === workers[0]) held.push(message);
    else postMessage.apply(this, message);
  };
  globalThis.release = () => {
    for (const message of held) postMessage.apply(workers[0], message);
    held = undefined;
  };
}

const release = (page: Page) => page.evaluate('release()');
const draftNote = (page: Page) => page.getByRole('status', { name: 'First sketch' });
const sketchText = async (page: Page) => {
  await expect(
    page.locator('.sketch[aria-busy=false] [aria-label="Table of a stem"][aria-busy=false]'),
  ).toBeVisible();
  return page.locator('.sketch').innerText();
};

/** The checksum of the Sketch that is kept, if any. */
const kept = (page: Page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('morphlattice'));
    const rows = await done(database.transaction('parts').objectStore('parts').getAll());
    database.close();
    return rows.find(({ value }) => value?.checksum)?.value.checksum;
  });

test('a first sketch gives way to the whole one, which is kept until something changes', async ({
  page,
}, info) => {
  await page.addInitScript(holdRuns);
  await openSmall(page);
  await chooseFile(page, 'harmony.txt', WORDS.join(' '));
  await button(page, 'Open corpus').click();

  const [corrected] = WORDS.toSorted();
  await test.step('the first sketch is marked, cannot be exported, and takes decisions', async () => {
    await expect(draftNote(page)).toContainText(/still improving.* 2,000 commonest of your 6,\d+ words/);
    await sketchText(page);
    await expect(button(page, 'For a paper')).toHaveCount(0);
    await openExportMenu(page);
    await expect(page.getByText('There is no result to export yet.')).toBeVisible();
    await page.keyboard.press('Escape');

    await page.getByLabel('Name of slot +1').fill('Number');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('Rows').or(page.getByLabel('Columns')).first()).toContainText('Number');
    await page.getByRole('combobox', { name: /^Find/ }).fill(corrected);
    await page.keyboard.press('Enter');
    await inspector(page)
      .getByRole('button', { name: `Cut after ${corrected[0]}`, exact: true })
      .click();
    await expect(inspector(page).locator('h2 .segmented > :not(.cut)').first()).toHaveText(corrected[0]);
    await expectAccessible(page);
    await button(page, 'Close the inspector').click();
    await saved(page);
    expect(await kept(page)).toBeUndefined();
  });

  await test.step('the whole run has those decisions, and the command line’s result', async () => {
    await release(page);
    await expect(draftNote(page)).toHaveCount(0);
    await settled(page);
    await expect(page.getByLabel('Name of slot +1')).toHaveValue('Number');
    await expect(button(page, 'For a paper')).toBeVisible();
    await expect
      .poll(() => page.workers().filter((worker) => worker.url().includes('/engine-')).length)
      .toBe(1);

    const project = info.outputPath('harmony.morphlattice');
    await writeFile(project, await downloaded(page, () => fromProjectMenu(page, 'Download project')));
    const { stdout } = spawnSync(process.execPath, ['dist/node/cli.js', 'segment', project], {
      encoding: 'utf8',
    });
    const expected = stdout
      .trim()
      .split('\n')
      .map((line) => line.split('\t')[1]);
    const lines = (await exported(page, 'Morfessor format')).bytes.toString().match(/(?<=^1 ).*/gm);
    expect(lines?.map((line) => line.replaceAll(' + ', ' '))).toEqual(expected);
    expect(expected[0]).toMatch(new RegExp(`^${corrected[0]} `));
  });

  await test.step('reopened, it has the same Sketch before any run, and the rest after', async () => {
    const whole = await sketchText(page);
    await expect.poll(() => kept(page)).toBeDefined();
    await page.reload();
    expect(await sketchText(page)).toBe(whole);
    await page.locator('.slot.suffix .mention').first().click();
    await expect(inspector(page)).toContainText('when the words have been analysed again');
    await release(page);
    await expect(inspector(page)).toContainText(/suffix · [\d,]+ words/);
    await button(page, 'Close the inspector').click();
    await settled(page);
    expect(await sketchText(page)).toBe(whole);
  });

  await test.step('a decision that the kept Sketch lacks brings a first sketch again', async () => {
    await page.reload();
    await page.getByLabel('Name of slot +1').fill('Plural');
    await page.keyboard.press('Enter');
    await expect(page.locator('.sketch')).toHaveAttribute('aria-busy', 'true');
    await saved(page);
    await page.reload();
    await expect(draftNote(page)).toBeVisible();
    await expect(page.getByLabel('Name of slot +1')).toHaveValue('Plural');
  });
});
