import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inflectedWords, naiveLattice } from '../../../test/naive-lattice.ts';
import { hasShared, sharedList } from '../../../test/shared-data.ts';
import { pathsOf } from '../../../test/search-paths.ts';
import { corpusOf } from '../../corpus/corpus.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { chiSquare } from '../../support/chi-square.ts';
import { uninterrupted } from '../../support/task.ts';
import { plainText } from '../phrase.ts';
import { contingencyOf, criticalQ } from './association.ts';
import { chiSquareSearch } from './method.ts';

async function run(corpus, settings = {}) {
  const { model } = await new Workspace(corpus).run(
    { method: 'chi-square', settings },
    uninterrupted,
    chiSquareSearch,
  );
  const paradigms = await model.paradigms(uninterrupted);
  const stepsFrom = (seed) =>
    model.search.steps(pathsOf(model.search).findIndex((path) => path.seed === seed));
  return { model, stepsFrom, names: paradigms.map(({ affixes }) => affixes.join('.')) };
}

it.each([
  {
    suffix: 'as',
    alone: 404,
    together: 199,
    table: [
      [199, 1038],
      [205, 21508],
    ],
    q: 1551.87,
  },
  {
    suffix: 'tro',
    alone: 16,
    together: 2,
    table: [
      [2, 1235],
      [14, 21699],
    ],
    q: 1.587,
  },
])('fills the table of Monson 2004 for a and $suffix', ({ alone, together, table, q }) => {
  const observed = contingencyOf(
    { stemCount: 22950, sizeOf: () => alone },
    { stems: { length: 1237 } },
    { size: together },
  );
  expect(observed).toEqual(table);
  expect(chiSquare(observed).q).toBeCloseTo(q, 2);
});

it.each([
  [0.05, 3.841],
  [0.01, 6.635],
  [0.001, 10.828],
])('finds the tabulated critical value for %d', (level, q) => {
  expect(criticalQ(level)).toBeCloseTo(q, 3);
});

describe('the boundary search', () => {
  const stems = 'cit mir llam pas alt salt cant habl lav dud'.split(' ');
  const corpus = corpusOf(stems.flatMap((stem) => ['ado', 'ar', 'ó'].map((suffix) => stem + suffix)));
  const settings = { 'fewest-stems': 4, 'shortest-word': 1 };
  const story = (steps) => steps.map(({ kind, at }) => `${kind} ${at.join('.')}`);

  it('moves left when the stems end alike, and climbs on from there', async () => {
    const { names, stepsFrom } = await run(corpus, settings);
    expect(names).toEqual(['ado.ar.ó']);
    expect(story(stepsFrom('do')).slice(0, 4)).toEqual(['seed do', 'climb do.r', 'stop do.r', 'move ado.ar']);
    expect(plainText(stepsFrom('do')[3].reason)).toMatch(
      /entropy of 0.00, not above 1.5 \(10 of 10 end in a\)/,
    );
  });

  it('moves right when the suffixes begin alike', async () => {
    const { stepsFrom } = await run(corpus, settings);
    expect(story(stepsFrom('tado')).slice(2, 5)).toEqual([
      'climb tado.tar.tó',
      'stop tado.tar.tó',
      'move ado.ar.ó',
    ]);
  });

  it('can be switched off', async () => {
    const { names } = await run(corpus, { ...settings, 'boundary-search': false });
    expect(names).toEqual(['ado.ar.ó', 'do.r', 'tado.tar.tó']);
  });
});

it('takes the step that counting every stem would take', async () => {
  const thresholds = fc.record({
    'fewest-stems': fc.integer({ min: 2, max: 4 }),
    'stem-ratio': fc.constantFrom(0, 0.25, 0.5),
    'boundary-entropy': fc.constantFrom(0.5, 1.2),
  });
  let climbs = 0;
  const property = fc.property(inflectedWords(16, 6), thresholds, async (words, settings) => {
    const { model, names } = await run(corpusOf(words), {
      ...settings,
      significance: 0.05,
      bonferroni: false,
      'shortest-word': 1,
    });
    const naive = naiveLattice(words);
    function tested(cic, { added, size }) {
      const own = naive.stemsOf(cic);
      const count = (adheres, takes) =>
        naive.stems.filter(
          (stem) => own.includes(stem) === adheres && naive.words.has(stem + added) === takes,
        ).length;
      const observed = [true, false].map((adheres) => [count(adheres, true), count(adheres, false)]);
      const { q, positive } = chiSquare(observed);
      const passes =
        positive &&
        q > 3.85 &&
        size >= settings['fewest-stems'] &&
        size / own.length > settings['stem-ratio'];
      return { affixes: cic, added, observed, q, passes };
    }
    const bestFrom = (cic) =>
      naive
        .parentsOf(cic)
        .map((parent) => tested(cic, parent))
        .filter(({ passes }) => passes)
        .sort((a, b) => b.q - a.q || (a.added < b.added ? -1 : 1))[0];

    const paths = pathsOf(model.search);
    expect(names.toSorted()).toEqual(paths.flatMap(({ kept, end }) => (kept ? end.join('.') : [])).sort());
    paths.forEach(({ end, kept }, path) => {
      const steps = model.search.steps(path);
      expect(steps.at(-1).at).toEqual(end);
      expect(steps.at(-1).kind === 'select').toBe(kept);
      steps.forEach(({ kind, at, contingency }, index) => {
        if (kind === 'climb') expect(bestFrom(steps[index - 1].at)).toMatchObject(contingency);
        if (kind === 'climb') climbs++;
        if (kind !== 'select') return;
        expect(bestFrom(at)).toBeUndefined();
        expect(naive.entropyOf(at)).toBeGreaterThan(settings['boundary-entropy']);
      });
    });
  });
  await fc.assert(property, { numRuns: 60 });
  expect(climbs).toBeGreaterThan(200);
});

it('ends where each of many stems lacks a different suffix', async () => {
  const letters = Array.from({ length: 60 }, (_, at) => String.fromCharCode(0x4e00 + at));
  const words = letters.flatMap((stem) =>
    letters.filter((other) => other !== stem).map((suffix) => stem + suffix),
  );
  const { names } = await run(corpusOf(words), { 'shortest-word': 1 });
  // A CIC of n suffixes has 60 − n stems, and needs 5.
  expect(new Set(names.map((name) => name.split('.').length))).toEqual(new Set([55]));
});

describe.skipIf(!hasShared)('on Spanish', () => {
  it.each(['spa-news', 'spa-50k'])('selects the nouns, the adjectives and -ar verbs of %s', async (list) => {
    const { names } = await run(sharedList(`data/corpora/${list}.list`));
    expect(names.slice(0, 10)).toEqual(
      expect.arrayContaining(['.s', 'a.as.o.os', expect.stringMatching(/\.ado\..*\.ar\..*\.ó$/)]),
    );
  });
});
