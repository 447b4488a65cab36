import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, inspector, openExplorer, settled, sidebar, test } from './explorer.ts';

const list = (page) => page.getByRole('table', { name: 'paths' });
const stepper = (page) => page.getByRole('region', { name: 'Stepper' });
const countIn = async (locator) => Number((await locator.textContent()).replace(/\D/g, ''));

test('the map is read by mouse and keyboard, follows a threshold, plays and is exported', async ({
  page,
}) => {
  await openExplorer(page, './#sample=spanish&view=paths');
  const map = page.getByRole('application', { name: /^Map of the paths/ });
  const adjectives = map.locator('.paradigm-label', { hasText: 'a.amente.as' }).locator('circle').first();
  const { x, y, width, height } = await adjectives.boundingBox();
  const at = { x: x + width / 2, y: y + height / 2 };

  await page.mouse.move(at.x, at.y);
  await expect(map.getByRole('status')).toContainText(/a\.as\.o\.osPath 3, from o, ends at level 4/);
  await page.mouse.move(at.x - 12, at.y - 4);
  await page.mouse.down();
  await page.mouse.move(at.x + 12, at.y + 4);
  await page.mouse.up();
  const kept = page.getByRole('group', { name: 'Fate' }).getByRole('button', { name: /^Kept/ });
  await kept.click();
  await expect(list(page).getByRole('row')).toHaveText([/Ends at/, /a\.as\.o\.os.*Kept/]);
  await map.press('Escape');
  await expect(list(page)).toHaveAttribute('aria-rowcount', String((await countIn(kept)) + 1));

  await sidebar(page).getByRole('spinbutton', { name: 'Stem ratio' }).fill('0.15');
  await expect(page.getByRole('status', { name: 'Gained and lost' })).toContainText(
    /was 0\.25:.*gained.*lost: .*a\.as\.o\.os/,
  );
  await settled(page);
  await expectAccessible(page);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Map as SVG' }).click();
  const figure = (await readFile(await (await downloading).path(), 'utf8')).replace(/<style>.*/s, '');
  expect(figure).toMatch(/<rect [^>]*fill="white"/);
  // The light theme's blue, on marks that the page has only on its canvas.
  expect(figure).toMatch(/<path d="M[^"]{1000,}" [^>]*fill="rgb\(27, 94, 166\)"/);
  for (const text of ['Dropped: size filter (', 'The search took']) expect(figure).toContain(`>${text}`);

  const caption = page.getByRole('status', { name: 'The search' });
  await page.getByRole('button', { name: 'Play the search' }).click();
  await expect(caption).toContainText(/paths climb to a CIC of \d+ suffixes/);
  await page.getByRole('slider', { name: 'Stage of the search' }).press('End');
  await expect(caption).toContainText('The search took');

  await map.press('ArrowUp');
  await expect(map.getByRole('status')).toContainText(/Path \d+, from \S+, ends at .* Kept/);
  const named = await map.getByRole('status').locator('strong').textContent();
  await map.press('Enter');
  await expect(stepper(page)).toContainText(`Stop and select ${named}`);
});

test('a CIC has an account, and the threshold that would keep it can be tried', async ({ page }) => {
  await openExplorer(page, './#sample=spanish&inspect=cic:Ø.es');
  await expect(inspector(page)).toContainText(/Not reached.*The rival e won/);
  await inspector(page).getByRole('button', { name: 'See where it turned away' }).click();
  await expect(stepper(page)).toContainText('Climb to e.es');

  await page.getByRole('combobox', { name: /^Find/ }).fill('a.o.os');
  await page.keyboard.press('Enter');
  await expect(inspector(page)).toContainText('Passed through');
  await inspector(page).getByRole('button', { name: 'Try it' }).click();
  await expect(sidebar(page).getByRole('spinbutton', { name: 'Stem ratio' })).toHaveValue('0.49');
  await expect(inspector(page)).toContainText('It was selected.');
});
