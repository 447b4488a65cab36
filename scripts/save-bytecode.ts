// Runs the commonest commands of the build on a small corpus, and saves the bytecode that this compiled.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CachedScripts } from '../src/cli/cached-scripts.ts';
import { METHODS } from '../src/methods/methods.ts';

const build = new URL('../dist/node/', import.meta.url);
const scripts = new CachedScripts(new URL('commands/', build));
const { start } = scripts.load('start.cjs') as typeof import('../src/cli/start.ts');

const stems = [...'ptkmns'].flatMap((first) => [...'lrdgbv'].map((last) => `${first}ano${last}`));
const words = stems.flatMap((stem) => ['', 'a', 'as', 'im', 'imu'].map((suffix) => `3 ${stem}${suffix}\n`));

const scratch = mkdtempSync(join(tmpdir(), 'morphlattice-'));
const corpus = join(scratch, 'words.list');
const cuts = join(scratch, 'cuts.tsv');
const commands = [
  ['words', corpus],
  ['grammar', corpus],
  ...METHODS.map(({ name }) => ['segment', corpus, '--method', name, '--threads', '1']),
  ...['bpr', 'emma'].map((metric) => ['evaluate', cuts, '--gold', cuts, '--metric', metric]),
];
const notices: unknown[] = [];
const { error } = console;
try {
  writeFileSync(corpus, words.join(''));
  writeFileSync(cuts, stems.map((stem) => `${stem}im\t${stem} im\n`).join(''));
  console.error = (notice) => notices.push(notice);
  for (const command of commands) await start([...command, '--output', join(scratch, 'output')], build);
  if (process.exitCode) error(notices.join('\n'));
  else scripts.save();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
