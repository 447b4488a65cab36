import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { createEngine, readProject } from '../index.ts';
import { runCommand } from './program.ts';

const fixture = (name) =>
  fileURLToPath(new URL(`../formats/project/fixtures/${name}.morphlattice`, import.meta.url));
/** Under signatures with stems of three letters. It rejects Ø.y, takes "pull" out of the verbs, and corrects "unkind". */
const MILL = fixture('release-0.1.0');
const scratch = mkdtempSync(join(tmpdir(), 'morphlattice-'));
vi.spyOn(process.stderr, 'write').mockReturnValue(true);

async function run(...args) {
  // Named like a project, which it is not.
  const output = join(scratch, 'output.morphlattice');
  await runCommand([...args, '--output', output], scratch);
  return readFileSync(output, 'utf8');
}

const cutsOf = async (words, ...flags) => {
  const lines = new Map((await run('segment', MILL, ...flags)).split('\n').map((line) => line.split('\t')));
  return words.map((word) => lines.get(word));
};

test('a project gives its corpus, method, settings and decisions', async () => {
  expect(await cutsOf(['dogs', 'party', 'pulled', 'unkind'])).toEqual([
    'dog s',
    'party',
    'pulled',
    'un kind',
  ]);
  expect(await run('words', MILL)).toMatch(/^\d+ and\n/);
  expect(await run('paradigms', MILL)).toContain('Ø.ed.ing.s\t4\tjump lift talk walk\n');
  expect(JSON.parse(await run('cic', '0.er.est', MILL)).stems).toEqual(['cold', 'small', 'tall']);
  expect(await run('segment', MILL, '--roles')).toContain('walked\twalk/STM ed/SUF\n');
  expect(await run('sweep', MILL, '--vary', 'fewest-stems=2,3', '--gold', MILL)).toMatch(
    /^fewest-stems\t.*f1/,
  );
});

test('flags override its settings, method and orthography, and the decisions hold', async () => {
  expect(await run('paradigms', MILL)).toContain('bird cat dog');
  expect(await run('paradigms', MILL, '--shortest-stem', '4')).not.toContain('dog');
  expect(await cutsOf(['smallest', 'unkind', 'fairy'], '--method', 'harris')).toEqual([
    expect.stringMatching(/l est$/),
    'un kind',
    'fairy',
  ]);
  expect(await run('words', MILL, '--keep-case')).toMatch(/^\d+ We$/m);
});

test('other files are added to it, but not another project', async () => {
  const more = join(scratch, 'more.txt');
  writeFileSync(more, 'A goat and two goats.');
  expect(await cutsOf(['goats', 'dogs'], more)).toEqual(['goat s', 'dog s']);
  await expect(run('words', MILL, fixture('version-2'))).rejects.toThrow('both projects');
  await expect(run('words', 'lost.morphlattice')).rejects.toThrow('lost.morphlattice cannot be read');
});

test('the library gives the same', async () => {
  const { corpus, options } = await readProject({ name: 'mill', content: new Blob([readFileSync(MILL)]) });
  const result = await createEngine(corpus).run(options);
  const words = ['dogs', 'party', 'unkind'];
  expect(words.map((word) => result.segment(word)[0].join(' '))).toEqual(await cutsOf(words));
});

test('interlinear writes a project’s texts with its decisions, as the library does', async () => {
  const written = await run('interlinear', MILL, '--to', 'flextext', '--text-language', 'abc');
  expect(written).toMatch(/lang="abc">unkind<\/item><morphemes analysisStatus="humanApproved">.*>un-?</i);
  const { corpus, options } = await readProject({ name: 'mill', content: new Blob([readFileSync(MILL)]) });
  const result = await createEngine(corpus).run(options);
  expect(await (await result.interlinear('flextext', { language: 'abc' })).content.text()).toBe(written);
});
