import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';

/** Every test also fails on an uncaught error in the page. */
export const test = base.extend({
  page: async ({ page }, run) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await run(page);
    expect(errors).toEqual([]);
  },
});

export { expect };
export { openTab } from './places.ts';

/** The run has ended, and the views have caught up with it. */
export const settled = (page: Page) =>
  expect(page.locator('.run-status.running, [aria-busy=true]')).toHaveCount(0);

export async function openExplorer(page: Page, address = './') {
  await page.goto(address);
  await expect(page.getByText(/^(Stage by stage|What it found)$/)).toBeVisible();
  await settled(page);
}

/** For a test that brings its own corpus, and need not wait for the Spanish one. */
export const openSmall = (page: Page) => openExplorer(page, './#sample=blame');

export async function chooseSample(page: Page, name: string) {
  await page.getByTitle('Choose a corpus').click();
  await page.getByRole('button', { name, exact: true }).click();
  await expect(page.getByTitle('Choose a corpus')).toContainText(name);
  await settled(page);
}

export async function chooseMethod(page: Page, name: string) {
  await sidebar(page).getByRole('combobox', { name: 'Method', exact: true }).selectOption(name);
  await settled(page);
}

/** Stops at the preview. */
export async function chooseFile(page: Page, name: string, content: string | Buffer) {
  await page.getByRole('button', { name: 'Open your corpus…' }).click();
  await page
    .getByLabel('Files', { exact: true })
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

export async function upload(page: Page, name: string, content: string | Buffer) {
  await chooseFile(page, name, content);
  await page.getByRole('button', { name: 'Open corpus' }).click();
  await expect(page.getByTitle('Choose a corpus')).toContainText(name);
  await settled(page);
}

export const openExportMenu = (page: Page) =>
  page.getByRole('button', { name: 'Export', exact: true }).click();

export async function exported(page: Page, name: string) {
  await openExportMenu(page);
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  const download = await downloading;
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export const sidebar = (page: Page) => page.getByRole('complementary', { name: 'Method and thresholds' });
export const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });

/** Only these depend on the colours. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** In light and in dark. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The page has no frames, so axe need not open a second page to join their results, nor describe what passes.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await (colorScheme === 'dark' ? axe.withRules(COLOUR_RULES) : axe).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html }) => `${id}: ${html}`),
    );
    expect(found, `axe, in ${colorScheme}`).toEqual([]);
  }
}
