// npm run bench [-- [--write] SECTION…]: prints the tables of docs/speed.md, and with --write puts them there.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { hasShared } from '../test/shared-data.ts';
import { browser, browserMemory } from './speed/browser.ts';
import { commands, threads } from './speed/commands.ts';
import { map } from './speed/map.ts';
import { median, type Row, yardstick } from './speed/measure.ts';
import { tableOf, withTable } from './speed/page.ts';
import { scale, worstCases } from './speed/scale.ts';
import { sketch } from './speed/sketch.ts';

const PAGE = new URL('../docs/speed.md', import.meta.url);

const SECTIONS: { name: string; heading: string; rows(): Iterable<Row> | AsyncIterable<Row> }[] = [
  { name: 'commands', heading: 'The command line', rows: commands },
  { name: 'threads', heading: 'Several cores', rows: threads },
  { name: 'sketch', heading: 'Describing a language', rows: sketch },
  { name: 'browser', heading: 'Exploring a search', rows: browser },
  { name: 'map', heading: 'The map', rows: map },
  { name: 'memory', heading: 'Memory in the browser', rows: browserMemory },
  { name: 'scale', heading: 'Larger inputs', rows: scale },
  { name: 'worst', heading: 'Worst cases', rows: worstCases },
];

const args = process.argv.slice(2);
const wanted = args.filter((arg) => arg !== '--write');

async function print(heading: string, rows: Row[]) {
  const table = await tableOf(rows);
  console.log(`## ${heading}\n\n${table}`);
  if (args.includes('--write')) writeFileSync(PAGE, withTable(readFileSync(PAGE, 'utf8'), heading, table));
}

/** A section that fails keeps its old table on the page, and the others go on. */
async function measure({ name, heading, rows }: (typeof SECTIONS)[number]) {
  const measured: Row[] = [];
  try {
    for await (const row of rows()) {
      console.error(`${name}: ${row.work}: ${row.measured}`);
      measured.push(row);
    }
    await print(heading, measured);
  } catch (error) {
    console.error(`The section "${name}" failed.`, error);
    process.exitCode = 1;
  }
}

const names = SECTIONS.map(({ name }) => name);
const unknown = wanted.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${names.join(', ')}.`);
  process.exitCode = 1;
} else if (!hasShared) {
  console.log('Skipped: the benchmark data was not found. Set MORPHLATTICE_SHARED to its folder.');
} else {
  const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`;
  const unit = median([yardstick(), yardstick(), yardstick()]);
  await print('The machine', [{ work: `One yardstick, on ${machine}`, measured: `${unit.toFixed(2)} s` }]);
  for (const section of SECTIONS)
    if (wanted.length === 0 || wanted.includes(section.name)) await measure(section);
}
