import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { chooseFile, expect, expectAccessible, openSmall, openTab, test } from './explorer.ts';
import { currentView } from './places.ts';

const panel = (page: Page) => page.getByRole('complementary', { name: 'Lesson' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) =>
  page.getByRole('main').getByRole('textbox', { name, exact: true });
const corpus = (page: Page) => page.getByTitle('Choose a corpus');

const MARKUP = '<img src=x onerror="document.title=1"> **bold** &amp;';

test('a teacher’s exercise reaches a student whole, and its text stays text', async ({ page, browser }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openSmall(page);
  await openTab(page, 'Exercises');
  await expect(button(page, 'Copy link')).toBeDisabled();
  await field(page, 'Title').fill(`Plurals ${MARKUP}`);
  await field(page, 'Words').fill('ev evler el eller kuş kuşlar');
  await field(page, 'Question 1').fill(`Which suffixes? ${MARKUP}`);
  await field(page, 'Answer 1').fill(`-ler and -lar ${MARKUP}`);
  await page
    .getByRole('main')
    .getByText(/^Settings/)
    .click();
  await page.getByRole('main').locator('[data-parameter=l1-size] [type=number]').fill('2');
  await expectAccessible(page);
  await page.reload();
  await expect(field(page, 'Answer 1')).toHaveValue(`-ler and -lar ${MARKUP}`);

  await button(page, 'Try it').click();
  await page.locator('.node[data-key="Ø.ler"]').click();
  await button(page, 'Make this the starting view').click();
  await expect(corpus(page)).toContainText('blame');
  await expect(panel(page)).toBeHidden();
  await button(page, 'Copy link').click();
  await expect(page.getByText('Copied the link')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const student = await browser.newPage();
  await student.goto(link);
  await expect(panel(student).getByRole('heading', { name: `Plurals ${MARKUP}` })).toBeVisible();
  await expect(student.locator('.node[data-key="Ø.ler"]')).toHaveAttribute('aria-current', 'true');
  await expect(panel(student).getByText(`Which suffixes? ${MARKUP}`)).toBeVisible();
  const answer = panel(student).getByText(`-ler and -lar ${MARKUP}`);
  await expect(answer).toBeHidden();
  await panel(student).getByText('Show the answer').click();
  await expect(answer).toBeVisible();
  await expect(student.locator('img[src=x]')).toHaveCount(0);
  await panel(student).getByLabel('Method and thresholds').check();
  await expect(student.locator('[data-parameter=l1-size] [type=number]')).toHaveValue('2');
  await button(student, 'Edit a copy').click();
  await expect(field(student, 'Words')).toHaveValue('ev evler el eller kuş kuşlar');
  await student.close();

  await page.goto(link.slice(0, -40));
  await expect(page.getByRole('alert')).toContainText('link is not whole');
  await expect(corpus(page)).toContainText('blame');
});

test('an exercise that is too long for a link travels as a file, and outlasts a reload', async ({ page }) => {
  await openSmall(page);
  await openTab(page, 'Exercises');
  await button(page, 'Start from an example').click();
  const noise = (_: unknown, at: number) => createHash('sha256').update(String(at)).digest('base64');
  await field(page, 'Answer 2').fill(Array.from({ length: 250 }, noise).join(' '));
  await expect(page.getByText('too long for a link')).toBeVisible();
  await expect(button(page, 'Copy link')).toBeDisabled();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  await button(page, 'Start afresh').click();
  await expect(page.getByRole('button', { name: 'Bring back' })).toContainText('Swahili');

  await chooseFile(page, file.suggestedFilename(), await readFile(await file.path()));
  await expect(panel(page)).toContainText('two classes');
  await page.reload();
  await expect(panel(page)).toContainText('two classes');
  await expect(currentView(page)).toHaveText('Words');
  await expect(page.getByRole('main')).toContainText('kikombe');
  // The example's second question speaks of these.
  await openTab(page, 'Step through');
  for (const cic of ['ki.vi', 'k.v']) await expect(page.locator(`.node[data-key="${cic}"]`)).toBeVisible();
});

test('links and reloads keep the sandbox’s words and a lesson’s page', async ({ page }) => {
  const typed = panel(page).getByRole('textbox');
  await page.goto('./#lesson=sandbox&words=ab');
  await expect(typed).toHaveValue('ab');
  await typed.fill('ab\nac');
  await page.reload();
  await expect(typed).toHaveValue('ab\nac');
  await expect(page).toHaveURL(/#lesson=sandbox&words=ab%0Aac$/);
  await expect(page.locator('.node[data-key="b.c"]')).toBeVisible();
  await page.goto('./#lesson=sandbox&words=ox+oy');
  await expect(page.locator('.node[data-key="x.y"]')).toBeVisible();

  await page.goto('./#lesson=links&page=2');
  await expect(panel(page)).toContainText('Across: move the cut');
  await button(page, 'Next').click();
  await expect(page).toHaveURL(/#lesson=links&page=3$/);
  await page.reload();
  await expect(panel(page)).toContainText('One right, many left');
  await page.goto('./#lesson=links&page=9');
  await expect(panel(page).getByRole('alert')).toContainText('only 3 pages');
});
