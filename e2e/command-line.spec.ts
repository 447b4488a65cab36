import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

// Here rather than among the unit tests because, like the browser tests, these run the production build.
const morphlattice = (...args) =>
  spawnSync(process.execPath, ['dist/node/cli.js', ...args], { encoding: 'utf8' });

function fileOf(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

const verbs = () =>
  fileOf('verbs.txt', 'walk talk jump climb paint'.replace(/\w+/g, '$& $&s $&ed $&ing') + ' the the');
const paramor = ['--method', 'paramor', '--shortest-word', '1', '--cluster-size', '4'];

test('each command prints its fixed format', () => {
  const file = verbs();
  expect(morphlattice('words', file).stdout).toMatch(/^2 the\n1 climb\n/);
  expect(morphlattice('paradigms', file, ...paramor).stdout).toBe(
    'Ø.ed.ing.s\t5\tclimb jump paint talk walk\n',
  );
  expect(morphlattice('segment', file, ...paramor).stdout).toMatch(
    /^climb\tclimb\nclimbed\tclimb ed\n[^]*\nthe\tthe\n/,
  );
  expect(morphlattice('clusters', file, ...paramor).stdout).toMatch(
    /^climb\nclimbed\nclimbing\nclimbs\n\njump\n[^]*\n\nthe\n\n/,
  );
  expect(JSON.parse(morphlattice('cic', 'k.ks', file).stdout)).toMatchObject({
    suffixes: ['k', 'ks'],
    stems: ['tal', 'wal'],
    left: [{ suffixes: ['lk', 'lks'], stemCount: 2 }],
    right: { suffixes: ['', 's'], stemCount: 5 },
  });
});

test('cic uses the lattice of the method, when one is given', () => {
  const stems = (...flags) => JSON.parse(morphlattice('cic', '0.s', verbs(), ...flags).stdout).stems;
  expect(stems('--method', 'paramor', '--shortest-word', '5')).toEqual(['climb', 'paint']);
  expect(stems()).toHaveLength(5);
});

test('--output takes the data, and notices go to standard error', () => {
  const output = test.info().outputPath('out.tsv');
  const { stdout, stderr } = morphlattice('segment', verbs(), '--method=paramor', '--output', output);
  expect(stdout).toBe('');
  expect(stderr).toContain('No paradigm survives');
  expect(readFileSync(output, 'utf8').split('\n')).toHaveLength(22);
});

test('a refusal is one message with the cause, a failing exit and no stack', () => {
  for (const [args, cause] of [
    [['segment', fileOf('empty.txt', '')], /empty\.txt.*(empty|no words)/],
    [['segment', 'missing.txt'], /missing\.txt/],
    [['segment', verbs(), '--method', 'porter'], /no method "porter"/],
    [
      ['segment', verbs(), '--method', 'paramor', '--stem-ratio', 'high'],
      /stem-ratio must be a number from 0 to 1/,
    ],
    [['segment', verbs(), '--method', 'paramor', '--l1-size', '3'], /unknown option '--l1-size'/],
    [['words', verbs(), '--output', 'no/such/folder.txt'], /folder does not exist/],
    [['cic', 'x.y', verbs()], /x\.y is not a CIC/],
    [['segmnt'], /no command "segmnt"/],
    [['--port', new URL(test.info().project.use.baseURL).port, '--no-open'], /in use/],
  ]) {
    const { status, stdout, stderr } = morphlattice(...args);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
});

test('the server gives nothing from outside the built site', async ({ request }) => {
  expect((await request.get('icon.svg')).status()).toBe(200);
  expect((await request.get('..%2fnode%2fcli.js')).status()).toBe(404);
});
