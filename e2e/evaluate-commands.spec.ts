import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { CLUSTERS, SEGMENTATIONS, VERBS } from './verbs.ts';

const FILES = {
  verbs: VERBS,
  cuts: SEGMENTATIONS,
  clusters: CLUSTERS,
  classes: 'verb\ted.ing.s\n',
  labels: 'walked\twalk_V +PAST\ntalked\ttalk_V +PAST\nran\trun_V +PAST\n',
  trec: '<DOC><DOCNO>a</DOCNO>She talked.</DOC>\n<DOC><DOCNO>b</DOCNO>He jumped.</DOC>',
  queries: 'q1\tjumping\n',
  qrels: 'q1 0 b 1\n',
};

test.beforeEach(() => {
  mkdirSync(test.info().outputDir, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(test.info().outputPath(name), text);
});

const run = (line, input?) =>
  spawnSync(process.execPath, [resolve('dist/node/cli.js'), ...line.split(' ')], {
    encoding: 'utf8',
    cwd: test.info().outputDir,
    input,
  });
const truncated = (command) => run(`${command} --method truncate --stem-length 4`).stdout;

test('evaluate reads what segment, clusters and paradigms print', () => {
  for (const [command, gold, metric] of [
    ['segment', 'cuts', 'morpho-challenge'],
    ['clusters', 'clusters', 'conflation'],
    ['paradigms', 'classes', 'paradigms'],
  ]) {
    const { stdout } = run(`evaluate - --gold ${gold} --metric ${metric}`, truncated(`${command} verbs`));
    expect(JSON.parse(stdout)).toMatchObject({ metric, precision: 1, recall: 1, f1: 1 });
  }
});

test('evaluate writes relabelled analyses, warns of missing words, and refuses the wrong metric', () => {
  expect(run('evaluate cuts --gold labels').stderr).toContain("no prediction for 1 of the key's 3 words");
  expect(JSON.parse(run('evaluate cuts --gold labels --covered-only --relabelled out').stdout).f1).toBe(1);
  expect(readFileSync(test.info().outputPath('out'), 'utf8')).toBe(
    'talked\ttalk_V +PAST\nwalked\twalk_V +PAST\n',
  );
  expect(run('evaluate cuts --gold labels --metric bpr')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^morphlattice: labels, line 1: .*supports: emma, morpho-challenge\.\n$/),
  });
});

test('sweep writes a grid, or the best settings', () => {
  const lines = run(
    'sweep verbs --method truncate --vary stem-length=3:4 --vary direction=suffix,prefix --gold cuts',
  ).stdout.split('\n');
  expect(lines[0]).toMatch(/^stem-length\tdirection\tprecision\trecall\tf1\t/);
  expect(lines[3]).toMatch(/^4\tsuffix\t1\t1\t1\t/);
  expect(JSON.parse(run('sweep verbs --method truncate --gold cuts --best').stdout).best).toMatchObject({
    settings: { 'stem-length': 4 },
    heldOut: { f1: 1 },
  });
});

test('a sweep is the same on any number of threads', () => {
  const [one, three] = [1, 3].map((threads) =>
    run(`sweep verbs --method truncate --vary stem-length=2:7:6 --gold cuts --threads ${threads}`),
  );
  expect(one.stdout.trim().split('\n')).toHaveLength(7);
  expect(three).toMatchObject({ status: 0, stdout: one.stdout, stderr: one.stderr });
  expect(run('sweep verbs --threads 0').stderr).toContain('from 1 to 64, not "0"');
});

test('retrieval takes TREC documents, queries and judgements', () => {
  const { systems } = JSON.parse(
    truncated('retrieval trec --queries queries --qrels qrels --stemmer english'),
  );
  expect(systems.map(({ name, map }) => `${name} ${map}`)).toEqual(['none 0', 'english 1', 'truncate 1']);
});
