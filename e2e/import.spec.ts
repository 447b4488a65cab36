import { EAF, xlsx, zip } from '../test/sample-files.ts';
import { chooseFile, expect, expectAccessible, openSmall, test } from './explorer.ts';

const firstWords = (page) => page.getByRole('list', { name: 'First words' }).getByRole('listitem');
const preview = (page) => page.getByRole('region', { name: 'Preview' });
const commit = (page) => page.getByRole('button', { name: 'Open corpus' });

test.beforeEach(({ page }) => openSmall(page));

test('the preview follows the settings, and opens what it shows', async ({ page }) => {
  await chooseFile(page, 'story.txt', Buffer.from("La niña vio l'arbre.\nY 42 más.", 'latin1'));
  await expect(firstWords(page)).toHaveText(['la', 'niña', 'vio', "l'arbre", 'y', 'más']);
  await expect(page.getByLabel('Encoding')).toContainText('windows-1252 (detected)');
  await expect(preview(page).getByRole('row')).toHaveText(['line 242']);
  await expectAccessible(page);

  await page.getByLabel('Encoding').selectOption('windows-1250');
  await page.getByLabel('Splitting characters').fill("'");
  await expect(firstWords(page)).toHaveText(['la', 'nińa', 'vio', 'l', 'arbre', 'y', 'más']);
  await commit(page).click();
  await expect(page.getByTitle('Choose a corpus')).toHaveText(/story.txt · 7 words/);
});

test('tiers and columns can be chosen', async ({ page }) => {
  await chooseFile(page, 'talk.eaf', EAF);
  await expect(firstWords(page)).toHaveText(['watoto', 'wapo', 'vitabu']);
  await page.getByRole('checkbox', { name: 'tx@A' }).uncheck();
  await expect(firstWords(page)).toHaveText(['vitabu']);
  await page.keyboard.press('Escape');

  const workbook = xlsx({
    Verbs: [
      ['form', 'lemma', 'count'],
      ['ran', 'run', 3],
      ['went', 'go', 2],
    ],
  });
  await chooseFile(page, 'verbs.xlsx', Buffer.from(workbook));
  await expect(firstWords(page)).toHaveText(['ran', 'went']);
  await page.getByLabel('Column of words').selectOption('2');
  await expect(firstWords(page)).toHaveText(['run', 'go']);
});

test('a refused file leaves the open corpus alone, and text can be pasted instead', async ({ page }) => {
  const corpus = page.getByTitle('Choose a corpus');
  const before = await corpus.textContent();
  await chooseFile(page, 'photo.txt', Buffer.from('\x89PNG\r\n', 'latin1'));
  await expect(preview(page).getByRole('alert')).toHaveText('photo.txt is a PNG image, not text.');
  await expect(commit(page)).toBeDisabled();

  await page.getByRole('button', { name: 'Choose other files…' }).click();
  await expectAccessible(page);
  await page.getByLabel('Or paste').fill('KAPI İçin');
  await page.getByRole('button', { name: 'Preview the text' }).click();
  await page.getByRole('button', { name: 'Use Turkish case' }).click();
  await expect(firstWords(page)).toHaveText(['kapı', 'için']);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(corpus).toHaveText(before);
});

test('the preview asks whether numbers are counts, and says what it changed', async ({ page }) => {
  await chooseFile(page, 'list.csv', 'word,set\nlima,41\nafi,3\nvai,95\nﬁa,12');
  await expect(preview(page)).toContainText('nothing shows that the column "set" holds counts');
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText('as in "ﬁa"');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use the column "set" as counts' }).click();
  await expect(preview(page)).toContainText('Tokens151');
  await expect(page.getByLabel('Column of counts')).toHaveValue('2');
});

test('the readers that are loaded late work in the browser', async ({ page }) => {
  const archive = zip({
    'a.html': '<p>caf&eacute;</p>',
    'b.vtt': 'WEBVTT\n\n00:01.000 --> 00:02.000\n<v A>th&eacute;',
  });
  await chooseFile(page, 'both.zip', Buffer.from(archive));
  await expect(firstWords(page)).toHaveText(['café', 'thé']);
});
