// Remakes the pictures of the README and the manual, from the built explorer and its own samples.
// Arguments, such as `sketch`, name the only ones to make.
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from './browser.ts';
import { serveBuild } from './serve-build.ts';

interface Picture {
  name: string;
  /** The part of the address after `#`. */
  link: string;
  /** In pixels, where the usual height would cut off what the picture is for. */
  height?: number;
  prepare?(page: Page): Promise<unknown>;
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

/** Answers arrive in turn, and not every part of the page says that it is waiting for one. */
const QUIET_MS = 2000;

async function settled(page: Page) {
  for (let before = ''; ;) {
    await page.waitForFunction(
      () =>
        !document.querySelector('.run-status.running, [aria-busy=true]') &&
        !/Working…|Choosing a word…|still improving/.test(document.body.textContent),
    );
    const now = await page.locator('body').innerText();
    if (now === before) return;
    before = now;
    await page.waitForTimeout(QUIET_MS);
  }
}

const STORY = `Watoto wanacheza uwanjani. Mtoto mmoja anasoma kitabu, na mwalimu anaandika ubaoni.
Walimu 2 wanasoma vitabu. Ng'ombe wanakula majani karibu na shule.`;

const PICTURES: Picture[] = [
  { name: 'explorer', link: 'sample=spanish' },
  { name: 'map', link: 'sample=spanish&view=paths' },
  {
    name: 'import',
    link: 'sample=swahili',
    async prepare(page) {
      await press(page, 'Open your corpus…');
      await page.getByLabel('Or paste').fill(STORY);
      await press(page, 'Preview the text');
      await page.getByLabel('Multigraph letters').fill("ch ng' sh");
      await page.getByText('The preview is ready.').waitFor({ state: 'attached' });
    },
  },
  {
    name: 'sketch',
    link: 'sample=spanish&method=auto&view=sketch&stem=habl',
    height: 1080,
    async prepare(page) {
      await page.locator('.slot.suffix:not(.rare) .mention').first().click();
      await page.getByRole('heading', { name: 'Comes after' }).waitFor();
    },
  },
  {
    name: 'paradigm',
    link: 'sample=spanish&method=auto&view=paradigms',
    async prepare(page) {
      await page.getByLabel('Filter paradigms').fill('hablaron');
      await settled(page);
      await page
        .getByRole('button', { name: /^Table of / })
        .first()
        .click();
      await press(page, 'Name, merge…');
      await page.locator('.ending-groups').waitFor();
    },
  },
  {
    name: 'words',
    link: 'sample=english&method=auto&view=words&inspect=word:reopening',
    async prepare(page) {
      await page.getByLabel('Search or segment a word').fill('*ening');
      await page.getByRole('heading', { name: 'Why it is cut' }).waitFor();
    },
  },
  {
    name: 'tune',
    link: 'sample=spanish&view=tune',
    async prepare(page) {
      await page
        .getByRole('group', { name: 'Up', exact: true })
        .getByLabel('Setting')
        .selectOption('cluster-size');
      await page.getByRole('region', { name: 'Sweep' }).getByRole('button', { name: 'Sweep' }).click();
      await page.getByText('Finished').waitFor();
    },
  },
  {
    name: 'lesson',
    link: 'lesson=ratios',
    async prepare(page) {
      await page
        .getByRole('group', { name: 'Your prediction' })
        .getByRole('button', { name: 'a', exact: true })
        .click();
      await page.locator('.node.focus').waitFor();
    },
  },
];

const wanted = process.argv.slice(2);
const host = await serveBuild();
const browser = await chromium.launch(await launchOptions());
try {
  for (const { name, link, height = 900, prepare } of PICTURES) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const page = await browser.newPage({
      viewport: { width: 1440, height },
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(180_000);
    await page.goto(`${host.address}#${link}`);
    await page.locator('.sidebar .bars').first().waitFor({ state: 'attached' });
    await settled(page);
    await prepare?.(page);
    await settled(page);
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.fonts.ready);
    await page.screenshot({ path: `docs/images/${name}.png` });
    await page.close();
    console.log(`docs/images/${name}.png`);
  }
} finally {
  await browser.close();
  host.close();
}
