// npm run bench [-- SECTION…]: prints the table of docs/speed.md.
import { cpus } from 'node:os';
import { hasShared } from '../test/shared-data.ts';
import { browser, browserMemory } from './speed/browser.ts';
import { map } from './speed/map.ts';
import { median, type Row, yardstick } from './speed/measure.ts';
import { commands, scale, worstCases } from './speed/processes.ts';
import { sketch } from './speed/sketch.ts';

const SECTIONS = new Map<string, () => Iterable<Row> | AsyncIterable<Row>>([
  ['commands', commands],
  ['browser', browser],
  ['sketch', sketch],
  ['map', map],
  ['memory', browserMemory],
  ['scale', scale],
  ['worst', worstCases],
]);

const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...SECTIONS.keys()];
const unknown = wanted.find((name) => !SECTIONS.has(name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${[...SECTIONS.keys()].join(', ')}.`);
  process.exitCode = 1;
} else if (!hasShared) {
  console.log('Skipped: the benchmark data was not found. Set MORPHLATTICE_SHARED to its folder.');
} else {
  const unit = median([yardstick(), yardstick(), yardstick()]);
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}. One yardstick: ${unit.toFixed(2)} s.\n`,
  );
  console.log('| Work | Measured | At most | Holds |\n| --- | --- | --- | --- |');
  for (const name of wanted) {
    for await (const { work, measured, target, holds } of SECTIONS.get(name)?.() ?? []) {
      console.log(`| ${work} | ${measured} | ${target} | ${holds ? 'yes' : '**no**'} |`);
    }
  }
}
