import type { Page } from '@playwright/test';
import { chooseSample, expect, inspector, openExplorer, openTab, settled, test, upload } from './explorer.ts';
import { currentView } from './places.ts';
import { button, correct, expectCut, fromProjectMenu, openFinnish, stemRatio } from './workbench.ts';

const corpusMenu = (page: Page) => page.getByTitle('Choose a corpus');
const heading = (page: Page) => inspector(page).getByRole('heading', { level: 2 });

test('the address leads another browser to the same step, and back and forward retrace the way', async ({
  page,
  browser,
}) => {
  await openExplorer(page, './#sample=english');
  await stemRatio(page).fill('0.3');
  await settled(page);
  await button(page, 'Back').click();
  await expect(page).toHaveURL(/sample=english.*method=paramor&set\.stem-ratio=0\.3.*view=lattice.*step=\d/);
  const elsewhere = await browser.newPage();
  await openExplorer(elsewhere, page.url());
  await expect(stemRatio(elsewhere)).toHaveValue('0.3');
  const atStep = await heading(page).innerText();
  await expect(heading(elsewhere)).toHaveText(atStep);

  await page.getByRole('search').getByRole('combobox').fill('er.ers');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/focus=er\.ers/);
  await elsewhere.goto(page.url());
  await expect(heading(elsewhere)).toHaveText('er.ers');
  await elsewhere.close();

  await openTab(page, 'Words');
  await chooseSample(page, 'Finnish declaration');
  await page.goBack();
  await expect(corpusMenu(page)).toContainText('English speeches');
  await expect(currentView(page)).toHaveText('Words');
  // Past the view on which Grammar opened.
  await page.goBack();
  await page.goBack();
  await expect(heading(page)).toHaveText('er.ers');
  await page.goBack();
  await expect(heading(page)).toHaveText(atStep);
  await page.goBack();
  await page.goBack();
  await expect(stemRatio(page)).toHaveValue('0.25');
  await page.goForward();
  await expect(stemRatio(page)).toHaveValue('0.3');
});

test('a link holds nothing of the user’s corpus, and says so', async ({ page, context, browser }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openFinnish(page);
  await upload(page, 'private.txt', 'The zorbles zorbled home. A zorble sleeps, and the cats jumped.\n');
  await openTab(page, 'Words');
  await correct(page, 'zorbled', 'zo');
  await fromProjectMenu(page, 'Copy link');
  await expect(page.getByText('but not your corpus, nor any word of it')).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  for (const link of [copied, page.url()]) expect(link).toMatch(/^(?!.*(zorb|private)).*view=words/);

  const elsewhere = await browser.newPage();
  await openExplorer(elsewhere, page.url());
  await expect(elsewhere.getByText('Its corpus is not in this browser')).toBeVisible();
  await elsewhere.close();
});

test('a link with faults opens what it can, and leaves the user’s project alone', async ({ page }) => {
  await openFinnish(page);
  await correct(page, 'vapaina', 'va');
  await page.goto('./#sample=finnish&set.stem-ratio=7&step=x&view=words');
  await expect(page.getByText(/step must be a number from 1.*stem-ratio must be a number/)).toBeVisible();
  await expectCut(page, 'vapaina', 'va', false);
  await button(page, 'Open my project').click();
  await expectCut(page, 'vapaina', 'va');
  await page.goto('./#v=2&sample=english');
  await expect(page.getByRole('alert')).toContainText('newer Morphlattice');
  await expect(corpusMenu(page)).toContainText('Finnish');
});
