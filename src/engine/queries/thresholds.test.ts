import { expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { METHODS } from '../../methods/methods.ts';
import { uninterrupted as task } from '../../support/task.ts';
import { Workspace } from '../run/workspace.ts';
import { histograms } from './thresholds.ts';

const forms = (stems: string, suffixes: string) =>
  stems.split(' ').flatMap((stem) => suffixes.split('.').map((suffix) => stem + suffix));

const words = [
  ...forms('walk jump read paint climb clean look talk work pull call', '.ing.s.ed'),
  ...forms('cat gun tree stone river cloud', '.s'),
  ...forms('bell fin mod pur ross nuev', 'a.o.as.os'),
  ...forms('cant habl mir lleg', 'ar.amos.aba.ado'),
];
const workspace = new Workspace(corpusOf(words));

async function runOf(method, settings = {}) {
  const run = await workspace.run({ method, settings });
  const { byParameter } = await histograms({ workspace, run, task });
  const total = (name, part) => byParameter[name].bars.reduce((sum, bar) => sum + bar[part], 0);
  const stage = (name) => run.model.stages.find((each) => each.name === name).count;
  return { run, byParameter, stage, counts: (name) => [total(name, 'passing'), total(name, 'all')] };
}

test('a setting with few values has a bar for each, and both directions are counted', async () => {
  const { byParameter } = await runOf('truncate', { 'stem-length': 5, direction: 'both' });
  const expected = Array.from({ length: 20 }, (_, at) => {
    const all = 2 * words.filter(({ length }) => length === at + 1).length;
    return { all, passing: at + 1 > 5 ? all : 0 };
  });
  expect(byParameter['stem-length'].bars).toEqual(expected);
});

test.each([0, 0.5, 2.2, 3])(
  'ParaMor’s counts are those of its search and filters, at an entropy of %d',
  async (entropy) => {
    const settings = {
      'shortest-word': 1,
      'cluster-size': 17,
      'stem-ratio': 0.6,
      'boundary-entropy': entropy,
    };
    const { run, counts, stage } = await runOf('paramor', settings);
    expect(counts('cluster-size')).toEqual([stage('Size filter'), stage('Clustering')]);
    expect(counts('boundary-entropy')).toEqual([stage('Cut too late'), stage('Cut too early')]);
    const { search } = run.model;
    const steps = Array.from({ length: search.pathCount }, (_, path) => search.steps(path)).flat();
    expect(counts('stem-ratio')[0]).toBe(steps.filter(({ kind }) => kind === 'climb').length);

    const early = await runOf('paramor', { ...settings, 'late-cut-filter': false });
    expect(early.counts('boundary-entropy')).toEqual([
      early.stage('Cut too early'),
      early.stage('Size filter'),
    ]);
  },
);

test('the other methods’ counts are those of their stages', async () => {
  const signatures = await runOf('signatures', { 'shortest-stem': 3 });
  expect(signatures.counts('fewest-stems')).toEqual([
    signatures.stage('Enough stems'),
    signatures.stage('Signatures'),
  ]);
  const harris = await runOf('harris', { 'successor-variety': 1, peak: 'none' });
  expect(harris.counts('predecessor-variety')).toEqual([harris.stage('Cuts'), harris.stage('Places')]);
  const moon = await runOf('moon', { 'smallest-cell': 0 });
  expect(moon.counts('significance')[0]).toBe(moon.run.model.stages[3].count);
  for (const [method, name] of [
    ['chi-square', 'fewest-stems'],
    ['full-blocking', 'l1-size'],
  ]) {
    const { counts, stage } = await runOf(method, { [name]: 5 });
    expect(counts(name)[0]).toBe(stage('Seeds'));
  }
});

test('every threshold in view has a histogram', async () => {
  const others = ['seed', 'sweeps', 'vocabulary-size', 'corpus-weight'];
  for (const { name, parameters } of METHODS) {
    const thresholds = parameters.filter(
      (each) => each.kind === 'number' && !each.advanced && !others.includes(each.name),
    );
    if (thresholds.length === 0) continue;
    const { byParameter } = await runOf(name);
    expect(Object.keys(byParameter), name).toEqual(
      expect.arrayContaining(thresholds.map((each) => each.name)),
    );
  }
});
