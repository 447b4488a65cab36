// Playwright drives only its own build of Firefox, so the one that users have is driven with Puppeteer.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { type Corpus, createEngine } from '../src/index.ts';
import { onPath } from './browser.ts';
import { serveBuild } from './serve-build.ts';

const PATIENCE_MS = 120_000;

const executablePath =
  process.env.MORPHLATTICE_FIREFOX ??
  [...onPath(['firefox', 'firefox-esr']), '/Applications/Firefox.app/Contents/MacOS/firefox'].find(
    existsSync,
  );
if (!executablePath)
  throw new Error('Firefox was not found. Install it, or set MORPHLATTICE_FIREFOX to its path.');

const host = await serveBuild();
const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1440, height: 900 },
});
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  // Puppeteer's own waits compile text in the page, which the explorer's content security policy forbids.
  async function until<T>(what: string, find: () => Promise<T | false | null>): Promise<T> {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      const found = await find();
      if (found) return found;
      assert.ok(Date.now() < deadline, `Gave up waiting for ${what}.`);
      await setTimeout(100);
    }
  }
  const textOf = (selector: string) =>
    page.evaluate((where) => document.querySelector(where)?.textContent ?? '', selector);
  const shows = (selector: string, text: string) =>
    until(`"${text}" in ${selector}`, async () => (await textOf(selector)).includes(text));
  async function press(name: string) {
    const button = await until(`the button "${name}"`, async () => {
      for (const each of await page.$$('button:enabled'))
        if (
          await each.evaluate((own, label) => own.textContent.trim() === label && own.checkVisibility(), name)
        )
          return each;
      return null;
    });
    await button.click();
  }

  await page.goto(host.address);
  await shows('.stepper', 'Stop and select a.as.o.os');
  await press('Back');
  await shows('.stepper', 'Climb to a.as.o.os');
  await shows('.node.focus', 'a.as.o.os');
  await shows('.inspector', '486 stems');
  if (process.argv[2]) await page.screenshot({ path: process.argv[2] });

  // Another JavaScript engine must give what Node gives, even from methods that use logarithms.
  const engine = createEngine(JSON.parse(readFileSync('dist/app/samples/spanish.json', 'utf8')) as Corpus);
  for (const method of ['morfessor', 'auto', 'paramor']) {
    await page.select('.sidebar .method-select', method);
    for (const { count } of (await engine.run({ method })).stages)
      await shows('.sidebar .stages', `${count.toLocaleString('en')} `);
  }

  const labelsOf = (selector: string) =>
    page.$$eval(selector, (buttons) => buttons.map((button) => button.textContent));
  for (const place of await labelsOf('.place-list button')) {
    await press(place);
    for (const name of await labelsOf('.tabs nav button')) {
      await press(name);
      await until(name, async () => !(await textOf('main')).includes('Working…'));
      assert.equal(await page.$('[role="alert"]'), null, `${name} shows an error.`);
    }
  }

  assert.deepEqual(errors, []);

  await press('Open your corpus…');
  const input = await until('the field for files', () => page.$('input[aria-label="Files"]'));
  await input.uploadFile('LICENSE');
  await press('Open corpus');
  await shows('header', 'LICENSE');
  await shows('.save-status', 'saved');
  await page.reload();
  await shows('header', 'LICENSE');

  // A small corpus needs no draft, so its worker is ended. Firefox logs this if that worker was still starting.
  const isOfEndedWorker = (error: unknown) => String(error) === 'Error: uncaught exception: undefined';
  assert.deepEqual(
    errors.filter((error) => !isOfEndedWorker(error)),
    [],
  );
  console.log(
    `${await browser.version()}: every view opens, results equal Node's, and an import survives a reload.`,
  );
} finally {
  await browser.close();
  host.close();
}
