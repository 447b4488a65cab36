import {
  chooseFile,
  chooseMethod,
  chooseSample,
  expect,
  expectAccessible,
  inspector,
  openExplorer,
  openSmall,
  openTab,
  test,
  upload,
} from './explorer.ts';
import { fileNamed, SEGMENTATIONS, VERBS } from './verbs.ts';

const score = (page, name) => page.locator(`[data-score=${name}] strong`);
const press = (page, name) => page.getByRole('main').getByRole('button', { name, exact: true }).click();

test('the first visit can be scored, and documents searched', async ({ page }) => {
  await openExplorer(page);
  await openTab(page, 'Score');
  await expect(score(page, 'f1')).toHaveText(/^0\.\d{3}$/);
  await expect(page.getByText(/of its 108 suffixes/)).toBeVisible();
  await expect(page.getByLabel('Metric').locator('option')).toHaveText(['Paradigms']);

  await chooseSample(page, 'English speeches');
  await page.getByLabel('Snowball stemmer').selectOption('english');
  await expect(page.getByRole('region', { name: 'Retrieval' }).getByRole('rowheader')).toHaveText([
    'No morphology',
    'Snowball, English',
    'ParaMor',
  ]);
  await expectAccessible(page);
});

test('a key is loaded, and its errors lead to their evidence', async ({ page }) => {
  await openSmall(page);
  await upload(page, 'verbs.txt', VERBS);
  await chooseMethod(page, 'truncate');
  await page.locator('[data-parameter] input[type=number]').first().fill('5');
  await openTab(page, 'Score');
  await page.getByLabel('Answer key file').setInputFiles(fileNamed('bad.tsv', `${SEGMENTATIONS}walker\n`));
  await expect(page.getByRole('alert')).toContainText('bad.tsv, line 31: "walker" has no analysis');

  await chooseFile(page, 'key.tsv', SEGMENTATIONS);
  await page.getByRole('button', { name: 'Use as the answer key' }).click();
  await expect(page.getByText('30 of its 30 words')).toBeVisible();
  // The ten words in -s stay whole, and the other twenty are cut a letter late.
  await expect(score(page, 'precision')).toHaveText('0.333');
  await expect(score(page, 'recall')).toHaveText('0.000');
  await press(page, '-ng');
  await expect(page.getByRole('row').filter({ hasText: 'missed' })).toHaveCount(10);
  await press(page, 'jumping');
  await expect(inspector(page)).toContainText('jumpi');
  await expectAccessible(page);

  await page.getByLabel('Output file').setInputFiles(fileNamed('other.tsv', SEGMENTATIONS));
  await expect(score(page, 'f1')).toHaveText('1.000');
  await press(page, 'EMMA’s labels');
  await expect(page.getByRole('row', { name: 'ing ing 10 of 10' })).toBeVisible();

  await press(page, 'Gaming the metric');
  await page.getByLabel('Shared-morpheme padding').check();
  await expect(page.getByRole('row', { name: /^EMMA/ }).getByRole('cell').first()).toContainText(
    '1.000 → 0.667',
  );

  await press(page, 'All methods');
  await press(page, 'Run all methods');
  await expect(page.getByText(/^(not run|working…)$/)).toHaveCount(0);
  await expect(page.locator('[data-figure=precision-recall]')).toHaveAccessibleName(
    /other\.tsv: 1\.000, 1\.000/,
  );
  await expectAccessible(page);
});
