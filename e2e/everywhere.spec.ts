import { serveBuild } from '../scripts/serve-build.ts';
import {
  chooseMethod,
  chooseSample,
  expect,
  expectAccessible,
  openExplorer,
  settled,
  test,
  upload,
} from './explorer.ts';
import { everyView } from './places.ts';

async function visitEveryView(page, look = async () => undefined) {
  for await (const name of everyView(page)) {
    await expect(page.getByRole('main').getByText('Working…')).toHaveCount(0);
    await settled(page);
    await expect(page.getByRole('alert'), name).toHaveCount(0);
    await look();
  }
}

test.describe('from a sub-folder of a static host', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it can be installed, and works offline after one visit', async ({ page, context }) => {
    const host = await serveBuild('dist');
    await openExplorer(page, `${host.address}app/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect(errors).toEqual([]);
    expect(JSON.parse(data)).toMatchObject({ name: 'Morphlattice', start_url: './', display: 'standalone' });

    // The host goes away, rather than the page being told that it is offline: workers would still get through.
    host.close();
    await page.reload();
    await expect(page.locator('.node.focus')).toHaveAttribute('data-key', 'a.as.o.os');
    await chooseSample(page, 'Turkish declaration');
    await chooseMethod(page, 'morfessor');
    await visitEveryView(page);
    await upload(page, 'words.csv', 'word;count\nhaus;7\nhäuser;5\n');
    await expect(page.getByTitle('Choose a corpus')).toContainText('2 words');
  });
});

test('every view keeps to its own origin and policy, and passes axe in light and dark', async ({
  page,
  context,
  baseURL,
}) => {
  const strays = [];
  context.on(
    'request',
    (request) =>
      /^(blob|data):/.test(request.url()) || request.url().startsWith(baseURL) || strays.push(request.url()),
  );
  page.on(
    'console',
    (message) => message.text().includes('Content Security Policy') && strays.push(message.text()),
  );
  await openExplorer(page);
  await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
    'content',
    /default-src 'self'/,
  );
  await visitEveryView(page, () => expectAccessible(page));
  expect(strays).toEqual([]);
});

test('every view fits 1024 px on a right-to-left corpus', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openExplorer(page, './#sample=arabic');
  await visitEveryView(page, async () => {
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1024);
  });
});

test('with reduced motion, nodes do not glide', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openExplorer(page);
  await expect(page.locator('.node.focus')).toHaveCSS('transition-duration', '0s');
});
