import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import {
  chooseMethod,
  expect,
  expectAccessible,
  inspector,
  openExplorer,
  settled,
  sidebar,
  test,
} from './explorer.ts';
import { button, correct, expectCut, openFinnish, stemRatio } from './workbench.ts';

const rows = (page: Page) =>
  page.getByRole('table', { name: 'paradigms' }).locator('.rows-body').getByRole('row');
const pinned = (page: Page) => page.getByRole('list', { name: 'Pinned words' }).locator('.segmented');

test('verdicts, names and notes outlast a change of method, and re-segment at once', async ({ page }) => {
  await openExplorer(page, './#sample=spanish&view=paradigms');
  const aron = pinned(page).first().locator('.affix');
  await expect(aron).toHaveText('aron');
  await page.getByLabel('Filter paradigms').fill('habl');
  await settled(page);
  await rows(page).filter({ hasText: 'aron' }).first().locator('.mention').first().click();
  // In one turn of the page, so that the name is typed before the engine has answered.
  await page.getByLabel('Paradigm name').focus();
  await inspector(page)
    .getByRole('button', { name: 'Accept' })
    .evaluate((accept: HTMLElement) => {
      accept.click();
      document.execCommand('insertText', false, 'First conjugation');
    });
  await page.getByLabel('Note').fill('Ask for the subjunctive');
  await expectAccessible(page);

  await chooseMethod(page, 'truncate');
  await expect(rows(page).first()).toContainText('First conjugation');
  await page.getByRole('list', { name: 'Pinned words' }).locator('.word').first().press('Enter');
  await expect(page.getByRole('list', { name: 'Why it is cut' })).toContainText('Your decision You accepted');

  await chooseMethod(page, 'paramor');
  await rows(page)
    .filter({ hasText: 'First conjugation' })
    .getByRole('button', { name: /^Reject/ })
    .click();
  await expect(rows(page).filter({ hasText: 'First conjugation' })).toHaveCount(0);
  await expect(page.getByRole('list', { name: 'Why it is cut' })).toContainText(
    'another paradigm made this cut too',
  );
  await rows(page)
    .filter({ hasText: 'aron' })
    .first()
    .getByRole('button', { name: /^Reject/ })
    .click();
  await expect(page.getByRole('list', { name: 'Why not elsewhere' })).toContainText('You rejected');
  await button(page, 'Your decisions (2)').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Rejected, and [\d,]+ cuts ruled out. Ask for the subjunctive/,
  );
  await expectAccessible(page);
  await page
    .getByRole('button', { name: /^Remove/ })
    .last()
    .click();
  await expect(aron).toHaveText('aron');
});

test('a table shows counts and gaps, and is split, merged and glossed', async ({ page }) => {
  await openExplorer(page, './#sample=english&view=paradigms');
  await page.getByLabel('Filter paradigms').fill('0.ed.ing.s');
  await settled(page);
  await rows(page)
    .first()
    .getByRole('button', { name: /^Table of/ })
    .click();
  const table = page.getByRole('table', { name: 'Forms by stem and affix' });
  await expect(table.locator('.count').first()).toHaveText(/\d/);
  await page.getByLabel('Gloss of ed', { exact: true }).fill('PST');
  await expectAccessible(page);

  await page.getByLabel('Order').selectOption('fullest');
  await settled(page);
  const gap = await table.locator('.gap bdi').first().textContent();
  await button(page, 'Gaps').click();
  const download = page.waitForEvent('download');
  await button(page, 'Download all gaps').click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain(`${gap},`);
  await button(page, 'Table').click();

  const whole = await page.getByRole('heading', { level: 3 }).last().innerText();
  for (const affix of ['ed', 'ing'])
    await page.getByLabel(`Select the affix ${affix}`, { exact: true }).check();
  await button(page, 'Split off').click();
  await expect(page.getByLabel('Select the affix ed', { exact: true })).toHaveCount(0);
  await button(page, 'Name, merge…').click();
  await button(page, 'Merge…').click();
  await page.getByLabel('Find a paradigm to merge with').fill('ed.ing');
  await page.getByRole('button', { name: /^ed\.ing shares/ }).click();
  await expect(page.locator('.table-title')).toHaveText(whole);
  await expect(page.getByLabel('Gloss of ed', { exact: true })).toHaveValue('PST');
});

test('a corrected word shows in the text, which leads to concordance lines and back', async ({ page }) => {
  await openFinnish(page);
  await correct(page, 'vapaina', 'vapa');
  await expect(inspector(page)).toContainText('Your decision You cut the word here.');
  await inspector(page)
    .getByLabel(/^Gloss of/)
    .nth(1)
    .fill('PL');
  await button(page, 'All 2 lines').click();
  await expect(page.getByRole('table', { name: 'lines' })).toContainText(
    'Kaikki ihmiset syntyvät vapaina ja',
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Article 1 line/ }).click();
  const word = page.locator('.passage', { hasText: 'syntyvät' }).locator('[data-word=vapaina]');
  await expect(word).toBeInViewport();
  await expect(word.locator('.morph').first()).toHaveText('vapa');
  await expect(word.locator('.gloss').nth(1)).toHaveText('PL');
  await word.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(inspector(page).getByRole('heading', { level: 2 })).toHaveText('syntyvät');
  await expectAccessible(page);

  await openExplorer(page, './#sample=arabic&view=text');
  await expect(page.locator('.passage').first()).toHaveCSS('direction', 'rtl');
  await openExplorer(page, './#sample=blame&view=text');
  await expect(page.getByText('This corpus is a word list')).toBeVisible();
});

test('undo and redo cover decisions and settings, and a drag is one step', async ({ page }) => {
  await openFinnish(page);
  await correct(page, 'vapaina', 'va');
  const slider = sidebar(page).getByRole('slider', { name: 'Stem ratio' });
  const box = (await slider.boundingBox()) ?? { x: 0, y: 0, width: 0 };
  const dragged: string[] = [];
  for (const share of [0.6, 0.9]) {
    await slider.hover({ position: { x: box.width * (share - 0.2), y: 8 } });
    await page.mouse.down();
    await page.mouse.move(box.x + box.width * share, box.y + 8, { steps: 6 });
    await page.mouse.up();
    dragged.push(await stemRatio(page).inputValue());
  }
  await page.keyboard.press('Control+z');
  await expect(stemRatio(page)).toHaveValue(dragged[0]);
  await button(page, 'Undo').click();
  await expect(stemRatio(page)).toHaveValue('0.25');
  await expectCut(page, 'vapaina', 'va');
  await button(page, 'Undo').click();
  await expectCut(page, 'vapaina', 'va', false);
  await expect(button(page, 'Undo')).toBeDisabled();

  for (let step = 0; step < 3; step++) await button(page, 'Redo').click();
  await expect(stemRatio(page)).toHaveValue(dragged[1]);
  await expectCut(page, 'vapaina', 'va');
});
