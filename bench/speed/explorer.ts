import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from '@playwright/test';
import { openTab } from '../../e2e/places.ts';
import { launchOptions } from '../../scripts/browser.ts';
import { serveBuild } from '../../scripts/serve-build.ts';

/** What `in-page.js` offers. The times are in milliseconds. */
interface InPage {
  slide(parameter: string, value: number): void;
  importing(name: string): [first: number, whole: number];
  reopening(): number;
  correcting(): [words: number, sketch: number];
  sliding(parameter: string, value: number): number;
  clicking(selector: string): number;
  stepping(button: string): number;
  cancelling(): number | undefined;
  longTasks(): number[];
  quietFor(): number;
}

/** The built explorer in a browser, on its first screen. */
export class Explorer {
  private constructor(
    readonly browser: Browser,
    readonly page: Page,
    /** The scripts that the first screen fetched. */
    readonly scripts: string[],
    readonly close: () => Promise<void>,
  ) {}

  static async open(): Promise<Explorer> {
    const host = await serveBuild();
    const browser = await chromium.launch(await launchOptions());
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    context.setDefaultTimeout(300_000);
    const fetched: string[] = [];
    context.on('request', (request) => fetched.push(request.url().slice(host.address.length)));
    await context.addInitScript({ path: fileURLToPath(new URL('in-page.js', import.meta.url)) });
    const page = await context.newPage();
    await page.goto(host.address);
    await page.locator('.node.focus[data-key="a.as.o.os"]').waitFor();
    const explorer = new Explorer(browser, page, [], () => browser.close().finally(host.close));
    await explorer.rested();
    explorer.scripts.push(...new Set(fetched.filter((path) => path.endsWith('.js'))));
    return explorer;
  }

  inPage<Name extends keyof InPage>(
    name: Name,
    ...args: Parameters<InPage[Name]>
  ): Promise<ReturnType<InPage[Name]>> {
    return this.page.evaluate(`bench.${name}(...${JSON.stringify(args)})`);
  }

  async idle(): Promise<void> {
    await this.page.waitForTimeout(50);
    await this.page.locator('.run-status.running').waitFor({ state: 'detached' });
    await this.page.waitForTimeout(400);
  }

  /** Also waits for what the engine does after a view is drawn, as a person who reads the view would. */
  async rested(): Promise<void> {
    await this.idle();
    while ((await this.inPage('quietFor')) < 1000) await this.page.waitForTimeout(200);
  }

  async tab(name: string): Promise<void> {
    await openTab(this.page, name);
    await this.idle();
  }

  async method(name: string): Promise<void> {
    await this.page.locator('.sidebar .method-select').selectOption(name);
  }

  /** To the first Sketch and the whole one under `auto`, which is where a corpus opens. In milliseconds. */
  async timeImport(path: string): Promise<[first: number, whole: number]> {
    await this.page.getByRole('button', { name: 'Open your corpus…' }).click();
    // As long as a person takes to find a file, at the least.
    await this.page.waitForTimeout(1000);
    const time = this.inPage('importing', basename(path));
    await this.page.getByLabel('Files', { exact: true }).setInputFiles(path);
    return time;
  }

  /** Opens a corpus in a view under ParaMor, without waiting for `auto`. */
  async import(path: string, view: string): Promise<void> {
    await this.page.getByRole('button', { name: 'Open your corpus…' }).click();
    await this.page.getByLabel('Files', { exact: true }).setInputFiles(path);
    await this.page.getByRole('button', { name: 'Open corpus' }).click();
    await this.page.getByTitle('Choose a corpus').getByText(basename(path)).waitFor();
    await this.method('paramor');
    await this.tab(view);
  }

  async sample(name: string): Promise<void> {
    await this.page.getByTitle('Choose a corpus').click();
    await this.page.getByRole('button', { name, exact: true }).click();
    await this.page.getByTitle('Choose a corpus').getByText(name).waitFor();
    await this.idle();
  }

  /** The live heaps and buffers of the page and its workers, after a collection, in MiB. */
  async memory(): Promise<number> {
    const session = await this.browser.newBrowserCDPSession();
    let bytes = 0;
    let messages = 0;
    for (const { targetId, type } of (await session.send('Target.getTargets')).targetInfos) {
      if (type !== 'page' && type !== 'worker') continue;
      const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
      const send = (method: string) =>
        new Promise<Record<string, number>>((resolve) => {
          const id = ++messages;
          session.on('Target.receivedMessageFromTarget', ({ message }) => {
            const reply = JSON.parse(message);
            if (reply.id === id) resolve(reply.result);
          });
          void session.send('Target.sendMessageToTarget', {
            sessionId,
            message: JSON.stringify({ id, method }),
          });
        });
      await send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
      bytes += usedSize + backingStorageSize;
    }
    await session.detach();
    return bytes / 2 ** 20;
  }
}
