import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { inflectedWords, naiveLattice } from '../../../../test/naive-lattice.ts';
import { SEARCH_SETTINGS } from '../../../../test/search-paths.ts';
import { corpusOf } from '../../../corpus/corpus.ts';
import { chainOf } from '../../../engine/browse/chain.ts';
import { neighbourhood } from '../../../engine/browse/scene.ts';
import { Workspace } from '../../../engine/run/workspace.ts';
import { EVERY_WORD } from '../../../lattice/lattice.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import { METHODS } from '../../../methods/methods.ts';
import { plainText } from '../../../methods/phrase.ts';
import { formatComparison } from '../../../methods/trace.ts';
import { linkKey, pathMarks, pathNodes } from '../../features/search-path/path-marks.ts';
import { clusterPicture } from './cluster-picture.ts';
import { layOutNeighbourhood } from './layout.ts';

// The sentence is read as text, as a user would read it, and held against what is drawn beside it.

const numbersIn = (text) =>
  (text.match(/\d[\d,]*(\.\d+)?/g) ?? []).map((each) => Number(each.replaceAll(',', '')));
const cicsIn = (phrase) => phrase.flatMap((part) => (part.kind === 'cic' ? formatAffixes(part.affixes) : []));

function expectNumbersOf(label, sentence) {
  const said = numbersIn(sentence);
  for (const drawn of numbersIn(label))
    expect(
      said.some((each) => Math.abs(each - drawn) < (drawn >= 100 ? 0.51 : 0.011)),
      `${label} in "${sentence}"`,
    ).toBe(true);
}

const BADGES = [
  [/^(Stop and select|Select) /, '✓ selected', 'taken'],
  [/^Block /, '✕ blocked', 'dropped'],
  [/^Drop /, '✕ dropped', 'dropped'],
  [/^Abandon /, 'abandoned', 'taken'],
  [/^(Stop|Nothing new|The chain ends)/, 'stops', 'taken'],
  [/^(Start|Climb|Move)/, undefined, 'taken'],
];

function checkLatticeStep(lattice, steps, index, closedOnly) {
  const step = steps[index];
  const [headline, reason] = [plainText(step.headline), plainText(step.reason)];
  const here = formatAffixes(step.at);
  const scene = neighbourhood(lattice, {
    path: pathNodes(steps),
    open: [{ affixes: step.at }],
    visited: [],
    closedOnly,
  });
  const marks = pathMarks(steps, index);
  const drawn = new Map(
    scene.nodes.flatMap((node) => (node.near || marks.nodes.has(node.key) ? [[node.key, node]] : [])),
  );
  const links = new Map(scene.links.map((link) => [linkKey(link.from, link.to), link]));

  for (const key of [here, ...cicsIn([...step.headline, ...step.reason])])
    expect([...drawn.keys()], reason).toContain(key);
  const [, badge, mark] = BADGES.find(([pattern]) => pattern.test(headline));
  expect([marks.verdict?.text, marks.nodes.get(here)], headline).toEqual([badge, mark]);
  for (const { affixes, stems } of step.candidates)
    expect(drawn.get(formatAffixes(affixes))?.stemCount ?? stems).toBe(stems);

  if (step.kind === 'climb' || step.kind === 'move') {
    const from = formatAffixes(steps[index - 1].at);
    expect(links.get(linkKey(from, here)).kind).toBe(step.kind === 'climb' ? 'adds' : 'moves');
    expect(marks.links.get(linkKey(from, here)).mark).toBe('taken');
    if (step.kind === 'climb') expectNumbersOf(marks.links.get(linkKey(from, here)).label, reason);
    else
      expect(links.get(linkKey(from, here)).to === here).toBe(
        /to the right/.test(headline) === (lattice.vocabulary.direction === 'suffix'),
      );
  }
  if (step.kind === 'climb') expect(step.comparisons.filter(({ passed }) => !passed)).toEqual([]);

  const red = [...marks.links].filter(([, link]) => link.mark === 'refused' || link.mark === 'preferred');
  if (['seed', 'climb', 'move'].includes(step.kind) || step.continuesAs !== undefined)
    expect(red).toEqual([]);
  if (/best parent adds .* but|No parent passes|can move \d/.test(reason))
    expect(red, reason).toHaveLength(1);
  for (const [key, { mark, label }] of red) {
    expect(links.has(key), key).toBe(true);
    if (mark === 'refused' && links.get(key).kind === 'moves') continue;
    // What is red is the test that failed, and its numbers are those of the sentence and of the failed chip.
    expectNumbersOf(label, reason);
    expect(label).toBe(formatComparison(step.comparisons.find(({ passed }) => !passed)));
  }
  for (const { verdict, test, score } of step.candidates) {
    expect(test?.passed ?? true).toBe(verdict === 'taken' || verdict === 'passed');
    if (verdict === 'passed' && step.kind === 'drop')
      expect(step.comparisons.filter(({ passed, value }) => !passed && value === score)).toEqual([]);
  }

  // A neighbour across the boundary lies on the side that the sentence names.
  const { cells } = layOutNeighbourhood(scene);
  if (step.kind === 'drop')
    for (const { affixes } of step.candidates.filter(({ verdict }) => verdict === 'blocks')) {
      const isFurtherRight = affixes.join('').length < step.at.join('').length;
      if (step.at.length === 1 && step.candidates.length === 1)
        expect(cells.get(formatAffixes(affixes)).column > cells.get(here).column).toBe(isFurtherRight);
    }
  return red.map(([key, { mark }]) => `${step.kind}: ${mark} ${links.get(key).kind}`);
}

function checkClusterStep(steps, index, picture, clusters) {
  const step = steps[index];
  const [headline, reason] = [plainText(step.headline), plainText(step.reason)];
  const members = picture.groups.flatMap((group) => group.members);
  const votes = members.flatMap(({ vote }) => vote ?? []);
  expect(picture.affixes).toEqual([...new Set(members.flatMap(({ affixes }) => affixes))].sort());
  const drawn = [...members, ...picture.groups, ...votes.map(({ beside = [] }) => ({ affixes: beside }))];
  for (const key of cicsIn([...step.headline, ...step.reason]))
    expect(drawn.map(({ affixes }) => formatAffixes(affixes))).toContain(key);

  const news = picture.groups.filter(({ isNew }) => isNew);
  if (step.kind === 'merge') {
    const [, large, small] = /has (\d+) large and (\d+) small/.exec(reason);
    expect(members).toHaveLength(Number(large) + Number(small));
    expect(news).toEqual([picture.groups.at(-1)]);
    expect(news[0].members).toHaveLength(Number(/cluster of (\d+)/.exec(headline)?.[1] ?? 1));
    expectNumbersOf(news[0].cosine.toFixed(2), reason);
    return ['merge: cluster'];
  }
  expect(news).toEqual([]);
  expect(clusters).toContain(
    members
      .map(({ affixes }) => formatAffixes(affixes))
      .sort()
      .join(' '),
  );
  expect(picture.verdict.isKept).toBe(/passes/.test(headline));
  for (const { passed } of step.comparisons) expect(passed).toBe(picture.verdict.isKept);
  const counted = /(\d+) of its (\d+) CICs( have a better)?/.exec(reason);
  if (counted) {
    const verdict = counted[3] ? 'failed' : 'passed';
    expect([votes.filter((vote) => vote.verdict === verdict).length, votes.length]).toEqual(
      counted.slice(1, 3).map(Number),
    );
  } else if (picture.verdict.test) expectNumbersOf(formatComparison(picture.verdict.test), reason);
  return [`${step.kind}: ${counted ? 'vote' : picture.verdict.test ? 'one test' : 'no test'}`];
}

const CLIMBS = ['seed', 'climb', 'select', 'stop', 'select: refused adds', 'stop: refused adds'];
const BLOCKS = [...CLIMBS, 'drop', 'drop: preferred moves'];
const KINDS = {
  paramor: [
    ...CLIMBS,
    'merge: cluster',
    'keep: vote',
    'keep: one test',
    'keep: no test',
    'drop: vote',
    'drop: one test',
  ],
  vertical: CLIMBS,
  'chi-square': [...CLIMBS, 'move', 'drop', 'drop: refused moves', 'select: refused moves'],
};

it.each(Object.keys(SEARCH_SETTINGS))(
  'draws what the sentence says, at every kind of step of %s',
  async (method) => {
    const met = new Set();
    const property = fc.property(
      inflectedWords(20, 7),
      SEARCH_SETTINGS[method],
      fc.boolean(),
      async (words, settings, closedOnly) => {
        const { model } = await new Workspace(corpusOf(words)).run({ method, settings });
        const { search, lattice } = model;
        const clusters = [...(await model.paradigms()), ...model.dropped()].map(({ schemes }) =>
          schemes?.()
            .map(({ affixes }) => formatAffixes(affixes))
            .sort()
            .join(' '),
        );
        for (let path = 0; path < search.pathCount; path += Math.ceil(search.pathCount / 10)) {
          const steps = search.steps(path);
          steps.forEach((step, index) => {
            const picture = clusterPicture(steps, index, search.summary(path).endStems);
            expect(picture !== undefined).toBe(/^(Merge|The cluster)/.test(plainText(step.headline)));
            const kinds = picture
              ? checkClusterStep(steps, index, picture, clusters)
              : [step.kind, ...checkLatticeStep(lattice, steps, index, closedOnly)];
            for (const kind of kinds) met.add(kind);
          });
        }
      },
    );
    await fc.assert(property, { numRuns: method in KINDS && method !== 'vertical' ? 40 : 12 });
    expect([...met].sort()).toEqual((KINDS[method] ?? BLOCKS).toSorted());
  },
);

it('leaves out no search', () => {
  const searches = METHODS.filter(({ family }) => family === 'Lattice searches');
  expect(searches.map(({ name }) => name).sort()).toEqual(Object.keys(SEARCH_SETTINGS).sort());
});

it('draws a chain up to the last CIC that has stems', async () => {
  await fc.assert(
    fc.property(inflectedWords(8, 6), async (words) => {
      const { suffixes, stemsOf } = naiveLattice(words);
      const lattice = await new Workspace(corpusOf(words)).lattice('suffix', EVERY_WORD);
      const affixes = [...suffixes.slice(0, 6), 'zz'];
      const steps = chainOf(lattice, affixes);
      steps.forEach((step, index) => {
        checkLatticeStep(lattice, steps, index, false);
        const below = steps[index - 1]?.at ?? [];
        const sizes = affixes.flatMap((affix) =>
          below.includes(affix) ? [] : stemsOf([...below, affix]).length,
        );
        expect(step.kind === 'stop' ? 0 : stemsOf(step.at).length).toBe(Math.max(...sizes));
      });
    }),
    { numRuns: 15 },
  );
});
