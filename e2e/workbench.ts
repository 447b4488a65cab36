import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, inspector, openExplorer, sidebar } from './explorer.ts';

/** A small sample on which ParaMor finds paradigms. */
export const openFinnish = (page: Page) => openExplorer(page, './#sample=finnish&view=words');

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const stemRatio = (page: Page) => sidebar(page).getByRole('spinbutton', { name: 'Stem ratio' });
export const projectMenu = (page: Page) => page.getByTitle('Save, share and reopen your work');
export const saved = (page: Page) => expect(projectMenu(page)).toHaveText('Project saved');

export async function fromProjectMenu(page: Page, item: string) {
  await projectMenu(page).click();
  await page.locator('.menu:popover-open').getByRole('button', { name: item }).click();
}

export async function downloaded(page: Page, start: () => Promise<void>): Promise<Buffer> {
  const download = page.waitForEvent('download');
  await start();
  return readFile(await (await download).path());
}

export async function openProjectFile(page: Page, name: string, buffer: Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await fromProjectMenu(page, 'Open a project file…');
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

/** From the Words view. */
async function inspectWord(page: Page, word: string) {
  const search = page.getByLabel('Search or segment a word');
  await search.fill(word);
  await search.press('Enter');
  await expect(inspector(page).getByRole('heading', { level: 2 })).toContainText(word);
}

const cutAfter = (page: Page, start: string) =>
  inspector(page).getByRole('button', { name: `Cut after ${start}`, exact: true });

export async function correct(page: Page, word: string, start: string) {
  await inspectWord(page, word);
  await cutAfter(page, start).click();
  await expectCut(page, word, start);
}

/** In the heading, which shows the engine's answer. */
export async function expectCut(page: Page, word: string, start: string, isCut = true) {
  await inspectWord(page, word);
  const pieces = inspector(page).locator('h2 .segmented > :not(.cut)');
  const starts = async () => (await pieces.allTextContents()).map((_, at, all) => all.slice(0, at).join(''));
  await expect.poll(async () => (await starts()).includes(start)).toBe(isCut);
}
