import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { vocabularyOf } from '../../corpus/vocabulary.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';
import { plainText } from '../phrase.ts';
import { AffixCounts } from './affix-counts.ts';
import { generateCandidates } from './candidates.ts';
import { joinSides, mergeOverlapping } from './clusters.ts';
import { testRule } from './rules.ts';

function corpusIn(documents) {
  const corpus = corpusOf(documents.flat());
  corpus.documents = documents.map((words, index) => ({
    name: `Text ${index + 1}`,
    words: words.map((word) => corpus.words.indexOf(word)),
    counts: words.map(() => 1),
    lines: [],
  }));
  return corpus;
}

async function counted(documents, scope) {
  const vocabulary = vocabularyOf(corpusIn(documents));
  const candidates = await generateCandidates(vocabulary, scope, uninterrupted);
  const counts = await AffixCounts.of(vocabulary.words, candidates, uninterrupted);
  const pair = (a, b) => counts.stemsWith(counts.idOf(a), counts.idOf(b)).length;
  return {
    stems: [...candidates.keys()],
    affixes: counts.affixes,
    count: (a) => counts.count(counts.idOf(a)),
    pair,
  };
}

const run = async (documents, settings) =>
  (await new Workspace(corpusIn(documents)).run({ method: 'moon', settings })).model;

describe('the examples of Moon et al. 2009', () => {
  it('finds the trunks and the one stem candidate of Figure 1', async () => {
    const figure = [['abd', 'ab', 'ac']];
    const { stems, affixes, count, pair } = await counted(figure, 'global');
    expect([stems, affixes]).toEqual([['ab'], ['', 'd']]);
    expect([count(''), count('d'), pair('', 'd')]).toEqual([1, 1, 1]);
    const { trunks } = (await run(figure)).details.moonWord('abd');
    expect(trunks.map(({ stem, branches, candidateIn }) => [stem, branches, candidateIn])).toEqual([
      ['a', ['b', 'bd', 'c'], 0],
      ['ab', ['', 'd'], 1],
    ]);
  });

  it('counts putt and bogey by document or once, and aardvark only globally (§4.1)', async () => {
    const documents = [
      ['putt', 'putts'],
      ['putt', 'putts'],
      ['bogey', 'bogeys'],
    ];
    const figures = ({ count, pair }) => [count(''), count('s'), pair('', 's')];
    // The paper's prose gives 2 for the pair under CandGen-D, where its formula gives 3.
    expect(figures(await counted(documents, 'document'))).toEqual([3, 3, 3]);
    expect(figures(await counted(documents, 'global'))).toEqual([2, 2, 2]);
    const apart = [['aardvark'], ['aardvarks']];
    expect((await counted(apart, 'document')).stems).toEqual([]);
    expect((await counted(apart, 'global')).stems).toEqual(['aardvark']);
  });

  it.each([
    { cells: [10273, 21853, 27120, 4119332], q: 352678, fails: undefined },
    { cells: [122, 132945, 936, 4044575], q: 239.132, fails: undefined },
    { cells: [2651, 1310, 1490, 150848], q: 65101.6, fails: undefined },
    { cells: [20, 12073, 198, 144008], q: 0.6317, fails: 'significance' },
  ])('gives χ² = $q as in Table 1', ({ cells, q, fails }) => {
    const test = testRule([cells.slice(0, 2), cells.slice(2)], { significance: 0.05, 'smallest-cell': 6 });
    expect(test.q / q).toBeCloseTo(1, 4);
    expect(test.fails).toBe(fails);
    if (fails) expect(test.p).toBeCloseTo(0.427, 3);
  });
});

it('joins prefix and suffix sets that share a word, and keeps the rest (§4.5)', async () => {
  const bySuffix = [[0, 1], [2, 3], [4], [5], [6], [7], [8]];
  const byPrefix = [[0, 4], [1, 5], [6, 7], [2], [3], [8]];
  expect(await joinSides(bySuffix, byPrefix, uninterrupted)).toEqual([
    [0, 1, 4],
    [0, 1, 5],
    [2, 3],
    [6, 7],
    [8],
  ]);
});

it('says when it has no documents to go by', async () => {
  const said = async (settings) => (await run([['ab', 'abs']], settings)).notices.map(plainText).join();
  expect(await said({})).toMatch(/one document/);
  expect(await said({ clustering: 'global' })).not.toMatch(/one document/);
});

const pairsOf = (items) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]));

function literalCandidates(trie) {
  const beginnings = new Set(trie.flatMap((word) => [...word].map((_, at) => word.slice(0, at + 1))));
  return [...beginnings]
    .map((stem) => ({
      stem,
      branches: trie.filter((w) => w.startsWith(stem)).map((w) => w.slice(stem.length)),
    }))
    .filter(({ branches }) => new Set(branches.map((branch) => branch[0])).size > 1)
    .filter(({ stem, branches }) => branches.every((branch) => branch.length < stem.length));
}

/** §4.1 to §4.4 by their formulas, with cliques grown by trying every affix. */
function literalSets(documents, settings) {
  const tries = (scope) => (scope === 'global' ? [[...new Set(documents.flat())]] : documents);
  const rows = tries(settings.candidates)
    .flatMap(literalCandidates)
    .map(({ branches }) => branches);
  const count = (...affixes) => rows.filter((row) => affixes.every((affix) => row.includes(affix))).length;
  const affixes = [...new Set(rows.flat())].sort();
  const isValid = ([a, b]) => {
    const [both, onlyA, onlyB] = [count(a, b), count(a) - count(a, b), count(b) - count(a, b)];
    return !testRule(
      [
        [both, onlyB],
        [onlyA, rows.flat().length - both - onlyA - onlyB],
      ],
      settings,
    ).fails;
  };
  const valid = new Set(
    pairsOf(affixes)
      .filter(isValid)
      .flatMap(([a, b]) => [`${a},${b}`, `${b},${a}`]),
  );
  const fits = (group, affix) => group.every((member) => valid.has(`${member},${affix}`));
  const groups = affixes
    .reduce((all, affix) => [...all, ...all.filter((g) => fits(g, affix)).map((g) => [...g, affix])], [[]])
    .filter((group) => group.length > 1 && !affixes.some((affix) => fits(group, affix)));

  const clustered = tries(settings.clustering).flatMap(literalCandidates);
  return [...new Set(clustered.map(({ stem }) => stem))].flatMap((stem) =>
    groups
      .map((group) => {
        const own = clustered.filter((candidate) => candidate.stem === stem);
        const paired = own.flatMap(({ branches }) =>
          pairsOf(branches.filter((b) => group.includes(b))).flat(),
        );
        return { stem, group, words: [...new Set(paired)].map((affix) => stem + affix).sort() };
      })
      .filter(({ words }) => words.length > 0),
  );
}

it('agrees with the formulas in all four variants', async () => {
  const word = fc.stringMatching(/^[pq][pqr]x?[abc]{0,2}$/);
  const texts = fc.array(fc.uniqueArray(word, { minLength: 1, maxLength: 40, size: 'max' }), {
    minLength: 2,
    maxLength: 4,
  });
  const scope = fc.constantFrom('global', 'document');
  const choices = fc.record({
    candidates: scope,
    clustering: scope,
    significance: fc.constantFrom(0.05, 0.5),
    'smallest-cell': fc.nat(2),
  });
  let setsSeen = 0;
  await fc.assert(
    fc.property(texts, choices, async (documents, settings) => {
      const expected = literalSets(documents, settings);
      setsSeen += expected.length;
      const { words } = corpusIn(documents);
      const model = await run(documents, settings);

      const clusters = (await model.clusters(uninterrupted)).filter(({ length }) => length > 1);
      expect(clusters.map((ids) => String(ids.map((id) => words[id]).sort())).sort()).toEqual(
        [...new Set(expected.map((set) => String(set.words)))].sort(),
      );
      const paradigms = await model.paradigms(uninterrupted);
      expect(
        paradigms.flatMap(({ affixes, stems }) => stems().map((stem) => `${stem} ${affixes}`)).sort(),
      ).toEqual(expected.map(({ stem, group }) => `${stem} ${group}`).sort());
      for (const word of words) {
        const stems = expected.filter((set) => set.words.includes(word) && set.stem !== word);
        expect(model.analyse(word)).toEqual([[...new Set(stems.map(({ stem }) => stem.length))].sort()]);
      }
    }),
  );
  expect(setsSeen).toBeGreaterThan(500);
});

it('merges the sets that share a word, directly or through others', async () => {
  const overlapping = fc.array(fc.uniqueArray(fc.nat(19), { minLength: 2, maxLength: 3 }), { maxLength: 12 });
  const sorted = (sets) => sets.map((ids) => String(ids.toSorted())).sort();
  await fc.assert(
    fc.property(overlapping, async (sets) => {
      const alone = Array.from({ length: 20 }, (_, id) => [id]);
      let expected = alone;
      for (const set of sets) {
        const touches = (ids) => ids.some((id) => set.includes(id));
        expected = [expected.filter(touches).flat(), ...expected.filter((ids) => !touches(ids))];
      }
      expect(sorted(await mergeOverlapping([...sets, ...alone], uninterrupted))).toEqual(sorted(expected));
    }),
  );
});
