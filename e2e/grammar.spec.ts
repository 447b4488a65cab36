import type { Page } from '@playwright/test';
import { harmonising } from '../src/engine/fixtures/harmony.ts';
import {
  expect,
  expectAccessible,
  inspector,
  openExplorer,
  openSmall,
  openTab,
  settled,
  test,
  upload,
} from './explorer.ts';
import { currentView } from './places.ts';
import { button } from './workbench.ts';

const heading = (page: Page) => inspector(page).getByRole('heading', { level: 2 });
const smallCorpusNote = (page: Page) => page.getByText('This corpus is small');

test('a reader goes from the Sketch to a morpheme, its lines, its paradigm and a gap', async ({ page }) => {
  const language = harmonising(
    [
      ['lar', 'gaz'],
      ['ta', 'dan'],
    ],
    90,
  );
  const [stem] = language[language.length - 1];
  const missing = `${stem}lerden`;
  await openSmall(page);
  await upload(
    page,
    'harmony.txt',
    language
      .map((morphs) => morphs.join(''))
      .join(' ')
      .replace(missing, ''),
  );
  await expect(page.getByRole('listitem', { name: 'Slot +1' })).toContainText(/-lar ~ -ler|-ler ~ -lar/);
  await expect(page.getByRole('listitem', { name: 'Slot +2' })).toContainText(/-ta ~ -te|-te ~ -ta/);
  await expect(smallCorpusNote(page)).toHaveCount(0);

  await page.getByTitle('Choose a stem').click();
  await page.getByLabel('Find a stem').fill(`${stem}ler`);
  await settled(page);
  await page.keyboard.press('Enter');
  const table = page.getByRole('table', { name: 'Forms by slot' });
  await expect(table.locator('.gap')).toHaveText(`?${missing}`);
  await page.getByLabel('Rows').selectOption('slot +2');
  await expect(table.getByRole('rowheader').last()).toHaveText(/-t[ae]|-d[ae]n/);

  const word = table.locator('.word', { hasText: `${stem}lerte` });
  await expect(word.locator('.stem')).toHaveCSS('font-weight', '600');
  await expect(word.locator('.suffix').first()).toHaveCSS('font-weight', '400');
  await word.getByText('ler', { exact: true }).click();
  await expect(heading(page)).toContainText('-lar');
  await expect(inspector(page).getByRole('list', { name: 'Forms' })).toContainText('when the last vowel is');
  await expect(inspector(page).locator('mark').first()).toHaveText(/l[ae]r/);
  await expectAccessible(page);
  await button(page, 'Open the word').click();
  await expect(heading(page)).toHaveText(`${stem}lerte`);
  await inspector(page).getByRole('button', { name: '-te suffix' }).press('Enter');
  await expect(heading(page)).toContainText('-ta');

  await page.getByRole('combobox', { name: /^Find/ }).fill('gez');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toContainText('-gaz');

  await button(page, 'Slot +1 of template 1 in the lattice').click();
  await expect(currentView(page)).toHaveText('Step through');
  await expect(page.locator('.node.focus')).toContainText(/gaz\.lar|gez\.ler/);

  await openTab(page, 'Paradigms');
  await page.getByLabel('Filter paradigms').fill(`${stem}lerte`);
  await settled(page);
  await page
    .getByRole('button', { name: /^Table of/ })
    .first()
    .click();
  await expect(page.getByRole('columnheader', { name: 'Slots +1 +2' })).toBeVisible();
  await button(page, 'Gaps').click();
  await expect(page.getByRole('group', { name: 'Gaps' }).locator('.gap').first()).toHaveText(`?${missing}`);
  await expectAccessible(page);
  await button(page, 'Name, merge…').click();
  await inspector(page).getByRole('button', { name: 'In the lattice' }).click();
  await expect(page.locator('.node.focus')).toContainText('Ø.');
});

test('a small corpus is called a guess, and links keep what the Sketch and Morphemes show', async ({
  page,
}) => {
  await openExplorer(page, './#sample=finnish&view=morphemes');
  await expect(smallCorpusNote(page)).toBeVisible();
  await page.getByLabel('Role', { exact: true }).selectOption('Stems');
  await button(page, 'Forms').click();
  await page.getByLabel('Filter morphemes').fill('oikeu');
  await settled(page);
  const first = page.getByRole('table', { name: 'morphemes' }).locator('.morpheme-name').first();
  const name = await first.innerText();
  await first.click();
  await expectAccessible(page);
  await button(page, 'Open its table').click();
  await expect(currentView(page)).toHaveText('Sketch');
  await expect(page).toHaveURL(/stem=/);

  const link = page.url();
  await page.goto('about:blank');
  await openExplorer(page, link);
  await expect(heading(page)).toHaveText(name);
  await expect(page.getByTitle('Choose a stem')).toContainText(name.split(' ')[0]);
  await openTab(page, 'Morphemes');
  await expect(page.getByRole('columnheader', { name: 'Forms' })).toHaveAttribute('aria-sort', 'ascending');
  await expect(first).toHaveText(name);
});
