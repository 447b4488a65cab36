import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  exported,
  inspector,
  openSmall,
  openTab,
  settled,
  sidebar,
  test,
  upload,
} from './explorer.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'], actionTimeout: 30_000 });

/** Empty while the clipboard is being written. */
const copied = (page: Page, type: string) =>
  page
    .evaluate(async (type) => (await (await navigator.clipboard.read())[0].getType(type)).text(), type)
    .catch(() => '');

test('the guide leads from a partly glossed text to a table for a paper', async ({ page, context }) => {
  const guide = await readFile('docs/describing.md', 'utf8');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const known = sidebar(page).locator('.known');

  await test.step('1. Open the file', async () => {
    await openSmall(page);
    await upload(page, 'village.txt', await readFile('docs/examples/village.txt'));
    await expect(known).toContainText(/From your files[1-9]/);
    await expect(page.getByLabel('Name of slot −1')).toBeVisible();
  });

  await test.step('2. Read the guesses', async () => {
    await openTab(page, 'Texts');
    await page.getByLabel('Go to a document').selectOption('Plans');
    await expect(
      page.locator('.passage', { hasText: 'p.001' }).locator('.morph.guess').first(),
    ).toBeVisible();
    await page.getByRole('main').getByRole('searchbox').fill('-so');
    await button('Concordance').click();
    await page.locator('button.place').first().click();
    const line = page.locator('.passage', { has: page.locator('[data-word][aria-current]') }).first();
    await expect(line.locator('.translation')).toContainText('will');
  });

  await test.step('3. Check some words', async () => {
    await settled(page);
    await page.keyboard.press('t');
    await page.keyboard.press('Enter');
    await expect(known).toContainText('Checked here1');
    await expect(page.getByLabel('Effect of your last decision')).toContainText('Changed');
    await page.getByRole('banner').getByRole('combobox').fill('nakimanso');
    await page
      .getByRole('option', { name: /nakimanso/ })
      .first()
      .click();
    await inspector(page).getByRole('button', { name: 'Confirm' }).click();
    await expect(known).toContainText('Checked here2');
  });

  await test.step('4. Gloss and name what it found', async () => {
    await openTab(page, 'Sketch');
    await settled(page);
    await page.getByRole('main').getByRole('button', { name: '-so', exact: true }).first().click();
    await inspector(page).getByLabel('Gloss of so').fill('FUT');
    for (const [label, name] of [
      ['template 1', 'Verbs'],
      ['slot −1', 'Subject'],
      ['slot +1', 'Tense'],
    ]) {
      await page.getByLabel(`Name of ${label}`).fill(name);
      await page.keyboard.press('Enter');
      await settled(page);
    }
  });

  await test.step('5. Copy the table', async () => {
    await page.getByTitle('Choose a stem').click();
    await page
      .locator('.stem-list')
      .getByRole('button', { name: /^kiman/ })
      .click();
    await page.getByRole('combobox', { name: 'Rows' }).selectOption('-1');
    await page.getByRole('combobox', { name: 'Columns' }).selectOption('1');
    await settled(page);
    await button('For a paper').click();
    await expect(button('Copy as LaTeX booktabs')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Copy as a table' }).click();
    await expect(page.getByText('Copied the table.')).toBeVisible();

    const pasted = await context.newPage();
    await pasted.setContent(await copied(page, 'text/html'));
    const inGuide = guide.match(/^\| (?: {2}|_[a-z]+-_).*\|$/gm)?.map((row) =>
      row
        .replaceAll('_', '')
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
    const rows = await pasted
      .locator('tr')
      .evaluateAll((all) => all.map((row) => Array.from(row.children, (cell) => cell.textContent)));
    expect(rows).toEqual(inGuide);
    await pasted.close();

    await button('For a paper').click();
    await button('Copy as LaTeX booktabs').click();
    await expect
      .poll(() => copied(page, 'text/plain'))
      .toContain(String.raw`\textit{na-} \textsc{1sg} & \textit{na-kiman} & \textit{na-kiman-so} &`);

    await openTab(page, 'Texts');
    await page.getByLabel('Go to a document').selectOption('Yesterday');
    await page.locator('.passage', { hasText: 'y.001' }).getByRole('button', { name: 'Copy' }).press('Enter');
    await button('Copy as LaTeX gb4e').click();
    await expect.poll(() => copied(page, 'text/plain')).toBe(/```latex\n(.*?)\n```/s.exec(guide)?.[1]);
  });

  await test.step('6. Take the rest home', async () => {
    const file = async (label: string) => (await exported(page, label)).bytes.toString();
    const lexicon = await file('Lexicon as LIFT');
    expect(lexicon).toMatch(/<text>-so<\/text>.*\n.*<text>FUT<\/text>/);
    expect(lexicon).not.toContain('guess');
    const texts = await file('Texts for FLEx');
    expect(texts).toMatch(/>nakimanso<\/item><morphemes analysisStatus="humanApproved">.*>FUT</);
    expect(texts).toContain('<morphemes analysisStatus="guess">');
    const sketch = await file('Grammar sketch');
    expect(sketch).toMatch(/<h2 id="s1">1\. Verbs<.*Subject \(−1\).*Tense \(\+1\).*class="example"/s);
    expect(sketch).not.toMatch(/<script|src=|href="[^#]|url\(/);
  });
});
