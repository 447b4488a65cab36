import { describe, expect, test } from 'vitest';
import { hasShared, sharedList, sharedText } from '../../../../test/shared-data.ts';
import { corpusOf } from '../../../corpus/corpus.ts';
import { halfOf } from '../../../evaluation/held-out.ts';
import { readKey } from '../../../formats/keys/read-key.ts';
import { METHODS, methodNamed } from '../../../methods/methods.ts';
import { completeSettings } from '../../../methods/parameters.ts';
import { Workspace } from '../../run/workspace.ts';
import { axisOver, gridOf, parseAxis } from './axes.ts';
import { findBest } from './find-best.ts';
import { createMeasurer } from './measure.ts';
import { Schedule, sweep } from './sweep.ts';
import { sweepLines } from './table.ts';

const paramor = methodNamed('paramor');

function prepare(corpus, method, varied, scoring?, settings?) {
  const axes = varied.map((text) => parseAxis(methodNamed(method), text));
  return { axes, threads: [createMeasurer(new Workspace(corpus), { run: { method, settings }, scoring })] };
}

describe('axes', () => {
  test.each([
    ['stem-ratio=0.1:0.5:5', [0.1, 0.2, 0.3, 0.4, 0.5]],
    ['shortest-word=3:1', [1, 2, 3]],
    ['vocabulary-size=100:10000:3', [100, 1000, 10000]],
    ['cluster-size=5,37', [5, 37]],
    ['size-filter', [false, true]],
  ])('%s', (text, values) => expect(parseAxis(paramor, text).values).toEqual(values));

  test.each([
    ['ratio', 'has no setting "ratio"'],
    ['stem-ratio=0:2', 'from 0 to 1'],
    ['stem-ratio=0:1:x', 'steps of stem-ratio'],
  ])('%s is refused', (text, message) => expect(() => parseAxis(paramor, text)).toThrow(message));

  test('a length in letters skips no value near its default', () =>
    expect(parseAxis(methodNamed('truncate'), 'stem-length').values).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
    ]));

  test.each(METHODS)('every default axis of $name is valid, and an even one holds the default', (method) => {
    for (const parameter of method.parameters) {
      const { name, values } = axisOver(parameter);
      expect(values.length).toBeGreaterThan(1);
      for (const value of values) completeSettings(method, { [name]: value });
      if (!parameter.logarithmic) expect(values).toContain(parameter.default);
    }
  });
});

test.each(['a', 'b'])('the schedule seldom changes the costly parameter, be it %s', (costly) => {
  const axes = ['a', 'b'].map((name) => ({ name, values: [...Array(10).keys()] }));
  const cells = gridOf(axes);
  const schedule = new Schedule(axes, cells);
  const [cached, taken] = [[], []];
  let recomputed = 0;
  for (let thread = 0, turn; (turn = schedule.next(thread)); thread = 1 - thread) {
    const isCached = cached[thread] === cells[turn.cell][costly];
    cached[thread] = cells[turn.cell][costly];
    if (!isCached) recomputed++;
    taken.push(turn.cell);
    turn.finished(isCached ? 1 : 10);
  }
  expect(taken.sort((a, b) => a - b)).toEqual([...cells.keys()]);
  expect(recomputed).toBeLessThanOrEqual(15);
});

describe('on words whose stems have four letters', () => {
  const stems = 'walk talk jump kick lift push pull melt work turn'.split(' ');
  const forms = stems.flatMap((stem) => ['ed', 'ing'].map((suffix) => [stem, suffix]));
  const corpus = corpusOf(forms.map((morphs) => morphs.join('')));
  const keyOf = (analyses) =>
    readKey('key', analyses.map((morphs) => `${morphs.join('')}\t${morphs.join(' ')}`).join('\n'));
  const { name } = methodNamed('truncate').parameters[0];

  test('a sweep gives a line for each cell, with or without a key', async () => {
    const linesFor = async (scoring?) => {
      const { axes, threads } = prepare(corpus, 'truncate', [`${name}=4,6`], scoring);
      return sweepLines(axes, await sweep(axes, threads)).map((line) => line.split('\t').join(' '));
    };
    expect(await linesFor({ key: keyOf(forms), metric: 'bpr' })).toEqual([
      `${name} precision recall f1 paradigms coverage cuts-per-word`,
      '4 1 1 1 1 1 1',
      expect.stringMatching(/^6 0.5 0 0 \d+ 0.5 0.5$/),
    ]);
    expect((await linesFor()).slice(0, 2)).toEqual([`${name} paradigms coverage cuts-per-word`, '4 1 1 1']);
  });

  test('tuning follows one half of the key, and is judged on the other', async () => {
    const misleading = forms.map((morphs) => {
      const word = morphs.join('');
      return halfOf(word) === 'tuning' ? morphs : [word.slice(0, 2), word.slice(2)];
    });
    const { axes, threads } = prepare(corpus, 'truncate', [`${name}=1:5`], {
      key: keyOf(misleading),
      metric: 'bpr',
    });
    const { start, best } = await findBest({ [name]: 2 }, axes, threads);
    expect(start).toMatchObject({ tuning: { f1: 0 }, heldOut: { f1: 1 } });
    expect(best).toMatchObject({ settings: { [name]: 4 }, tuning: { f1: 1 }, heldOut: { f1: 0 } });
    expect(best.tuning.items + best.heldOut.items).toBe(forms.length);
  });
});

describe.skipIf(!hasShared)('the papers’ own sweeps', () => {
  async function against(list, method, varied, settings?) {
    const scoring = {
      key: readKey('classes', sharedText('data/paradigms/spa.classes')),
      metric: 'paradigms',
    };
    const { axes, threads } = prepare(sharedList(`data/corpora/${list}`), method, varied, scoring, settings);
    return sweep(axes, threads);
  }

  test('Figure 3 of 2007: as the size threshold rises, clusters fall fast and suffix recall slowly', async () => {
    const settings = { 'length-limit': false, 'early-cut-filter': false, 'late-cut-filter': false };
    const cells = await against('spa-50k.list', 'paramor', ['cluster-size=10,37,150'], settings);
    const clusters = cells.map(({ paradigms }) => paradigms);
    const recalls = cells.map(({ scores }) => scores.figures.suffixRecall);
    for (const falling of [clusters, recalls]) expect(falling).toEqual(falling.toSorted((a, b) => b - a));
    expect(clusters[1] / clusters[0]).toBeLessThan(0.25);
    expect(recalls[1] / recalls[0]).toBeGreaterThan(0.9);
    expect(recalls[2]).toBeGreaterThan(0.5);
  });

  test('a search of 2004 passes that paper’s F1 of 0.5', async () => {
    const cells = await against('spa-news.list', 'full-blocking', ['l1-size']);
    expect(Math.max(...cells.map(({ scores }) => scores.f1))).toBeGreaterThan(0.5);
  });
});
