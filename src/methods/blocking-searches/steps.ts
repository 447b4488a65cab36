import { type Cic, cicOf, largestParents, parentOf, suffixTexts, withSuffix } from '../../lattice/cic.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { mentionCic } from '../shared/cic-search.ts';
import { compare, firstFailed, type Step } from '../trace.ts';
import { blockingReason, blockingTestsPassed, faultOf } from './blocking-steps.ts';
import { blockedBy } from './blocking.ts';
import type { SearchResult, Thresholds, Visit } from './search.ts';

const CANDIDATES_LISTED = 5;

export const seedTest = (stems: number, { l1Size }: Thresholds) =>
  compare({ parameter: 'l1-size', label: 'Stems', value: stems, needs: '>', threshold: l1Size });

export const parentTests = (size: number, stems: number, { ratio, topSize }: Thresholds) => [
  compare({
    parameter: 'ratio',
    label: 'Share of stems kept',
    value: size / stems,
    needs: '>',
    threshold: ratio,
  }),
  compare({
    parameter: 'top-size',
    label: 'Stems kept',
    value: size,
    needs: '≥',
    threshold: topSize,
    units: [size === 1 ? 'stem' : 'stems'],
  }),
];

const keeps = (size: number, stems: number, { ratio }: Thresholds) =>
  `${formatCount(size)} of ${plural(stems, 'stem')}: ${formatAgainst(size / stems, ratio)}`;

/** Empty for a CIC that is blocked, as the next step tells that. */
const blockingTests = ({ lattice, thresholds: { blocking } }: SearchResult, cic: Cic) =>
  blockedBy(lattice, cic, blocking) ? [] : blockingTestsPassed(lattice, cic, blocking);

/** The largest parents, and the one taken, which need not be among them. */
function lookUp({ lattice, thresholds }: SearchResult, cic: Cic, taken?: { suffix: number; size: number }) {
  const { parents, total } = largestParents(lattice, cic, CANDIDATES_LISTED);
  if (taken && !parents.some(({ suffix }) => suffix === taken.suffix)) parents.splice(-1, 1, taken);
  const stems = cic.stems.length;
  const failure = (size: number) => firstFailed(parentTests(size, stems, thresholds));
  const listing: Pick<Step, 'candidates' | 'scoreName' | 'unlisted'> = {
    candidates: parents.map(({ suffix, size }) => ({
      affixes: suffixTexts(lattice, withSuffix(cic.suffixes, suffix)),
      stems: size,
      score: size / stems,
      verdict: suffix === taken?.suffix ? 'taken' : failure(size) ? 'failed' : 'passed',
      test: failure(size),
    })),
    scoreName: 'ratio',
    unlisted: total - parents.length,
  };
  return { best: parents.at(0), listing };
}

function seedStep(found: SearchResult, seed: Cic): Step {
  const { l1Size } = found.thresholds;
  const stems = seed.stems.length;
  return {
    kind: 'seed',
    at: suffixTexts(found.lattice, seed.suffixes),
    headline: say`Start at ${mentionCic(found.lattice, seed)}.`,
    reason: say`This ${termsOf(found.lattice).affix} has ${plural(stems, 'stem')}, more than the seed size of ${l1Size}.`,
    comparisons: [seedTest(stems, found.thresholds), ...blockingTests(found, seed)],
    candidates: [],
  };
}

export function climbStep(found: SearchResult, from: Cic, suffix: number, to: Cic): Step {
  const { lattice, thresholds } = found;
  const [size, stems] = [to.stems.length, from.stems.length];
  const { listing } = lookUp(found, from, { suffix, size });
  const forks = listing.candidates.some(({ verdict }) => verdict === 'passed');
  return {
    kind: 'climb',
    at: suffixTexts(lattice, to.suffixes),
    headline: say`Climb to ${mentionCic(lattice, to)}.`,
    reason: say`Adding ${mention.affix(lattice.suffixText(suffix))} keeps ${keeps(size, stems, thresholds)}, above the stem
      ratio of ${thresholds.ratio}.${forks ? ' The search also climbs to every other parent that passes.' : ''}`,
    comparisons: [...parentTests(size, stems, thresholds), ...blockingTests(found, to)],
    ...listing,
  };
}

export function lastStep(found: SearchResult, end: Visit): Step {
  const { lattice, thresholds } = found;
  const at = suffixTexts(lattice, end.suffixes);
  if (end.outcome === 'left' || end.outcome === 'right') {
    const headline = say`Block ${mention.cic(at)}: cut ${faultOf(lattice, end.outcome)}.`;
    return {
      kind: 'drop',
      isBlocked: true,
      at,
      headline,
      ...blockingReason(lattice, end, end.outcome, thresholds.blocking),
    };
  }
  const { best, listing } = lookUp(found, end);
  const stems = end.stems.length;
  const comparisons = best ? parentTests(best.size, stems, thresholds) : [];

  function reason(): Phrase {
    if (found.unfinished.has(end))
      return say`The visit budget ran out before any path from this seed had ended.`;
    if (end.outcome === 'climbed')
      return say`Every CIC at which its paths end was reached first from another seed.`;
    if (!best) return say`It has no parent: its stems take no other ${termsOf(lattice).affix}.`;
    const adds = say`No parent passes. The best adds ${mention.affix(lattice.suffixText(best.suffix))}`;
    return comparisons[0].passed
      ? say`${adds} but keeps only ${plural(best.size, 'stem')}, fewer than ${thresholds.topSize}.`
      : say`${adds} but keeps only ${keeps(best.size, stems, thresholds)}, not above the stem ratio of ${thresholds.ratio}.`;
  }

  const selects = end.outcome === 'selected';
  return {
    kind: selects ? 'select' : 'stop',
    at,
    headline: selects
      ? say`Stop and select ${mention.cic(at)}.`
      : say`Nothing new is selected from this seed.`,
    reason: reason(),
    comparisons,
    ...listing,
  };
}

/** From the seed up. */
export function visitsTo(end: Visit): Visit[] {
  const visits: Visit[] = [];
  for (let visit: Visit | undefined = end; visit; visit = visit.from) visits.push(visit);
  return visits.reverse();
}

/** The suffixes in the order in which a path took them. A jump to a closure is spelt out one suffix at a time. */
export function suffixOrder({ lattice }: SearchResult, end: Visit): number[] {
  const route = new Set<number>();
  for (const { added, suffixes } of visitsTo(end)) {
    route.add(added);
    for (const suffix of suffixes.toSorted(lattice.compareSuffixes)) route.add(suffix);
  }
  return [...route];
}

export function stepsTo(found: SearchResult, end: Visit): Step[] {
  const [first, ...rest] = suffixOrder(found, end);
  let cic = cicOf(found.lattice, [first]);
  const steps = [seedStep(found, cic)];
  for (const suffix of rest) {
    const parent = parentOf(found.lattice, cic, suffix);
    steps.push(climbStep(found, cic, suffix, parent));
    cic = parent;
  }
  return [...steps, lastStep(found, end)];
}
