import { readFileSync } from 'node:fs';
import {
  chooseMethod,
  expect,
  expectAccessible,
  openExplorer,
  openSmall,
  openTab,
  sidebar,
  test,
  upload,
} from './explorer.ts';
import { saved } from './workbench.ts';
import { fileNamed, SEGMENTATIONS, VERBS } from './verbs.ts';

const press = (page, name) => page.getByRole('main').getByRole('button', { name, exact: true }).click();
const firstSetting = (page) => sidebar(page).locator('[data-parameter] input[type=number]').first();

test('a sweep fills in, can be cancelled, and its cells adopted by keyboard', async ({ page }) => {
  await openExplorer(page);
  await openTab(page, 'Sweep');
  // So many runs that the sweep is still going when it is cancelled.
  for (const name of ['Across', 'Up'])
    await page.getByRole('group', { name, exact: true }).getByLabel('steps').fill('30');
  await press(page, 'Sweep');
  const corner = page.getByRole('button', { name: /^Stem ratio 0.05, Shortest word 1: F1/ });
  await expect(corner).toBeVisible();
  await press(page, 'Cancel');
  await expect(page.getByText('Stopped')).toBeVisible();

  await corner.focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(firstSetting(page)).toHaveValue('0.05');
  await expect(sidebar(page).getByRole('spinbutton', { name: 'Shortest word' })).toHaveValue('2');
  await expectAccessible(page);
});

test('a sweep ends with a message when one of its workers dies silently', async ({ page }) => {
  await openExplorer(page, './#sample=english&view=tune');
  for (const name of ['Across', 'Up'])
    await page.getByRole('group', { name, exact: true }).getByLabel('steps').fill('30');
  await press(page, 'Sweep');
  await expect(page.getByRole('button', { name: /^Stem ratio 0.05, Shortest word 1: / })).toBeVisible();
  const worker = page.workers().find((each) => each.url().includes('sweep'));
  await worker.evaluate(() => void setTimeout(() => globalThis.close()));
  await expect(page.getByRole('alert')).toContainText('A background run ended');
  await expect(page.getByRole('main').getByRole('button', { name: 'Cancel' })).toHaveCount(0);
});

test('curves with and without a key, the best settings, and the history', async ({ page }) => {
  await openSmall(page);
  await upload(page, 'verbs.txt', VERBS);
  await chooseMethod(page, 'truncate');
  await firstSetting(page).fill('2');
  await openTab(page, 'Sweep');
  await press(page, 'Sweep');
  await expect(page.getByText('Finished')).toBeVisible();
  await expect(page.locator('[data-figure]')).toHaveCount(3);

  await page.getByLabel('Answer key file').setInputFiles(fileNamed('key.tsv', SEGMENTATIONS));
  await expect(page.getByText('30 of its 30 words')).toBeVisible();
  await press(page, 'Sweep');
  await page
    .locator('[data-figure=scores]')
    .getByRole('button', { name: /F1 1\.000/ })
    .click();
  await expect(firstSetting(page)).toHaveValue('4');
  await expect(page.getByText('Finished')).toBeVisible();
  const downloading = page.waitForEvent('download');
  await press(page, 'Download TSV');
  expect(readFileSync(await (await downloading).path(), 'utf8')).toContain('\n4\t1\t1\t1\t');

  const history = page.getByRole('region', { name: 'History' });
  const [perfect, poor] = [4, 2].map((length) =>
    history.getByRole('row').filter({ hasText: new RegExp(`Truncation\\D+ ${length}`) }),
  );
  await perfect.getByRole('textbox').fill('perfect');
  await firstSetting(page).fill('2');
  for (const row of [perfect, poor]) await row.getByRole('checkbox').check();
  const compared = page.getByRole('region', { name: 'Runs compared' });
  await expect(compared.getByRole('columnheader', { name: 'perfect' })).toBeVisible();
  await expect(compared.getByRole('row', { name: /^F1 (0\.000 1\.000|1\.000 0\.000)/ })).toBeVisible();

  await press(page, 'Find the best settings');
  await expect(page.getByRole('row', { name: /^Best: \D+ 4 1\.000 1\.000/ })).toBeVisible();
  await press(page, 'Adopt these settings');
  await expect(firstSetting(page)).toHaveValue('4');
  await poor.getByRole('button', { name: /^Restore/ }).click();
  await expect(firstSetting(page)).toHaveValue('2');
  await expectAccessible(page);
});

test('a threshold shows its counts and score, and a sweep its start, also after a reload', async ({
  page,
}) => {
  await openSmall(page);
  await upload(page, 'verbs.txt', VERBS);
  await chooseMethod(page, 'truncate');
  await firstSetting(page).fill('2');
  await expect(sidebar(page)).toContainText('30 of 30 words are longer');
  await openTab(page, 'Sweep');
  await page.getByLabel('Answer key file').setInputFiles(fileNamed('key.tsv', SEGMENTATIONS));
  // Every word of this key has a cut, so doing nothing finds none of them.
  const score = page.getByRole('region', { name: 'Against the key' });
  await expect(score).toContainText(/F1 0\.000.*Doing nothing scores 0\.000/);
  await firstSetting(page).fill('4');
  await expect(score).toContainText(/F1 1\.000.*\+1\.000/);

  await page.getByRole('group', { name: 'Across', exact: true }).getByLabel('from').fill('5');
  await press(page, 'Sweep');
  await expect(page.getByText('Finished')).toBeVisible();
  await saved(page);
  await page.reload();
  await expect(page.getByRole('main')).toContainText(
    'outside the plot: F1 1.000. No run of this sweep does better.',
  );
  await expect(page.locator('[data-figure=scores]')).not.toContainText('★');
  await expect(page.getByText('has changed since this sweep began')).toHaveCount(0);

  await openTab(page, 'Compare');
  await page.getByLabel('Method of run B').selectOption('truncate');
  await firstSetting(page).fill('2');
  await expect(page.locator('[data-score=f1]')).toContainText('A 0.000 · B 1.000');
  await expect(page.getByRole('img', { name: 'as in the key' }).first()).toBeVisible();
  await expectAccessible(page);
});

test('Back updates a number box that has the focus', async ({ page }) => {
  await openSmall(page);
  const before = await firstSetting(page).inputValue();
  await firstSetting(page).fill('7');
  await expect(page).toHaveURL(/l1-size=7/);
  await page.goBack();
  await expect(firstSetting(page)).toHaveValue(before);
  await expect(firstSetting(page)).toBeFocused();
});
