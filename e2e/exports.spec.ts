import { strFromU8, unzipSync } from 'fflate';
import {
  chooseMethod,
  chooseSample,
  expect,
  expectAccessible,
  exported,
  openExplorer,
  openExportMenu,
  openSmall,
  openTab,
  test,
  upload,
} from './explorer.ts';

test('the lattice is exported whole, whatever the zoom, and needs no other file', async ({
  page,
  context,
}) => {
  await openExplorer(page);
  await expect(page.locator('.node.focus')).toBeVisible();
  for (let times = 0; times < 4; times++) await page.getByRole('button', { name: 'Zoom in' }).click();
  const names = await page.locator('.node .name').allTextContents();
  const svg = await exported(page, 'Lattice as SVG');
  const png = await exported(page, 'Lattice as PNG');
  expect(svg.name).toBe('spanish-subtitles-paramor-lattice.svg');

  const viewer = await context.newPage();
  await viewer.setContent(svg.bytes.toString());
  expect(await viewer.locator('text').allTextContents()).toEqual(
    expect.arrayContaining([...names, 'level 1']),
  );
  const texts = (await viewer.locator('text').allTextContents()).join(' ');
  expect(texts).toMatch(
    /adds a suffix moves the boundary .* The lattice around a\.as\.o\.os\..* Stop and select/,
  );
  expect(texts).not.toMatch(/\+ [\d,]+ (parents|left links)/);
  await expect(viewer.locator('circle')).toHaveCount(0);
  await expect(viewer.locator('desc')).toContainText('--stem-ratio 0.25');
  const { width, clipped, fonts } = await viewer.evaluate(async () => {
    const frame = (document.querySelector('svg') as SVGSVGElement).getBoundingClientRect();
    const outside = [...document.querySelectorAll('text')].filter((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      return left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
    });
    const loaded = await document.fonts.load('600 12px "Noto Sans"');
    return { width: frame.width, clipped: outside.length, fonts: loaded.length };
  });
  expect({ clipped, fonts }).toEqual({ clipped: 0, fonts: 1 });
  expect(svg.bytes.toString()).not.toMatch(/var\(|class=|url\((?!data:|["&]|#)/);

  expect(png.bytes.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(2 * width);
  expect(png.bytes.includes('--stem-ratio 0.25')).toBe(true);
});

test('words that look like markup stay text in a figure', async ({ page }) => {
  await openSmall(page);
  const stems = ['<b>', 'a_b&c', '=x', '-s'].map((stem) => stem.padEnd(6, 'o'));
  await upload(page, 'odd.list', stems.map((stem) => `2 ${stem}a\n1 ${stem}e\n`).join(''));
  await chooseMethod(page, 'paramor');
  await openTab(page, 'Step through');
  await expect(page.locator('.node.focus')).toBeVisible();
  const shown = (await page.locator('.node title').first().textContent()) ?? '';
  expect(shown).toMatch(/[<&]/);
  const { bytes } = await exported(page, 'Lattice as SVG');
  const read = await page.evaluate(
    (markup) => {
      const svg = new DOMParser().parseFromString(markup, 'image/svg+xml');
      return { text: svg.documentElement.textContent, strays: svg.querySelectorAll('b, parsererror').length };
    },
    bytes.toString().replace(/<style>.*<\/style>/s, ''),
  );
  expect(read).toEqual({ text: expect.stringContaining(shown), strays: 0 });
});

test('every format downloads with its settings', async ({ page }) => {
  await openExplorer(page);
  test.slow();
  await openExportMenu(page);
  await expect(page.getByRole('button', { name: 'Segmented text' })).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await chooseSample(page, 'Turkish declaration');
  await openExportMenu(page);
  await page.getByLabel('Include guesses in the lexicon').check();
  await page.keyboard.press('Escape');
  for (const [label, content] of [
    ['A row for each paradigm', /^\ufeffParadigm,Name,/],
    ['A row for each form', /,yes,\d+,/],
    ['Tables for a paper', /\\begin\{longtable\}/],
    ['Segmented text', /^Madde 1$/m],
    ['Morpho Challenge', /^ve\tve$/m],
    ['Morfessor format', /^\d+ \S+ \+ \S+$/m],
    ['Texts for FLEx', /<morphemes analysisStatus="guess">/],
    ['Texts for Toolbox', /^\\status guess/m],
    ['Texts for ELAN', /<TIER TIER_ID="mb"/],
    ['Grammar sketch', /<h2 id="s\d">\d. Suffixes/],
    ['Lexicon as LIFT', /"morph-type" value="suffix"/],
    ['Lexicon as SFM', /^\\lx -/m],
    ['Stem × affix table', /^B\n\n\d+\n\d+\n\n/],
  ] as const) {
    const { name, bytes } = await exported(page, label);
    const files = name.endsWith('.zip')
      ? Object.values(unzipSync(bytes)).map((file) => strFromU8(file))
      : [bytes];
    expect(files.join('\n'), label).toMatch(content);
    expect(files.join('\n'), label).toMatch(/--method paramor .* --locale tr/);
  }
});
