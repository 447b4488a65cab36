import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inflect, inflectedWords } from '../../../test/naive-lattice.ts';
import { SEARCH_SETTINGS } from '../../../test/search-paths.ts';
import { corpusOf } from '../../corpus/corpus.ts';
import { cicOf, parentOf, parentsOf } from '../../lattice/cic.ts';
import { formatAffixes } from '../../lattice/notation.ts';
import { METHODS } from '../../methods/methods.ts';
import { uninterrupted } from '../../support/task.ts';
import { createEngine } from '../library.ts';
import { Workspace } from '../run/workspace.ts';
import { describeAccount } from './describe-account.ts';
import { affixesOf } from './describe-cic.ts';

/** Seven adjectives, of which four have an adverb, and three nouns. */
const engine = createEngine(
  corpusOf([
    ...inflect('blanc negr alt baj ric lind fri', 'a as o os'),
    ...inflect('libr gat pat', 'o os'),
    ...inflect('alt baj ric', 'ísimo'),
  ]),
);
const accountOf = async (cic, settings = {}) =>
  (
    await engine.run({ method: 'paramor', settings: { 'shortest-word': 1, 'cluster-size': 4, ...settings } })
  ).account(cic);

describe('ParaMor’s account of a CIC', () => {
  it('names the nearest path, the step at which it turned away and the rival that won', async () => {
    const { outcome, path, story } = await accountOf('a.o');
    expect([outcome, path.seed, path.step]).toEqual(['unreached', 'a', 2]);
    expect(story.join(' ')).toMatch(/turned away, to a\.as\. The rival as won, as it keeps 7 of 7 stems/);
  });

  it('follows a path that goes on to where it ends', async () => {
    const { outcome, story, change } = await accountOf('o.os');
    expect(outcome).toBe('passed');
    expect(story.join(' ')).toContain('It ends at a.as.o.os (kept).');
    // The step up keeps 7 of 10 stems.
    expect(change).toMatchObject({ setting: 'stem-ratio', value: 0.7, outcome: 'kept' });
  });

  it('names the filter that dropped it, and the threshold that would keep it', async () => {
    expect(await accountOf('a.as.o.os', { 'cluster-size': 100 })).toMatchObject({
      outcome: 'dropped',
      fate: 'Dropped: size filter',
      cluster: ['a', 'as', 'o', 'os'],
      change: { setting: 'cluster-size', value: 28, outcome: 'kept' },
    });
  });

  it('says when no path can start', async () => {
    const { story, path, change } = await accountOf('ca.co');
    expect([story[0], path, change]).toEqual([
      'No path starts from any of its suffixes. Even ca has 2 stems, and a seed needs at least 3.',
      null,
      null,
    ]);
  });
});

it.each(METHODS.map(({ name }) => name))('%s has an account of a CIC', async (method) => {
  const result = await engine.run({ method });
  const { story, paradigm } = await result.account('a.as');
  const holders = (await result.paradigms()).filter(
    ({ affixes, direction }) => direction === 'suffix' && affixes.includes('a') && affixes.includes('as'),
  );
  expect(story.length).toBeGreaterThan(0);
  expect(paradigm !== null).toBe(holders.length > 0);
});

const namesOf = (paradigms) =>
  paradigms.flatMap((each) => each.schemes?.() ?? each).map(({ affixes }) => formatAffixes(affixes));

it.each(Object.keys(SEARCH_SETTINGS))(
  'agrees with the result of %s, and with a run at the value that it suggests',
  async (method) => {
    const outcomes = new Set();
    let changes = 0;
    const property = fc.property(inflectedWords(16, 6), SEARCH_SETTINGS[method], async (words, settings) => {
      const keptWith = async (change) =>
        namesOf(
          await (
            await new Workspace(corpusOf(words)).run({ method, settings: { ...settings, ...change } })
          ).model.paradigms(uninterrupted),
        );
      const workspace = new Workspace(corpusOf(words));
      const run = await workspace.run({ method, settings });
      const { lattice, search } = run.model;
      const kept = await keptWith({});
      const seed = cicOf(lattice, [1]);
      const cics = [
        ...[
          seed,
          ...parentsOf(lattice, seed)
            .slice(0, 3)
            .map(({ suffix }) => parentOf(lattice, seed, suffix)),
        ],
        ...Array.from({ length: Math.min(5, search.pathCount) }, (_, path) => search.routeOf(path).at(-1)),
      ];
      for (const { suffixes } of cics) {
        const affixes = affixesOf(lattice, suffixes);
        const name = formatAffixes(affixes);
        const { outcome, path, change } = await describeAccount(
          workspace,
          run,
          lattice,
          affixes,
          uninterrupted,
        );
        outcomes.add(outcome);
        expect(outcome === 'kept').toBe(kept.includes(name));
        if (path) {
          const route = search.steps(path.number - 1).map(({ at }) => formatAffixes(at));
          expect(route.length).toBeGreaterThanOrEqual(path.step);
          expect(route.includes(name)).toBe(outcome !== 'unreached');
        }
        if (!change) continue;
        changes++;
        expect((await keptWith({ [change.setting]: change.value })).includes(name)).toBe(
          change.outcome === 'kept',
        );
      }
    });
    await fc.assert(property, { numRuns: /blocking|vertical/.test(method) ? 10 : 30 });
    expect([...outcomes]).toEqual(expect.arrayContaining(['unreached', 'passed', 'kept']));
    expect(changes).toBeGreaterThan(10);
  },
);
