import type { Page } from '@playwright/test';
import {
  chooseMethod,
  expect,
  expectAccessible,
  inspector,
  openExplorer,
  openSmall,
  openTab,
  test,
  upload,
} from './explorer.ts';

const panel = (page: Page) => page.getByRole('complementary', { name: 'Lesson' });
const response = (page: Page) => panel(page).getByRole('status');
const press = (page: Page, name: string) => panel(page).getByRole('button', { name, exact: true }).click();
const node = (page: Page, key: string) => page.locator(`.node[data-key="${key}"]`);

/**
 * What the lesson says that the explorer beside it does not show: figures, to the digits quoted, and CICs that a
 * lattice on screen does not draw. A figure may also repeat one from the question.
 */
function unshown(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const figuresIn = (text: string) =>
      (text.match(/(?<![\p{L}\d.])\d+(?:,\d{3})*(?:\.\d+)?/gu) ?? []).map((figure) =>
        figure.replaceAll(',', ''),
      );
    const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
    const shown = [
      ...all('main, .inspector, .exercise > p').map(({ innerText }) => innerText),
      ...all('.lesson input[type=number]').map((box) => (box as HTMLInputElement).value),
    ]
      .flatMap(figuresIn)
      .map(Number);
    const [said] = all('.lesson [role=status]');
    // Neither the choice that it repeats nor the “+42” of a shortened name is a quotation.
    const figures = figuresIn(said.innerText.replace(/The answer is “.*”|\+\d+/g, '')).filter((figure) => {
      const digits = figure.split('.').at(1)?.length ?? 0;
      return !shown.some((value) => value.toFixed(digits) === figure);
    });
    const drawn = all('.node').map(({ dataset }) => dataset.key);
    const cics = all('.lesson [role=status] button.mention > bdi[dir=ltr]').map(({ innerText }) => innerText);
    return [...figures, ...cics.filter((cic) => drawn.length > 0 && !drawn.includes(cic))];
  });
}

async function expectAgreement(page: Page) {
  const title = await panel(page).getByRole('heading', { level: 3 }).innerText();
  await expect.poll(() => unshown(page), `what “${title}” quotes`).toEqual([]);
}

async function predict(page: Page, choice: string, verdict = '✓ Right.') {
  await panel(page)
    .getByRole('group', { name: 'Your prediction' })
    .getByRole('button', { name: choice, exact: true })
    .click();
  await expect(response(page)).toContainText(verdict);
  await expectAgreement(page);
}

async function attempt(page: Page, act: () => Promise<unknown>) {
  await expect(panel(page).getByRole('heading', { name: 'Try it' })).toBeVisible();
  await expect(response(page)).not.toContainText('That’s it');
  await act();
  await expect(response(page)).toContainText('That’s it');
  await expectAgreement(page);
}

async function enter(page: Page, typed: string) {
  await panel(page).getByRole('textbox').fill(typed);
  await page.keyboard.press('Enter');
}

test('the lessons on toy vocabularies agree with the figures of the paper', async ({ page }) => {
  await page.goto('./#lesson=cics');
  await predict(page, '5', 'The answer is “6”');
  await press(page, 'Next');
  await predict(page, 'blame, solve');
  await expect(node(page, 'Ø.s')).toHaveAttribute('aria-current', 'true');
  await expectAccessible(page);
  await press(page, 'Next');
  await attempt(page, () => panel(page).getByRole('textbox').fill('blame blames blamed solve solves solved'));

  await press(page, 'Next lesson');
  await expect(page).toHaveURL(/lesson=links/);
  await predict(page, 'Fewer');
  await press(page, 'Next');
  await attempt(page, () => node(page, 'Ø.s').click());
  await press(page, 'Next');
  await predict(page, '2');

  await press(page, 'Next lesson');
  await predict(page, 'retreat | ing');
  await expect(page.getByText('The trie, and the CICs')).toBeVisible();
  await press(page, 'Next');
  await predict(page, '4');
  await press(page, 'Next');
  await attempt(page, () => node(page, 'Ø.ing.s').click());
  await expect(response(page)).toContainText('retry drops out');
});

test('the lessons on Spanish and on scoring can be finished', async ({ page }) => {
  test.slow();
  await page.goto('./#lesson=ratios');
  await predict(page, 'a');
  await press(page, 'Next');
  await attempt(page, () => page.getByRole('slider', { name: 'Step of the path' }).press('End'));
  await press(page, 'Next');
  await attempt(page, () => panel(page).getByRole('slider').fill('0.6'));

  await press(page, 'Next lesson');
  await predict(page, 'Far more');
  await press(page, 'Next');
  await predict(page, 'It could be luck');
  await expect(inspector(page)).toContainText('take tro');
  await expect(inspector(page)).not.toContainText('3.84');
  await press(page, 'Next');
  await attempt(page, () => enter(page, 's'));

  await press(page, 'Next lesson');
  await predict(page, 'One or two');
  await press(page, 'Next');
  await attempt(page, () => node(page, 'aba.ando.ar').click());
  await press(page, 'Next');
  await attempt(page, () =>
    panel(page).getByRole('checkbox', { name: 'Filter cuts inside the stem' }).click(),
  );

  await press(page, 'Next lesson');
  await predict(page, 'bonit + a + s');
  await press(page, 'Next');
  await predict(page, 'paraguas');
  await press(page, 'Next');
  await attempt(page, () => enter(page, 'cantaríamos'));

  await press(page, 'Next lesson');
  await predict(page, 'ev + ler + im + de');
  await press(page, 'Next');
  await predict(page, 'The last vowel before it');
  await expect(inspector(page)).toContainText('when the last vowel is e or i');
  await press(page, 'Next');
  await predict(page, 'evlere');
  await expect(page.locator('.unattested')).toContainText(/ev.?ler.?e/);

  await press(page, 'Next lesson');
  await expect(panel(page)).toContainText('averaged over the words');
  await predict(page, '1');
  await press(page, 'Next');
  await attempt(page, () => panel(page).getByRole('slider').fill('4'));
  await press(page, 'Next');
  await predict(page, 'It rises');
  const [, honest, gamed] = /F1 goes from ([\d.]+) to ([\d.]+),/.exec(await response(page).innerText()) ?? [];
  expect(Number(gamed)).toBeGreaterThan(Number(honest));
});

test('the sandbox redraws the whole lattice, and gives the user’s corpus and settings back', async ({
  page,
}) => {
  await openSmall(page);
  await upload(page, 'mine.txt', 'kitabu vitabu kisu visu');
  await chooseMethod(page, 'paramor');
  await page.getByRole('slider', { name: 'Stem ratio' }).fill('0.4');
  await openTab(page, 'Lessons');
  await expect(page.getByRole('heading', { name: 'Glossary' })).toBeVisible();
  await expectAccessible(page);
  await openTab(page, 'Sandbox');
  await page.getByRole('button', { name: 'Start: Sandbox' }).click();

  // a + b, ab + Ø: two CICs. With ac, they are Ø, b, c and b.c, of which b and c are not closed.
  await panel(page).getByRole('textbox').fill('ab');
  await expect(page.locator('.node')).toHaveCount(2);
  await panel(page).getByRole('textbox').fill('ab ac');
  await expect(response(page)).toContainText('New: b.c.');
  await expect(page.locator('.node')).toHaveCount(2);
  await page.getByLabel('Closed CICs only').uncheck();
  await expect(page.locator('.node')).toHaveCount(4);
  await panel(page).getByRole('textbox').fill('');
  await expect(panel(page).getByRole('alert')).toContainText('at least one word');

  await press(page, 'Leave');
  await expect(page.getByTitle('Choose a corpus')).toContainText('mine.txt');
  await expect(page.getByRole('slider', { name: 'Stem ratio' })).toHaveValue('0.4');
});

test('a lesson’s link keeps the user’s corpus through Back and a reload', async ({ page }) => {
  await openSmall(page);
  await upload(page, 'mine.txt', 'kitabu vitabu kisu visu');
  const corpus = page.getByTitle('Choose a corpus');
  await page.goto('./#lesson=links');
  await expect(corpus).toContainText('blame');
  await page.goBack();
  await expect(corpus).toContainText('mine.txt');
  await expect(panel(page)).toBeHidden();

  await page.goto('./#lesson=links');
  await expect(corpus).toContainText('blame');
  await page.reload();
  await predict(page, 'Fewer');
  await press(page, 'Leave');
  await expect(corpus).toContainText('mine.txt');

  await page.goto('./#lesson=nothing');
  await expect(page.getByRole('alert')).toContainText('There is no lesson “nothing”');
  await expect(corpus).toContainText('mine.txt');
});

test('a term shows its meaning on hover and on focus, until Escape', async ({ page }) => {
  await openExplorer(page);
  await page.getByRole('slider', { name: 'Step of the path' }).fill('2');
  const term = page.locator('.account .term', { hasText: /^parent/ });
  const meaning = page.getByRole('tooltip');
  for (const show of [() => term.hover(), () => term.focus()]) {
    await show();
    await expect(meaning).toContainText('one affix more');
    await expect(meaning).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Escape');
    await expect(meaning).toBeHidden();
  }
});

test('presentation mode hides the panels, steps by key and ends with Escape', async ({ page }) => {
  await openExplorer(page);
  await openTab(page, 'Lessons');
  await page.getByRole('button', { name: 'Present the lattice' }).click();
  const step = page.getByRole('slider', { name: 'Step of the path' });
  await expect(page.getByText('step through the path')).toBeVisible();
  await expect(page.getByRole('complementary')).toHaveCount(0);
  for (const [key, expected] of [
    ['Home', '1'],
    ['PageDown', '2'],
    ['ArrowRight', '3'],
    ['PageUp', '2'],
  ]) {
    await page.keyboard.press(key);
    await expect(step).toHaveValue(expected);
  }
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(inspector(page)).toBeVisible();
});
