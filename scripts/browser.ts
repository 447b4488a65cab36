import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export const onPath = (names: string[]): string[] =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

/** The build inside @sparticuz/chromium, with the system libraries that a bare Linux lacks. */
async function bundledBrowser(): Promise<string> {
  // The package unpacks its libraries and fonts, and points the environment at them, only when it thinks it is on Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs24.x';
  // The package's one font has no ✓ or ✕, so the machine's fonts are used where it has any.
  if (['/etc/fonts/fonts.conf', '/usr/share/fonts'].every(existsSync))
    process.env.FONTCONFIG_PATH ??= '/etc/fonts';
  const { default: bundled } = await import('@sparticuz/chromium');
  return bundled.executablePath();
}

async function findBrowser(): Promise<string> {
  const setting = process.env.MORPHLATTICE_BROWSER;
  if (setting === 'bundled') return bundledBrowser();
  const found = setting ?? [...onPath(NAMES), ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
  if (found) return found;
  if (process.platform === 'linux') return bundledBrowser();
  throw new Error('No browser found. Install Chrome, or set MORPHLATTICE_BROWSER to the path of a Chromium.');
}

/** MORPHLATTICE_BROWSER (a path, or `bundled`), else a Chromium on this machine, else on Linux the bundled one. */
export async function launchOptions(): Promise<LaunchOptions> {
  // Drawing in software is quicker than emulating a graphics card, which is all that a test machine could do.
  return { executablePath: await findBrowser(), args: ['--disable-quic', '--disable-gpu'] };
}
