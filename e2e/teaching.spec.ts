import type { Page } from '@playwright/test';
import {
  chooseMethod,
  expect,
  expectAccessible,
  inspector,
  openSmall,
  openTab,
  settled,
  sidebar,
  test,
  upload,
} from './explorer.ts';
import { button } from './workbench.ts';

const STEMS = ['bonum', 'kojet', 'tijal', 'loqor', 'mesup', 'warel', 'chapu', 'sukem'];
const GLOSSES = { x: 'COM', t: 'INC', in: '1SG', qa: '1PL' };

/** Every stem with every pair of prefixes. The first five stems are glossed. */
const TEXT = STEMS.flatMap((stem, nth) =>
  ['x in', 'x qa', 't in', 't qa'].map((pair) => {
    const [a, b] = pair.split(' ');
    const glossed = `\\mb ${a}- ${b}- ${stem}\n\\ge ${GLOSSES[a]}- ${GLOSSES[b]}- verb${nth}\n`;
    return `\\ref ${stem}.${a}${b}\n\\tx ${a}${b}${stem}\n${nth < 5 ? glossed : ''}`;
  }),
).join('\n');

async function openGlossed(page: Page) {
  await openSmall(page);
  await upload(page, 'verbs.txt', TEXT);
  await expect(sidebar(page).locator('.known')).toContainText('From your files20');
}

const effect = (page: Page) => page.getByRole('status', { name: 'Effect of your last decision' });
const dialog = (page: Page) => page.getByRole('dialog');

test('the queue is answered by keyboard, and a score leaves out what was learnt from', async ({ page }) => {
  await openGlossed(page);
  const queue = page.getByRole('group', { name: 'Word to check' });
  const asked = queue.locator('.mention');
  await expect(asked).toHaveText(/warel|chapu|sukem/);
  await settled(page);
  await expectAccessible(page);

  await page.keyboard.press('t');
  await page.keyboard.press('Enter');
  await expect(effect(page)).toContainText('Changed no word');
  const skipped = await asked.innerText();
  await page.keyboard.press('ArrowDown');
  await expect(asked).not.toHaveText(skipped);
  const corrected = await asked.innerText();
  for (const key of ['End', 'Space', '1']) await page.keyboard.press(key);
  await page.keyboard.press('Enter');
  await expect(sidebar(page).locator('.known')).toContainText('Checked here2');
  await expect(asked).not.toHaveText(corrected);
  await expect(queue.locator('.cut-editor :focus')).toHaveCount(1);
  // The next word may be asked while the method is still learning, and the sidebar shifts when it ends.
  await settled(page);
  await effect(page)
    .getByRole('button', { name: /^\d+ words?$/ })
    .click();
  await expect(dialog(page).locator('.morph-word', { hasText: corrected }).locator('.stem')).toHaveText(
    corrected[0],
  );
  await dialog(page).getByRole('button', { name: 'Undo this decision' }).click();
  await expect(sidebar(page).locator('.known')).toContainText('Checked here1');

  // A correction stays local, also over a reload, until the method is told to learn from all of them.
  const learnAll = sidebar(page).getByRole('button', { name: 'Learn from all 2 corrections' });
  for (const count of [2, 3]) {
    await settled(page);
    await queue.locator('.cut-editor > button').last().click();
    await button(page, 'Save').click();
    await expect(sidebar(page).locator('.known')).toContainText(`Checked here${count}`);
    await expect(queue).toHaveAttribute('aria-busy', 'false');
  }
  await expect(page.getByTitle('Save, share and reopen your work')).toHaveText('Project saved');
  await page.reload();
  await expect(learnAll).toBeVisible();
  await settled(page);
  await page.keyboard.press('l');
  await expect(learnAll).toBeHidden();
  await expect(effect(page)).toContainText(/Changed (no|\d+) word/);
  await effect(page).getByRole('button', { name: 'Undo this decision' }).click();
  await button(page, 'Your decisions (3)').click();
  await expect(dialog(page).getByText('changes only words like it', { exact: true })).toHaveCount(2);
  await expectAccessible(page);
  await dialog(page).getByRole('button', { name: 'Learn from all 2 corrections' }).click();
  await expect(learnAll).toBeHidden();

  await openTab(page, 'Score');
  await expect(page.getByRole('alert')).toContainText('none is left to score');
  await page.getByRole('button', { name: /only for scoring/ }).click();
  await expect(page.locator('[data-score=f1]')).toBeVisible();
});

test('rules, homonyms, moves and names hold under another method and after a reload', async ({ page }) => {
  await openGlossed(page);
  await chooseMethod(page, 'truncate');
  await button(page, 'Your decisions').click();
  await button(page, 'Make a rule…').click();
  await dialog(page).getByLabel('Morphs', { exact: true }).fill('x-in-');
  await dialog(page).getByLabel('Change xinwarel').uncheck();
  await expect(dialog(page).getByRole('status')).toContainText('This changes 2 words');
  await expectAccessible(page);
  await button(page, 'Make the rule').click();
  await expect(effect(page)).toContainText('Changed 2 words');

  await page.getByLabel('Name of slot −2').fill('Aspect');
  await page.keyboard.press('Enter');
  const slot = (name: string) => page.getByRole('listitem', { name: `Slot ${name}`, exact: true });
  await slot('−1').getByRole('button', { name: /^in-/ }).click();
  await expect(inspector(page).getByLabel('Gloss of in')).toHaveAttribute('placeholder', '1SG');
  await button(page, 'Split…').click();
  await button(page, 'One form, two meanings').click();
  await dialog(page).getByLabel('Gloss of the second morpheme').fill('ABS');
  await dialog(page).getByLabel('Find words').fill('t*');
  await dialog(page).getByLabel('All 5 words found').check();
  await button(page, 'Use it in 5 words').click();
  await slot('−1').getByRole('button', { name: /ABS/ }).click();
  await button(page, 'Move…').click();
  await button(page, 'A new slot next to the stem').click();
  await expect(page.getByLabel('Name of slot −3')).toHaveValue('Aspect');

  await chooseMethod(page, 'auto');
  await expect(page.getByTitle('Save, share and reopen your work')).toHaveText('Project saved');
  await page.reload();
  await expect(page.getByLabel('Name of slot −3')).toHaveValue('Aspect');
  await expect(slot('−1')).toContainText('ABS');
  await button(page, 'Your decisions (4)').click();
  await expect(dialog(page)).toContainText('except in xinwarel');
  await expectAccessible(page);
});
