import { sharedPath } from '../../test/shared-data.ts';
import { each, row } from './browser.ts';
import { Explorer } from './explorer.ts';
import { type Row, SPANISH } from './measure.ts';

async function openMap(explorer: Explorer, path: string) {
  await explorer.import(path, 'Map');
  await explorer.page.locator('.map-chart[aria-busy=false]').waitFor();
}

/** Sweeps the pointer over the marks, drags a box, chooses a fate and plays the search. */
async function handle({ page }: Explorer) {
  const { x, y, width, height } = (await page.locator('.map-chart').boundingBox()) ?? {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
  };
  await page.mouse.move(x + 70, y + height * 0.8);
  await page.mouse.move(x + width * 0.5, y + height * 0.7, { steps: 60 });
  await page.mouse.down();
  await page.mouse.move(x + 70, y + height * 0.3, { steps: 30 });
  await page.mouse.up();
  await page.getByRole('button', { name: /^Kept \d/ }).click();
  await page.getByRole('button', { name: 'Play the search' }).click();
  await page.getByRole('button', { name: 'Play the search' }).waitFor();
}

export async function* map(): AsyncIterable<Row> {
  const explorer = await Explorer.open();
  try {
    await openMap(explorer, SPANISH);
    // Values that no earlier move has left in a cache.
    const moves = {
      'stem-ratio': [0.22, 0.3, 0.18, 0.35, 0.15, 0.27, 0.24],
      'boundary-entropy': [1, 2, 0.2, 1.5, 0.5],
    };
    for (const [parameter, values] of Object.entries(moves)) {
      const times = await each(values, (value) =>
        explorer.inPage('sliding', parameter, value).finally(() => explorer.idle()),
      );
      yield row(`${parameter.replace('-', ' ')} moved, to the redrawn map`, times);
    }

    await openMap(explorer, sharedPath('data/corpora/eng-385k.txt'));
    await explorer.page.getByText('More settings').click();
    await explorer.page.getByRole('spinbutton', { name: 'Vocabulary size' }).fill('400000');
    await explorer.idle();
    await explorer.inPage('longTasks');
    await handle(explorer);
    const found = await explorer.inPage('longTasks');
    const paths = /[\d,]+ paths/.exec(
      await explorer.page.getByRole('status', { name: 'The search' }).innerText(),
    );
    yield {
      work: `tasks over 50 ms while a map of ${paths?.[0]} is pointed at, brushed and played`,
      measured: found.length === 0 ? 'none' : `${found.length}, the longest ${Math.max(...found)} ms`,
    };
  } finally {
    await explorer.close();
  }
}
