import type { Page } from '@playwright/test';
import { expect, expectAccessible, inspector, openExplorer, settled, sidebar, test } from './explorer.ts';
import { currentView, everyView } from './places.ts';
import { button } from './workbench.ts';

const PANES =
  'html, .header, main, .page, .toolbar, .rows-body, .stepper, .inspector, .sidebar-body, .lesson-body';

/** The panes that are clipped or would scroll sideways. */
const tooWide = (page: Page) =>
  page
    .locator(PANES)
    .evaluateAll((panes) =>
      panes
        .filter((pane) => pane.scrollWidth > pane.clientWidth + 1)
        .map((pane) => pane.className || pane.tagName),
    );

const stepSlider = (page: Page) => page.getByRole('slider', { name: 'Step of the path' });

for (const [width, height] of [
  [390, 844],
  [1024, 768],
])
  test(`every view fits ${width} px, with the inspector open or closed`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await openExplorer(page, './#sample=finnish');
    const find = page.getByRole('search').getByRole('combobox');
    for await (const name of everyView(page)) {
      await expect(page.getByRole('main').getByText('Working…')).toHaveCount(0);
      await settled(page);
      expect.soft(await tooWide(page), name).toEqual([]);
      await find.fill('vapaina');
      await find.press('Enter');
      await expect(inspector(page).getByRole('heading', { level: 2 })).toBeInViewport();
      await settled(page);
      expect.soft(await tooWide(page), `${name}, with the inspector`).toEqual([]);
    }
  });

test('on a phone, the scores fit beside a key with a long name', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openExplorer(page, './#sample=spanish&view=evaluate');
  await expect(page.getByText('Most often wrong')).toBeVisible();
  expect(await tooWide(page)).toEqual([]);
});

test('on a phone, a lesson can be taken and a search stepped through', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./#lesson=ratios');
  const lesson = page.getByRole('complementary', { name: 'Lesson' });
  await lesson
    .getByRole('group', { name: 'Your prediction' })
    .getByRole('button', { name: 'a', exact: true })
    .click();
  await expect(stepSlider(page)).toHaveValue('2');
  await button(page, 'Step').click();
  await expect(stepSlider(page)).toHaveValue('3');
  await page.getByRole('main').evaluate((main) => main.scrollIntoView());
  for (const part of [page.locator('.node.focus'), button(page, 'Step'), page.getByText(/^Climb to/)])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await lesson.getByRole('button', { name: 'Next' }).click();
  await expect(lesson.getByRole('heading', { level: 3 })).toBeInViewport();
  expect(await tooWide(page)).toEqual([]);

  await button(page, 'Leave').click();
  await expect(lesson).toHaveCount(0);
  await settled(page);
  await page.getByRole('link', { name: 'Settings', exact: true }).click();
  await expect(sidebar(page).getByRole('combobox', { name: 'Method', exact: true })).toBeInViewport();
  await page.getByTitle('Choose a corpus').click();
  await expect(page.locator('.menu:popover-open')).toBeInViewport({ ratio: 0.99 });
});

test('a first visit says what the tool is for, and offers three ways in', async ({ page, browser }) => {
  await openExplorer(page);
  const welcome = page.getByRole('region', { name: 'Welcome' });
  await expect(welcome).toContainText('candidate inflection classes (CICs)');
  await expect(page.locator('body')).not.toContainText(/scheme/i);
  await button(page, 'Open your own texts').click();
  await expect(page.getByRole('dialog').getByLabel('Or paste')).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Watch a search').click();
  await expect(button(page, 'Pause')).toBeFocused();
  await expect(welcome).toHaveCount(0);

  const other = await browser.newPage();
  await other.goto(new URL('./', page.url()).href);
  await button(other, 'Take a lesson').click();
  await expect(currentView(other)).toHaveText('Lessons');
  await other.close();
});

test('skip links and shortcuts reach the lattice, Play and the places', async ({ page }) => {
  await openExplorer(page, './#sample=finnish');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  // The path comes after the run, and the lattice after the path. Until then their links lead to the view.
  await expect(button(page, 'Play')).toBeEnabled();
  await expect(page.locator('.node.focus')).toBeVisible();
  await press('Tab', 'Tab', 'Enter');
  await expect(button(page, 'Play')).toBeFocused();
  await press('v');
  await expect(page.locator('.node.focus')).toBeFocused();
  const step = Number(await stepSlider(page).inputValue());
  await press('n');
  await expect(stepSlider(page)).toHaveValue(String(step + 1));
  await press('b');
  await expect(stepSlider(page)).toHaveValue(String(step));
  await press('s');
  await expect(sidebar(page)).toBeFocused();

  // In a field, a key is a letter.
  await press('/', '3');
  await expect(page.getByRole('search').getByRole('combobox')).toHaveValue('3');
  await press('Tab', '3');
  await expect(currentView(page)).toHaveText('Score');

  await press('?');
  await page.getByRole('checkbox', { name: 'Use the single-key shortcuts' }).uncheck();
  await expectAccessible(page);
  await press('Escape', '4');
  await expect(currentView(page)).toHaveText('Score');
});
