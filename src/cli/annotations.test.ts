import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { runCommand } from './program.ts';

const scratch = mkdtempSync(join(tmpdir(), 'morphlattice-'));
vi.spyOn(process.stderr, 'write').mockReturnValue(true);
const told = vi.spyOn(console, 'error').mockReturnValue();

function file(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}
async function run(...args) {
  await runCommand([...args, '--output', join(scratch, 'output')], scratch);
  return readFileSync(join(scratch, 'output'), 'utf8');
}

const WORDS = file('words.txt', 'unkind\nwalked\nwalking\njumped\njumping\ntalking\ncats\n');
const TRUNCATE = ['--method', 'truncate', '--stem-length', '4'];
const KEY = file('key.tsv', 'unkind\tun/PRE kind/STM\n');

test('--annotations takes a key or a glossed text', async () => {
  expect(await run('segment', WORDS, ...TRUNCATE, '--roles', '--annotations', KEY)).toContain(
    'unkind\tun/PRE kind/STM\n',
  );
  const text = file('text.txt', '\\ref 1\n\\tx cats\n\\mb cat -s\n\\ge feline -PL\n');
  const { morphemes } = JSON.parse(await run('grammar', WORDS, ...TRUNCATE, '--annotations', text));
  expect(morphemes).toContainEqual({ id: '-s', role: 'suffix', forms: ['s'], gloss: 'PL', words: 1 });
  await expect(run('segment', WORDS, '--annotations', WORDS)).rejects.toThrow('words.txt');
  await expect(run('segment', WORDS, '--annotations', 'absent.tsv')).rejects.toThrow('no such file');
});

test('suggest gives unlabelled words that are unlike each other', async () => {
  const suggested = async (...flags) =>
    (await run('suggest', WORDS, ...TRUNCATE, ...flags)).trim().split('\n');
  const [first, second] = await suggested('--count', '2');
  expect([first.slice(-3), second.slice(-2)]).toEqual(['ing', 'ed']);
  expect(first.slice(0, 4)).not.toBe(second.slice(0, 4));
  const among = file('among.txt', '3 Cats\nunkind\tun kind\nzebra\n');
  expect(await suggested('--among', among, '--annotations', KEY)).toEqual(['cats']);
  expect(await suggested('--annotations', file('none.tsv', ''))).toHaveLength(7);
  await expect(suggested('--count', '0')).rejects.toThrow('at least 1');
});

test('evaluate leaves out the words that were learnt from, and says so', async () => {
  const predicted = file('predicted.tsv', 'unkind\tun kind\ncats\tca ts\n');
  const gold = file('gold.tsv', 'unkind\tun kind\ncats\tcat s\n');
  const f1 = async (...flags) =>
    JSON.parse(await run('evaluate', predicted, '--gold', gold, '--metric', 'bpr', ...flags)).f1;
  expect([await f1(), await f1('--annotations', KEY)]).toEqual([0.5, 0]);
  expect(told).toHaveBeenLastCalledWith(expect.stringContaining("1 of the key's 2 words"));
});

test('a project’s decisions about morphemes reach the commands', async () => {
  const project = fileURLToPath(
    new URL('../formats/project/fixtures/version-2.morphlattice', import.meta.url),
  );
  const lines = await run('segment', project, '--morphemes');
  for (const line of ['talks\ttalk -s#2\n', 'dogs\tdog -s\n', 'tried\ttry -ed\n', 'party\tparty\n'])
    expect(lines).toContain(line);
  const { morphemes, templates } = JSON.parse(await run('grammar', project));
  expect(morphemes.find(({ id }) => id === '-s#2').gloss).toBe('3SG');
  expect(templates[0].name).toBe('Verb');
});
