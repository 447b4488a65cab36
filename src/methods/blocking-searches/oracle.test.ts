import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inflectedWords, naiveLattice } from '../../../test/naive-lattice.ts';
import { corpusOf } from '../../corpus/corpus.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { findCic } from '../../lattice/cic.ts';
import { uninterrupted } from '../../support/task.ts';
import { SEARCHES_OF_2004 } from './method.ts';

/** Monson et al. 2004, §4.2, word for word: no closures and no budget. */
function literalSearch(words: string[], name: string, settings) {
  const { suffixes, stemsOf, parentsOf, rightOf, finalLetters } = naiveLattice(words);
  const size = (cic) => stemsOf(cic).length;
  const leftBlocked = (cic) =>
    size(cic) > settings['horiz-size'] && finalLetters(cic)[0].stems / size(cic) > settings['horiz-ratio'];
  function rightBlocked(cic) {
    let right = rightOf(cic);
    if (!right) return false;
    while (name !== 'right-blocking' && size(right) <= settings['horiz-size'] && rightOf(right))
      right = rightOf(right);
    return !leftBlocked(right);
  }
  const isBlocked = (cic) =>
    (/left|full/.test(name) && leftBlocked(cic)) || (/right|full/.test(name) && rightBlocked(cic));

  const seeds = suffixes.filter((suffix) => size([suffix]) > settings['l1-size']);
  const path = new Map(seeds.map((suffix) => [suffix, [suffix]]));
  const selected = [];
  const blocked = new Set();
  for (const [key, cic] of path) {
    if (isBlocked(cic)) blocked.add(key);
    else {
      const stems = size(cic);
      const passing = parentsOf(cic).filter(
        (parent) => parent.size >= settings['top-size'] && parent.size / stems > settings.ratio,
      );
      for (const parent of passing) path.set(parent.cic.join('.'), parent.cic);
      if (passing.length === 0 && cic.length > 1) selected.push(`${key} ${stems}`);
    }
  }
  return { selected: selected.sort(), blocked, reached: path };
}

const vertical = {
  'l1-size': fc.integer({ min: 0, max: 5 }),
  'top-size': fc.integer({ min: 2, max: 4 }),
  ratio: fc.constantFrom(0, 0.1, 0.2, 0.25, 1 / 3, 0.5, 0.75, 1),
};
const horizontal = {
  'horiz-ratio': fc.constantFrom(0.3, 0.4, 0.5, 0.6, 0.75),
  'horiz-size': fc.integer({ min: 0, max: 8 }),
};

describe.each(SEARCHES_OF_2004)('$name', (method) => {
  const thresholds = fc.record(method.name === 'vertical' ? vertical : { ...vertical, ...horizontal });

  async function check(words, settings) {
    const { model } = await new Workspace(corpusOf(words)).run(
      { method: method.name, settings },
      uninterrupted,
      method,
    );
    const literal = literalSearch(words, method.name, settings);
    const paradigms = await model.paradigms(uninterrupted);
    expect(paradigms.map(({ affixes, stemCount }) => `${affixes.join('.')} ${stemCount}`).sort()).toEqual(
      literal.selected,
    );
    expect(model.dropped().filter(({ affixes }) => !literal.blocked.has(affixes.join('.')))).toEqual([]);

    // The account of a CIC agrees, whether or not the search kept a route through it.
    const { parentsOf } = naiveLattice(words);
    const some = [...literal.reached.values()].filter((_, at, all) => at % Math.ceil(all.length / 4) === 0);
    for (const cic of some.flatMap((each) => [
      each,
      ...parentsOf(each)
        .slice(0, 2)
        .map(({ cic }) => cic),
    ])) {
      const key = cic.join('.');
      const isSelected = literal.selected.some((line) => line.startsWith(`${key} `));
      expect(model.search.account(findCic(model.lattice, cic)).outcome).toMatch(
        !literal.reached.has(key)
          ? 'unreached'
          : literal.blocked.has(key)
            ? 'dropped'
            : isSelected
              ? 'kept'
              : /passed|stopped/,
      );
    }

    // Each path is one that the literal search takes, a suffix at a time, and the tests shown bear it out.
    for (const { affixes, path, dropped } of [...paradigms.slice(-4), ...model.dropped().slice(0, 4)]) {
      const steps = model.search.steps(path);
      const last = steps.pop();
      expect(last).toMatchObject({ kind: dropped ? 'drop' : 'select', at: affixes });
      expect(steps.map(({ at }) => at.length)).toEqual(affixes.map((_, at) => at + 1));
      expect(steps.every(({ at }) => literal.reached.has(at.join('.')))).toBe(true);
      expect(steps.slice(0, -1).some(({ at }) => literal.blocked.has(at.join('.')))).toBe(false);
      expect(steps.flatMap(({ comparisons }) => comparisons).every(({ passed }) => passed)).toBe(true);
      if (dropped || last.candidates.length > 0)
        expect(last.comparisons.some(({ passed }) => !passed)).toBe(true);
    }
  }

  it('selects what the literal search does', async () => {
    await fc.assert(fc.property(inflectedWords(10, 6), thresholds, check), { numRuns: 100 });
  });

  it('does so where one stem is enough', async () => {
    const withOne = thresholds.map((settings) => ({ ...settings, 'top-size': 1 }));
    await fc.assert(fc.property(inflectedWords(3, 3), withOne, check), { numRuns: 30 });
  });
});
