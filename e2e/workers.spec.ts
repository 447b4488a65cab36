import { spawnSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { chooseFile, expect, exported, openSmall, settled, sidebar, test } from './explorer.ts';

const SYLLABLES = [...'ptkbdgsmnl'].flatMap((onset) => [...'aiu'].map((vowel) => onset + vowel));
/** Enough that `adaptor` shares them with a worker. */
const WORDS = SYLLABLES.flatMap((a) => SYLLABLES.flatMap((b) => SYLLABLES.map((c) => a + b + c)));

const segmented = (threads) =>
  spawnSync(
    process.execPath,
    `dist/node/cli.js segment - --method adaptor --sweeps 3 --vocabulary-size 500 --threads ${threads}`.split(
      ' ',
    ),
    { encoding: 'utf8', input: WORDS.join('\n') },
  ).stdout;

test('workers give what one thread gives, on the command line and in the browser', async ({ page }) => {
  const alone = segmented(1);
  expect(alone.trim().split('\n')).toHaveLength(WORDS.length);
  expect(segmented(2)).toBe(alone);

  await openSmall(page);
  await chooseFile(page, 'long.list', WORDS.join('\n'));
  await page.getByRole('button', { name: 'Open corpus' }).click();
  await expect(page.getByTitle('Choose a corpus')).toContainText('long.list');
  await sidebar(page).getByRole('combobox', { name: 'Method', exact: true }).selectOption('adaptor');
  await page.getByRole('spinbutton', { name: 'Sweeps' }).fill('3');
  await page.getByRole('spinbutton', { name: 'Vocabulary size' }).fill('500');
  await expect(page.getByText(/sample of 500 of/).first()).toBeVisible();
  await settled(page);
  const files = unzipSync((await exported(page, 'Morpho Challenge')).bytes);
  expect(strFromU8(files['segmentations.txt'])).toBe(alone);
  if ((await page.evaluate(() => navigator.hardwareConcurrency)) > 1)
    expect(page.workers().map((worker) => worker.url())).toContainEqual(expect.stringMatching(/\/job-/));
});
