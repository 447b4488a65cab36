import { harmonising } from '../src/engine/fixtures/harmony.ts';
import {
  chooseMethod,
  chooseSample,
  expect,
  expectAccessible,
  inspector,
  openExplorer,
  openSmall,
  openTab,
  settled,
  sidebar,
  test,
  upload,
} from './explorer.ts';
import { currentView } from './places.ts';
import { button } from './workbench.ts';

test('an import opens in Grammar under the automatic method, which joins variants and weighs its cuts', async ({
  page,
}) => {
  const words = harmonising([['lar', 'dan', 'ta', 'saz']], 80).map((morphs) => morphs.join(''));
  await openSmall(page);
  await upload(page, 'harmony.txt', words.join(' '));
  await expect(currentView(page)).toHaveText('Sketch');
  await expect(sidebar(page)).toContainText('The corpus is small, so these analyses are a guess.');
  await openTab(page, 'Paradigms');
  await settled(page);
  await page
    .getByRole('button', { name: /^Table of/ })
    .first()
    .click();
  await expect(page.getByLabel(/^Gloss of (lar ~ ler|ler ~ lar)$/)).toBeVisible();
  await button(page, 'Name, merge…').click();
  await expect(inspector(page)).toContainText(/Slot \+1.*-lar ~ -ler/);
  await expectAccessible(page);

  const plural = words[1];
  await openTab(page, 'Words');
  await page.getByLabel('Search or segment a word').fill(plural);
  await expect(page.getByRole('row', { name: new RegExp(`${plural}.*lar [01]\\.\\d\\d`) })).toBeVisible();
  await openTab(page, 'How it works');
  await page.getByLabel('Follow a word').fill(plural);
  await sidebar(page).getByRole('spinbutton', { name: 'Confidence needed' }).fill('0.3');
  await expect(
    page.getByRole('img', { name: /^Confidence: ([\d.]+, ){6}[\d.]+ A cut needs 0\.3\.$/ }),
  ).toBeVisible();
  await expectAccessible(page);

  // A sample keeps its own method.
  await chooseSample(page, 'Finnish declaration');
  await expect(sidebar(page).getByRole('combobox', { name: 'Method', exact: true })).toHaveValue('paramor');
});

test('a small corpus is offered lower thresholds, and a new method keeps the direction', async ({ page }) => {
  await openExplorer(page, './#sample=finnish&method=paramor&view=paradigms');
  await expect(page.getByRole('cell', { name: 'No paradigm survives' })).toBeVisible();
  await button(page, 'Scale them to this corpus').click();
  await expect(page.getByRole('button', { name: /^Table of/ }).first()).toBeVisible();

  const direction = sidebar(page).getByRole('combobox', { name: 'Look for' });
  await direction.selectOption('both');
  await expect(sidebar(page).getByRole('heading', { level: 4 })).toHaveText(['Suffixes', 'Prefixes']);
  await chooseMethod(page, 'harris');
  await expect(direction).toHaveValue('both');
});
