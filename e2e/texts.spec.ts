import { chooseFile, expect, expectAccessible, openSmall, openTab, test, upload } from './explorer.ts';
import { button, correct, expectCut, fromProjectMenu, saved } from './workbench.ts';

const GLOSSED = String.raw`\id The mill
\ref mill.1
\tx Dogs walked home
\mb dog -s walk -ed home
\ge hound -PL go -PST house
\ft The hounds went back.

\ref mill.2
\tx Cats jumped
`;

test('a project grows by a text and changes its orthography, keeping its decisions', async ({ page }) => {
  await openSmall(page);
  await upload(page, 'mill.txt', GLOSSED);
  await openTab(page, 'Words');
  await correct(page, 'jumped', 'ju');
  await openTab(page, 'Texts');
  const word = (text) => page.locator(`[data-word="${text}"]`);
  await expect(page.locator('.passage').first()).toContainText(/mill\.1.*The hounds went back/);
  await expect(word('walked').locator('.gloss:not(.guess)')).toHaveText(['go', 'PST']);
  await expect(word('jumped').locator('.morph:not(.guess)').first()).toHaveText(/^ju/);
  await expect(word('cats').locator('.morph').first()).toHaveClass(/guess/);
  await expectAccessible(page);

  await chooseFile(page, 'song.txt', 'They sang ta:la at home.');
  await page.getByLabel(/^Add to the open project/).check();
  await button(page, 'Add to project').click();
  await expect(word('ta')).toBeVisible();

  await fromProjectMenu(page, 'Texts and orthography…');
  await page.getByLabel('Word characters').fill(':');
  await expect(page.getByRole('dialog')).toContainText('1 word would be new: ta:la.');
  await expectAccessible(page);
  await button(page, 'Change the orthography').click();
  await page.getByLabel('Name of text 2').fill('A song');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Remove A song')).toBeEnabled();
  await button(page, 'Remove The mill').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await button(page, 'Close').click();
  await expect(word('walked')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(word('walked')).toBeVisible();
  await saved(page);

  await page.reload();
  await expect(page.getByRole('main').getByRole('heading', { level: 3 })).toHaveText(['The mill', 'A song']);
  await expect(word('ta:la')).toBeVisible();
  await openTab(page, 'Words');
  await expectCut(page, 'jumped', 'ju');
  await page.getByLabel('Search or segment a word').fill('gloss:hound');
  await expect(page.getByRole('table', { name: 'words' }).getByRole('row')).toHaveText([/Word/, /dogs/]);
  await page.getByRole('main').getByRole('button', { name: 'Concordance' }).click();
  await expect(page.getByRole('table', { name: 'lines' }).locator('mark')).toHaveText(['Dogs']);
});
