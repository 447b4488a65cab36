import { type Cic, cicOf, keyOf, type Parent, stemsTaking, suffixTexts } from '../../lattice/cic.ts';
import { isSubset } from '../../lattice/closed.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import {
  type Account,
  type Comparison,
  firstFailed,
  formatComparison,
  holds,
  type Lever,
  relationOf,
  type Search,
  type Step,
} from '../trace.ts';
import { mentionCic } from './cic-search.ts';

// What became of a CIC: the parts that all searches share, and the whole for those that never fork.

/** A search's tests, to be put to steps that it did not take. */
export interface Tests {
  lattice: Lattice;
  ofSeed(suffix: number): Comparison;
  ofParent(child: Cic, parent: Parent): Comparison[];
  /** What ranks parents, where that is not their size: "Q is 19.5". */
  rankOf?(child: Cic, parent: Parent): string;
}

export const NOT_REACHED = { outcome: 'unreached', fate: 'Not reached' } as const;
export const PASSED_THROUGH = { outcome: 'passed', fate: 'Passed through' } as const;

const OTHER_WAY = { '>': '≥', '≥': '>', '<': '≤', '≤': '<' } as const;

/** If value > threshold is true now, a threshold ≥ value makes it false; and so on. */
export const leversOf = (tests: readonly Comparison[]): Lever[] =>
  tests.flatMap((test) =>
    test.parameter
      ? { parameter: test.parameter, needs: OTHER_WAY[relationOf(test)], bound: test.value }
      : [],
  );

export const failed = (tests: readonly Comparison[]): Comparison[] => tests.filter(({ passed }) => !passed);

/** The parents of `from` that lie on the way to `goal`, largest first. */
export const parentsTowards = (lattice: Lattice, from: Cic, goal: Cic): Parent[] =>
  goal.suffixes
    .filter((suffix) => !from.suffixes.includes(suffix))
    .map((suffix) => ({ suffix, size: stemsTaking(lattice, from.stems, suffix).length }))
    .sort((a, b) => b.size - a.size || lattice.compareSuffixes(a.suffix, b.suffix));

const failing = (test: Comparison) =>
  `${test.label[0].toLowerCase()}${test.label.slice(1)}, ${formatComparison(test)}`.replace(/^q,/, 'Q,');

function keeps({ rankOf, ofParent }: Tests, from: Cic, parent: Parent): string {
  const share = parent.size / from.stems.length;
  const threshold = ofParent(from, parent).find(({ value }) => value === share)?.threshold ?? 0;
  const rank = rankOf?.(from, parent) ?? formatAgainst(share, threshold);
  return `${formatCount(parent.size)} of ${plural(from.stems.length, 'stem')} (${rank})`;
}

/** A step towards the CIC that the search did not take. */
export function stepNotTaken(tests: Tests, from: Cic, parent: Parent): Phrase {
  const test = firstFailed(tests.ofParent(from, parent));
  return say`Adding ${mention.affix(tests.lattice.suffixText(parent.suffix))} would keep ${keeps(tests, from, parent)}, which
    ${test ? `fails a test: ${failing(test)}` : 'passes every test, but a path takes only its best parent'}.`;
}

/** For a CIC none of whose suffixes starts a path. */
export function withoutSeed({ lattice, ofSeed }: Tests, { suffixes }: Cic): Account {
  const test = ofSeed(suffixes[0]);
  const { affix, affixes } = termsOf(lattice);
  const needs = `a seed needs ${test.needs === '>' ? 'more than' : 'at least'} ${test.threshold}`;
  const has = say`${mention.affix(lattice.suffixText(suffixes[0]))} has ${plural(test.value, 'stem')}, and ${needs}`;
  return {
    ...NOT_REACHED,
    events: [
      suffixes.length === 1
        ? say`No path starts from this ${affix}: ${has}.`
        : say`No path starts from any of its ${affixes}. Even ${has}.`,
    ],
    levers: leversOf([test]),
  };
}

type Paths = Omit<Search, 'account'>;

const pathName = (search: Paths, path: number): Phrase =>
  say`${formatCount(path + 1)}, from ${mention.affix(search.summary(path).seed)}`;

const isAt = (affixes: readonly string[]) => (step: Step) => step.at.join('\n') === affixes.join('\n');

/** Where a path ends, following it into any earlier path that it meets. */
function ending(search: Paths, path: number): Phrase {
  const met = search.steps(path).at(-1)?.continuesAs;
  if (met !== undefined) return ending(search, met);
  const { end, fate } = search.summary(path);
  return say`It ends at ${mention.cic(end)} (${fate.toLowerCase()}).`;
}

function mergeEvent(merges: Step[]): Phrase {
  const others = merges.flatMap(({ candidates }) => candidates);
  const cluster = merges.at(-1)?.cluster;
  if (!cluster) return say`It merged with no other CIC, and is a cluster of its own.`;
  const partners = others.length === 1 ? mention.cic(others[0].affixes) : `${others.length} other CICs`;
  return say`It was merged with ${partners} into the cluster ${mention.cic(cluster)}.`;
}

/** The steps that follow the arrival, for a path that goes no further. */
function verdicts(search: Paths, steps: Step[]): Phrase[] {
  const ofKind = (kind: Step['kind']) => steps.filter((step) => step.kind === kind);
  const [passes, drops] = [ofKind('keep'), ofKind('drop')];
  return [
    ...ofKind('stop').map(({ reason }) => say`The climb stopped there. ${reason}`),
    ...ofKind('select').map(({ reason }) => say`It was selected. ${reason}`),
    ...(search.leaderOf && ofKind('select').length > 0 ? [mergeEvent(ofKind('merge'))] : []),
    ...drops.map(({ cluster, headline, reason }) =>
      cluster ? say`${headline} ${reason}` : say`It was dropped. ${reason}`,
    ),
    ...(passes.length > 0 && drops.length === 0
      ? [say`The cluster passed every filter, and is a paradigm.`]
      : []),
  ];
}

function reached(search: Paths, path: number, affixes: string[]): Account {
  const steps = search.steps(path);
  const arrival = steps.findIndex(isAt(affixes));
  const arrives =
    arrival === 0
      ? say`It is the seed of path ${formatCount(path + 1)}.`
      : say`Path ${pathName(search, path)}, reached it at step ${arrival + 1}.`;
  const later = steps.slice(arrival + 1);
  const leaves = later.find((step) => !isAt(affixes)(step));
  if (leaves) {
    const goes = leaves.kind === 'climb' ? 'climbed on' : 'moved the boundary';
    return {
      ...PASSED_THROUGH,
      events: [
        arrives,
        say`The path ${goes}, to ${mention.cic(leaves.at)}. ${leaves.reason}`,
        ending(search, path),
      ],
      path,
      step: steps.indexOf(leaves),
      levers: affixes.length > 1 ? leversOf(leaves.comparisons) : [],
    };
  }
  const { name, kind } = search.fateOf(path);
  const last = steps[steps.length - 1];
  const ofNeighbours =
    last.kind === 'drop' && !last.cluster ? last.candidates.flatMap(({ test }) => test ?? []) : [];
  return {
    outcome: kind === 'kept' || kind === 'stopped' ? kind : 'dropped',
    fate: name,
    events: [arrives, ...verdicts(search, later)],
    path,
    step: kind === 'kept' ? steps.findIndex((step) => step.kind === 'select') : steps.length - 1,
    cluster: last.cluster,
    levers: leversOf(
      kind === 'kept'
        ? steps.flatMap((step) => step.comparisons)
        : failed([...last.comparisons, ...ofNeighbours]),
    ),
  };
}

function turnedAway(search: Paths, tests: Tests, path: number, from: Cic, wanted: Parent): Account {
  const { lattice } = tests;
  const steps = search.steps(path);
  const affixes = suffixTexts(lattice, from.suffixes);
  const step = steps.findIndex(isAt(affixes)) + 1;
  const { kind, at, reason, comparisons } = steps[step];
  const ofWanted = tests.ofParent(from, wanted);

  function turn(): Phrase {
    if (kind !== 'climb') return say`At step ${step + 1} it climbed no further. ${reason}`;
    const [added] = at.filter((affix) => !affixes.includes(affix));
    const rival = { suffix: lattice.findSuffix(added), size: steps[step].candidates[0].stems };
    return say`At step ${step + 1} it turned away, to ${mention.cic(at)}. The rival ${mention.affix(added)} won, as it keeps
      ${keeps(tests, from, rival)}.`;
  }
  // A stricter threshold helps only where it would stop the rival and let the wanted parent through.
  const stopsRival = comparisons.filter((test) =>
    ofWanted.some(({ label, value }) => label === test.label && holds(value, '>', test.value)),
  );
  const comes = affixes.length > 1 ? say`, as far as ${mentionCic(lattice, from)}` : [];
  return {
    ...NOT_REACHED,
    events: [
      say`No path reached it. Path ${pathName(search, path)}, came nearest${comes}.`,
      turn(),
      stepNotTaken(tests, from, wanted),
    ],
    path,
    step,
    levers: leversOf(firstFailed(ofWanted) ? failed(ofWanted) : stopsRival),
  };
}

/**
 * For a search that takes one parent at each step. The nearest path is the one that gathered the most of the CIC's
 * suffixes and no other; among those, the one on which the next of them keeps the largest share of stems.
 */
export function greedyAccount(search: Paths, tests: Tests, cic: Cic): Account {
  const { lattice } = tests;
  let level = 1;
  const nearest = new Map<string, { path: number; suffixes: readonly number[] }>();
  for (let path = 0; path < search.pathCount; path++) {
    const route = search.routeOf(path);
    for (const { suffixes } of route) {
      if (suffixes.length < level || !isSubset(suffixes, cic.suffixes)) continue;
      if (suffixes.length > level) nearest.clear();
      level = suffixes.length;
      const endsHere = suffixes === route[route.length - 1].suffixes && search.fateOf(path).kind !== 'met';
      if (endsHere || !nearest.has(keyOf(suffixes))) nearest.set(keyOf(suffixes), { path, suffixes });
    }
  }
  const own = nearest.get(keyOf(cic.suffixes));
  if (own) return reached(search, own.path, suffixTexts(lattice, cic.suffixes));

  const [best] = [...nearest.values()]
    .map(({ path, suffixes }) => {
      const from = cicOf(lattice, suffixes);
      const [wanted] = parentsTowards(lattice, from, cic);
      return { path, from, wanted, share: wanted.size / from.stems.length };
    })
    .sort((a, b) => b.share - a.share);
  return best ? turnedAway(search, tests, best.path, best.from, best.wanted) : withoutSeed(tests, cic);
}
