import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median as middle } from 'd3-array';
import { sharedPath } from '../../test/shared-data.ts';

export interface Row {
  work: string;
  measured: string;
}

export interface Cost {
  seconds: number;
  mebibytes: number;
  /** What it printed on standard error. */
  notices: string;
}

export const SPANISH = sharedPath('data/corpora/spa-50k.list');

export const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const median = (values: number[]): number => middle(values) ?? NaN;

/** A run that hangs fails its section by name, instead of holding up the rest. */
const LONGEST_RUN_MS = 15 * 60_000;

/** One whole process of Node. */
export function costOf(...args: string[]): Cost {
  const start = performance.now();
  const { status, output, error } = spawnSync(
    process.execPath,
    ['--require', here('report-memory.cjs'), ...args],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
      timeout: LONGEST_RUN_MS,
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${error?.message ?? output[2]}`);
  return { seconds, mebibytes: Number(output[3]) / 1024, notices: output[2] ?? '' };
}

/** One whole process of the built command line. */
export const morphlattice = (...args: string[]): Cost => costOf(here('../../dist/node/cli.js'), ...args);

export const segment = (list: string, method: string, ...flags: string[]) => [
  'segment',
  list,
  '--method',
  method,
  ...flags,
];

/** In seconds. */
export const yardstick = (): number => costOf(here('yardstick.js'), SPANISH).seconds;

/** Two significant digits, or all the digits before the point. */
export const rounded = (value: number): string => (value >= 9.95 ? value.toFixed(0) : value.toPrecision(2));

export const timeOf = (seconds: number, yardsticks: number): string =>
  `${rounded(seconds)} s (${rounded(yardsticks)} yardsticks)`;

/** Each run is paired with a yardstick, so that a machine that slows down slows both. */
export function timed(work: string, args: string[], runs = 3): Row {
  const costs = Array.from({ length: runs }, () => ({ unit: yardstick(), ...morphlattice(...args) }));
  const time = timeOf(
    median(costs.map(({ seconds }) => seconds)),
    median(costs.map(({ seconds, unit }) => seconds / unit)),
  );
  const memory = Math.max(...costs.map(({ mebibytes }) => mebibytes));
  return { work, measured: `${time}, ${memory.toFixed(0)} MiB` };
}
