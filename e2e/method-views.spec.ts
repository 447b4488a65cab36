import type { Page } from '@playwright/test';
import {
  chooseMethod,
  expect,
  expectAccessible,
  inspector,
  openExplorer,
  sidebar,
  test,
} from './explorer.ts';

async function follow(page: Page, sample: string, method: string, word: string) {
  await openExplorer(page, `./#sample=${sample}&method=${method}&view=method`);
  await page.getByLabel('Follow a word').fill(word);
}

const panel = (page: Page, title: string) =>
  page.locator('section').filter({ has: page.getByRole('heading', { name: title }) });

test('Harris’s view draws Figure 3 of the framework paper, from either end', async ({ page }) => {
  await follow(page, 'rest', 'harris', 'roaming');
  await expect(page.getByRole('img', { name: 'Successors: 2, 1, 1, 3, 1, 1.' })).toBeVisible();
  const cics = page.getByRole('list', { name: 'CICs' });
  await expect(cics.getByRole('listitem').first()).toContainText('Ø.ing4 stems: rest, retreat, retry, roam');
  await expectAccessible(page);
  await cics.getByRole('button', { name: 'Ø.ing.s', exact: true }).click();
  await expect(inspector(page)).toContainText('retreat');

  await sidebar(page).getByRole('combobox', { name: 'Look for' }).selectOption('prefix');
  await expect(page.getByRole('img', { name: 'Successors: 1, 1, 3, 1, 1, 1.' })).toBeVisible();
});

test('Zeman’s view shows what each filter took, and follows its switch', async ({ page }) => {
  await follow(page, 'english', 'zeman', 'nations');
  const filters = panel(page, 'What each filter removed');
  await expect(filters.getByRole('row', { name: /^e\.es Ø\.s / })).toBeVisible();
  const merges = panel(page, 'Which subsets merged');
  await merges.getByRole('button', { name: 'Next' }).click();
  await expect(merges).toContainText(/2 of \d+/);
  await expectAccessible(page);

  await sidebar(page).getByRole('checkbox', { name: 'Merge subsets' }).click();
  await filters.getByRole('button', { name: 'Merge subsets' }).click();
  await expect(filters).toContainText('It is switched off.');
  await expect(merges).toContainText('No subset was merged');
});

test('Moon’s view goes from trunks to cliques to documents', async ({ page }) => {
  await follow(page, 'english', 'moon', 'programs');
  await expect(page.getByRole('list', { name: 'Trunks' })).toContainText('program branches into');
  await page.getByLabel('Valid pair (').selectOption('Ø and s');
  await expect(panel(page, 'Valid pairs and their cliques')).toContainText(
    'together more often than by chance',
  );
  const sets = page.getByRole('list', { name: 'Conflation sets' });
  await expect(sets).toContainText(/\d+ documents/);
  await expectAccessible(page);
  await sets.getByRole('button', { name: 'programs', exact: true }).first().press('Enter');
  await expect(inspector(page)).toContainText('documents with this word');
});

test('Morfessor’s views show its costs, and its share of a combination', async ({ page }) => {
  await follow(page, 'english', 'morfessor', 'nations');
  await expect(panel(page, 'Cost by epoch')).toContainText('Epoch 2');
  await expect(page.getByRole('row', { name: /^nation \+ s ?chosen −/ })).toBeVisible();
  await expectAccessible(page);

  await chooseMethod(page, 'paramor-union-morfessor');
  await expect(page.getByRole('img', { name: /Morfessor: nation \+ s\./ })).toBeVisible();
  await expect(page.getByRole('rowheader', { name: 'ParaMor and Morfessor' })).toBeVisible();
  await expectAccessible(page);

  await chooseMethod(page, 'truncate');
  await expect(page.getByRole('row', { name: /Cut Every stem has 5 letters, as natio has/ })).toBeVisible();
});

test('a search’s view follows a word through its stages, and cites its papers', async ({ page }) => {
  await follow(page, 'english', 'paramor', 'nations');
  const stages = page.getByRole('list', { name: 'Stages' }).getByRole('listitem');
  await expect(stages.filter({ hasText: 'Cutting words' })).toContainText(/It is cut as .+ \+ s\./);
  const sizeFilter = stages.filter({ hasText: 'Size filter' });
  await expect(sizeFilter).toContainText('must cover at least 37 words');
  await sidebar(page).getByRole('spinbutton', { name: 'Cluster size' }).fill('50');
  await page.keyboard.press('Enter');
  await expect(sizeFilter).toContainText('must cover at least 50 words');
  await expect(panel(page, 'ParaMor, stage by stage')).toContainText(
    'Monson, Carbonell, Lavie and Levin (2007)',
  );
  await expectAccessible(page);
});

test('the adaptor grammar’s view shows its draws and its caches, for a word outside the corpus too', async ({
  page,
}) => {
  await follow(page, 'swahili', 'adaptor', 'kusomeshwa');
  await expect(page.getByRole('list', { name: 'Stages' })).toContainText(
    'It is not among the words learnt from.',
  );
  await expect(panel(page, 'The analyses drawn').getByRole('columnheader', { name: 'Draws' })).toBeVisible();
  await expect(
    page.getByRole('img', { name: /^Stems: \d+ at the start, and \d+ after sweep 80/ }),
  ).toBeVisible();
  await expectAccessible(page);
  await panel(page, 'What the grammar has cached').getByRole('button', { name: 'ku-' }).first().click();
  await expect(inspector(page)).toContainText('prefix', { ignoreCase: true });
});
