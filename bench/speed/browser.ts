import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sharedPath } from '../../test/shared-data.ts';
import { Explorer } from './explorer.ts';
import { median, rounded, type Row, SPANISH, timeOf, yardstick } from './measure.ts';

export async function each<T, Time>(values: T[], time: (value: T) => Promise<Time>): Promise<Time[]> {
  const times: Time[] = [];
  for (const value of values) times.push(await time(value));
  return times;
}

async function drag({ page }: Explorer, parameter: string) {
  const box = await page.locator(`[data-parameter="${parameter}"] [type="range"]`).boundingBox();
  if (!box) throw new Error(`There is no slider for ${parameter}.`);
  await page.mouse.move(box.x + box.width * 0.25, box.y + box.height / 2);
  await page.mouse.down();
  for (const share of [0.6, 0.15, 0.27])
    await page.mouse.move(box.x + box.width * share, box.y + box.height / 2, { steps: 30 });
  await page.mouse.up();
}

async function longTasks(explorer: Explorer): Promise<Row> {
  const { page } = explorer;
  const found: number[] = [];
  for (const tab of ['Step through', 'Paradigms', 'Words', 'Map']) {
    await explorer.tab(tab);
    await explorer.inPage('longTasks');
    await drag(explorer, 'stem-ratio');
    await explorer.idle();
    await page.mouse.move(700, 400);
    for (let turn = 0; turn < 20; turn++) {
      if (tab === 'Step through')
        await page
          .getByRole('button', { name: turn % 8 < 4 ? 'Back' : 'Step', exact: true })
          .click({ force: true });
      else await page.mouse.wheel(0, 900);
    }
    await explorer.idle();
    found.push(...(await explorer.inPage('longTasks')));
  }
  return {
    work: 'main-thread tasks over 50 ms while dragging, stepping and scrolling',
    measured: found.length === 0 ? 'none' : `${found.length}, the longest ${Math.max(...found)} ms`,
  };
}

/** Each row is paired with its own yardsticks, so that a machine that slows down slows both. */
export function row(work: string, times: number[]): Row {
  const unit = median([yardstick(), yardstick(), yardstick()]);
  const seconds = median(times) / 1000;
  const slowest = times.length > 1 ? `, slowest ${rounded(Math.max(...times) / 1000)} s` : '';
  return { work, measured: timeOf(seconds, seconds / unit) + slowest };
}

export async function* browser(): AsyncIterable<Row> {
  const explorer = await Explorer.open();
  try {
    const kilobytes =
      explorer.scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app/${path}`)).length, 0) /
      1000;
    yield {
      work: 'compressed script for the first screen, the worker’s too',
      measured: `${kilobytes.toFixed(0)} KB`,
    };
    await explorer.import(SPANISH, 'Step through');

    // As a person would, each waits for the picture to stop gliding.
    const paced = (time: Promise<number>) => time.finally(() => explorer.page.waitForTimeout(400));
    const click = () => paced(explorer.inPage('clicking', '.node:not(.focus)'));
    const step = () =>
      each(['Back', 'Back', 'Back', 'Step', 'Step'], (button) => paced(explorer.inPage('stepping', button)));
    await explorer.page.getByRole('slider', { name: 'Step of the path' }).fill('4');
    await explorer.idle();
    yield row('a step', await step());
    yield row('a click on a CIC', await each([1, 2, 3, 4, 5, 6, 7], click));
    // The run is begun afresh for each click, as it would end before they all had been made.
    const rounds = await each([1, 2, 3, 4, 5], async () => {
      await explorer.method('auto');
      await explorer.page.waitForTimeout(150);
      const clicking = await click();
      const cancelling = await explorer.inPage('cancelling');
      await explorer.method('paramor');
      await explorer.idle();
      return cancelling === undefined ? [] : [{ clicking, cancelling }];
    });
    yield row(
      'the same, while `auto` runs',
      rounds.flat().map(({ clicking }) => clicking),
    );
    yield row(
      'cancelling that run',
      rounds.flat().map(({ cancelling }) => cancelling),
    );

    await explorer.tab('Paradigms');
    // Values that no earlier move has left in a cache.
    const slide = (parameter: string, values: number[]) =>
      each(values, async (value) =>
        explorer.inPage('sliding', parameter, value).finally(() => explorer.idle()),
      );
    yield row(
      'stem ratio moved, to new paradigms on screen',
      await slide('stem-ratio', [0.22, 0.3, 0.18, 0.35, 0.15, 0.27, 0.24]),
    );
    yield row(
      'boundary entropy moved (a filter)',
      await slide('boundary-entropy', [1, 2, 0.2, 1.5, 2.5, 0.8, 0.5]),
    );
    yield row(
      'cluster size moved (a filter, and the clustering before it)',
      await slide('cluster-size', [45, 30, 60, 25, 80, 50, 37]),
    );
    yield await longTasks(explorer);
  } finally {
    await explorer.close();
  }
}

export async function* browserMemory(): AsyncIterable<Row> {
  const explorer = await Explorer.open();
  async function growth(
    work: string,
    rounds: number,
    round: (index: number) => Promise<unknown>,
  ): Promise<Row> {
    // Caches fill first. What matters is that nothing grows after that.
    for (let index = 0; index < rounds / 5; index++) await round(index);
    const before = await explorer.memory();
    for (let index = 0; index < rounds; index++) await round(index);
    const after = await explorer.memory();
    return {
      work: `memory over ${work}`,
      measured: `${before.toFixed(0)} MiB to ${after.toFixed(0)} MiB`,
    };
  }
  try {
    await explorer.import(SPANISH, 'Paradigms');
    yield await growth('200 slider moves', 200, (index) =>
      index % 2
        ? explorer.inPage('sliding', 'stem-ratio', (10 + (index % 40)) / 100)
        : explorer.inPage('sliding', 'cluster-size', 20 + (index % 40)),
    );
    yield await growth('20 changes of corpus', 20, (index) =>
      explorer.sample(index % 2 ? 'Spanish subtitles' : 'German subtitles'),
    );

    const unit = yardstick();
    for (const method of ['paramor', 'auto']) {
      const start = performance.now();
      if (method === 'paramor') await explorer.import(sharedPath('data/corpora/eng-385k.txt'), 'Words');
      else await explorer.method(method);
      await explorer.idle();
      await explorer.page.getByRole('combobox', { name: 'Show' }).selectOption('cut');
      await explorer.page.locator('.rows[aria-busy="false"]').waitFor();
      const seconds = (performance.now() - start) / 1000;
      const cut = await explorer.page.locator('.rows-foot [role="status"]').innerText();
      yield {
        work: `\`${method}\` segments \`eng-385k.txt\``,
        measured: `${cut} cut in ${timeOf(seconds, seconds / unit)}, ${(await explorer.memory()).toFixed(0)} MiB`,
      };
    }
  } finally {
    await explorer.close();
  }
}
