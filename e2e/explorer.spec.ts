import { readFileSync } from 'node:fs';
import {
  chooseFile,
  chooseMethod,
  chooseSample,
  expect,
  expectAccessible,
  inspector,
  openExplorer,
  openTab,
  settled,
  sidebar,
  test,
  upload,
} from './explorer.ts';

const node = (page, key) => page.locator(`.node[data-key="${key}"]`);
const focused = (page) => page.locator('.node.focus');
const stepper = (page) => page.getByRole('region', { name: 'Stepper' });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const setting = (page, name) => sidebar(page).getByRole('spinbutton', { name });

/** 40 adjectives, of which 8 have an adverb, and 20 nouns: so a.as.o.os keeps 0.20 of its stems on adding amente. */
function adjectives() {
  const stems = [...'bcdfglmnpt'].flatMap((last) =>
    ['vari', 'sole', 'kuru', 'hapo', 'zima', 'jeno'].map((start) => `${start}r${last}`),
  );
  const suffixesOf = (index) =>
    index % 6 >= 4
      ? ['o', 'os']
      : ['a', 'as', 'o', 'os', ...(index % 6 === 0 && index < 48 ? ['amente'] : [])];
  return stems
    .flatMap((stem, index) => suffixesOf(index).map((suffix) => `${100 - index} ${stem}${suffix}`))
    .join('\n');
}

test('upload, step to a.as.o.os, move a threshold, read the evidence', async ({ page }) => {
  await openExplorer(page);
  await expect(focused(page)).toHaveAttribute('data-key', 'a.as.o.os');
  await upload(page, 'adjectives.list', adjectives());
  await chooseMethod(page, 'paramor');

  await openTab(page, 'Map');
  await page
    .getByRole('row')
    .filter({ hasText: 'a.as.o.os' })
    .filter({ hasText: 'Kept' })
    .getByRole('button', { name: /^Path/ })
    .click();
  await stepper(page).getByRole('slider').fill('1');
  await expect(stepper(page)).toContainText('Start at o. 60 stems');
  for (const key of ['o.os', 'a.o.os', 'a.as.o.os']) {
    await press(page, 'Step');
    await expect(focused(page)).toHaveAttribute('data-key', key);
  }
  await press(page, 'Step');
  await expect(stepper(page)).toContainText(
    'keeps only 8 of 40 stems: 0.20, not above the stem ratio of 0.25',
  );
  await press(page, 'Step');
  await expect(stepper(page)).toContainText(/Merge with|cluster passes/);
  await expect(page.getByRole('region', { name: 'The cluster' })).toContainText('a.as.o.os');
  await expect(page.locator('.node')).toHaveCount(0);

  await openTab(page, 'Paradigms');
  await expect(page.getByRole('table', { name: 'paradigms' })).toContainText('a.amente.as.o.os');
  // The four forms of the 40 adjectives are 160 words.
  await sidebar(page).getByRole('slider', { name: 'Cluster size' }).fill('170');
  await expect(page.getByRole('table', { name: 'paradigms' })).not.toContainText('amente');
  await expect(sidebar(page).getByRole('status', { name: 'Last change' })).toContainText('Removed');
  await page.getByLabel('Show dropped').check();
  await expect(page.getByRole('table', { name: 'paradigms' })).toContainText(
    'fewer than the cluster size of 170',
  );

  await press(page, 'Reset Cluster size');
  await openTab(page, 'Words');
  await page.getByLabel('Search or segment a word').fill('varirbos');
  await settled(page);
  await page.getByRole('table', { name: 'words' }).locator('.mention').first().click();
  await expect(inspector(page).getByRole('list', { name: 'Why it is cut' })).toContainText(
    /sibling form varirb\w+ is in the corpus/,
  );
  await expect(inspector(page).getByRole('list', { name: 'Why not elsewhere' })).toContainText(
    'No paradigm has the suffix rbos',
  );
  await page.getByLabel('Search or segment a word').fill('zimarbas');
  await expect(page.getByText('Not in the corpus. It would be cut as')).toBeVisible();
});

test('the lattice is walked by mouse, keyboard and search', async ({ page }) => {
  await openExplorer(page);
  await expect(focused(page)).toHaveAttribute('data-key', 'a.as.o.os');
  await expectAccessible(page);

  const drawn = await page.locator('.node').count();
  await page.getByRole('button', { name: /parents of a\.as\.o\.os/ }).click();
  await expect(page.locator('.node')).toHaveCount(drawn + 4);
  await press(page, 'Collapse all');
  await expect(page.locator('.node')).toHaveCount(drawn);

  await focused(page).focus();
  await page.keyboard.press('ArrowLeft');
  await expect(focused(page)).toHaveAttribute('data-key', 'da.das.do.dos');
  await expect(focused(page)).toBeFocused();
  await expect(inspector(page).getByRole('heading', { level: 2 })).toHaveText('da.das.do.dos');
  await node(page, 'a.as.o.os').click();
  await inspector(page).getByRole('button', { name: 'χ² test for amente' }).click();
  await expect(inspector(page)).toContainText(/Q = [\d,.]+, together more often/);

  await page.getByRole('combobox', { name: /^Find/ }).fill('0.s');
  await page.keyboard.press('Enter');
  await expect(focused(page)).toHaveAttribute('data-key', 'Ø.s');
  await page.getByLabel('As a table').check();
  await expect(page.getByRole('table', { name: /CICs in view/ })).toContainText('Ø.s');
  await expectAccessible(page);
});

test('a toy vocabulary is seen whole, and without the CICs that are not closed', async ({ page }) => {
  await openExplorer(page);
  await chooseSample(page, 'blame, roam, solve');
  await expect(node(page, 'e.ed.es')).toBeVisible();
  await expect(node(page, 'e.ed')).toHaveCount(0);
  await page.getByLabel('Closed CICs only').uncheck();
  for (const key of ['me.med.mes', 'e.ed.es', 'e.ed', 'Ø.d.s', 'Ø.s'])
    await expect(node(page, key)).toBeInViewport();
  await expect(inspector(page)).toBeHidden();
  await press(page, 'Show the inspector');
  await expect(inspector(page)).toContainText('blames');
  await press(page, 'Close the inspector');
  await expect(inspector(page)).toBeHidden();
  await page.getByLabel('Closed CICs only').check();
  await expect(node(page, 'e.ed')).toHaveCount(0);
  await expect(node(page, 'e.ed.es')).toBeVisible();
});

test('an empty or binary file is refused, and the corpus stays', async ({ page }) => {
  await openExplorer(page);
  for (const [content, cause] of [
    ['', /empty|no words/],
    [readFileSync('docs/images/explorer.png'), /not text|image|picture/],
  ]) {
    await chooseFile(page, 'bad.txt', content);
    await expect(page.getByRole('alert')).toContainText(cause);
    await page.keyboard.press('Escape');
    await expect(page.getByTitle('Choose a corpus')).toContainText('Spanish subtitles');
  }
  await expect(focused(page)).toHaveAttribute('data-key', 'a.as.o.os');
});

for (const [how, crash] of [
  [
    'throws',
    () =>
      void setTimeout(() => {
        throw new Error('broken on purpose');
      }),
  ],
  ['dies silently', () => void setTimeout(() => globalThis.close())],
]) {
  test(`a worker that ${how} is restarted with the corpus and settings`, async ({ page }) => {
    await openExplorer(page);
    page.removeAllListeners('pageerror');
    await setting(page, 'Stem ratio').fill('0.15');
    await expect(focused(page)).not.toHaveAttribute('data-key', 'a.as.o.os');
    await settled(page);
    const reached = await focused(page).getAttribute('data-key');
    await page
      .workers()
      .find((worker) => worker.url().includes('engine'))
      .evaluate(crash);
    await expect(page.getByRole('alert')).toContainText('was restarted');
    await expect(setting(page, 'Stem ratio')).toHaveValue('0.15');
    await settled(page);
    await press(page, 'Back');
    await expect(stepper(page)).toContainText('above the stem ratio of 0.15');
    await expect(focused(page)).toHaveAttribute('data-key', reached);
  });
}

test('the newest settings win, and a run can be cancelled', async ({ page }) => {
  await openExplorer(page);
  for (const ratio of ['0.02', '0.05', '0.1', '0.45']) await setting(page, 'Stem ratio').fill(ratio);
  await expect(stepper(page)).toContainText('stem ratio of 0.45');
  await settled(page);
  await expect(stepper(page)).toContainText('stem ratio of 0.45');

  // Pressed from inside the page as soon as it exists, so that the test does not race the run.
  await page.evaluate(() =>
    new MutationObserver(() => document.querySelector('.run-status.running button')?.click()).observe(
      document.body,
      { childList: true, subtree: true },
    ),
  );
  await setting(page, 'Shortest word').fill('1');
  await expect(sidebar(page)).toContainText('The results shown are from earlier settings');
  await expect(page.getByText('under 6 letters')).toBeVisible();
});
