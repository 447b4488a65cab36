import { expect, expectAccessible, inspector, openExplorer, openTab, sidebar, test } from './explorer.ts';

test('sets two methods side by side, with the evidence of each', async ({ page }) => {
  await openExplorer(page);
  await openTab(page, 'Compare');
  await page.getByLabel('Method of run B').selectOption('truncate');
  await page.getByLabel('Search the words').fill('hablamos');
  const row = page.getByRole('table', { name: 'words' }).getByRole('row').nth(1);
  await expect(row).toContainText('hablamos');

  const why = row.getByRole('button', { name: 'Why the runs differ on hablamos' });
  await why.press('Enter');
  const evidence = page.getByRole('region', { name: 'Evidence' });
  await expect(evidence).toContainText('sibling form');
  await expect(evidence).toContainText('Not cut.');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(why).toBeFocused();

  await row.getByRole('button', { name: 'hablamos', exact: true }).click();
  await expect(inspector(page)).toContainText('Why it is cut');

  await page.getByRole('button', { name: 'Swap' }).click();
  await expect(sidebar(page).getByRole('combobox', { name: 'Method', exact: true })).toHaveValue('truncate');
  await expect(page.getByLabel('Method of run B')).toHaveValue('paramor');
});

test('shows what a change of one setting does', async ({ page }) => {
  await openExplorer(page);
  await openTab(page, 'Compare');
  await page.getByRole('button', { name: 'Copy to B' }).click();
  await expect(page.getByText('The two runs cut every word alike.')).toBeVisible();

  const runB = page.getByRole('region', { name: 'Run B' });
  await runB.getByRole('button', { name: 'Settings' }).click();
  await runB.getByRole('checkbox', { name: 'Filter cuts inside the affix' }).uncheck();
  await page.keyboard.press('Escape');
  await expect(runB).toContainText('Filter cuts inside the affix: off');

  // Without one of its filters, B keeps all that A does and more.
  const paradigms = page.getByRole('group', { name: 'Paradigms' });
  await expect(paradigms).toContainText(/ 0 only in A.* [1-9]\d* only in B/);
  await page.getByRole('group', { name: 'List' }).getByRole('button', { name: 'Paradigms' }).click();
  await page.getByLabel('Show', { exact: true }).selectOption('b');
  await expect(page.getByRole('table', { name: 'paradigms' }).getByRole('row').nth(1)).toContainText(
    'B only',
  );
  await expectAccessible(page);
});

test('a link keeps run B', async ({ page, context }) => {
  await openExplorer(page, './#sample=blame&view=compare');
  await page.getByLabel('Method of run B').selectOption('truncate');
  await page.getByRole('region', { name: 'Run B' }).getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('spinbutton', { name: 'Stem length' }).fill('3');
  await expect(page).toHaveURL(/b.stem-length=3/);
  const other = await context.newPage();
  await openExplorer(other, page.url());
  await expect(other.getByLabel('Method of run B')).toHaveValue('truncate');
  await expect(other.getByRole('region', { name: 'Run B' })).toContainText('Stem length: 3');
});
