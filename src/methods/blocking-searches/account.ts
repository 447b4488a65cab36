import {
  type Cic,
  cicOf,
  hasRightLink,
  keyOf,
  largestParents,
  parentOf,
  withSuffix,
} from '../../lattice/cic.ts';
import { isSubset } from '../../lattice/closed.ts';
import { formatCount, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import {
  failed,
  leversOf,
  NOT_REACHED,
  parentsTowards,
  PASSED_THROUGH,
  stepNotTaken,
  type Tests,
  withoutSeed,
} from '../shared/account.ts';
import { mentionCic } from '../shared/cic-search.ts';
import { type Account, type Fate, firstFailed } from '../trace.ts';
import { blockingReason, faultOf } from './blocking-steps.ts';
import { blockedBy } from './blocking.ts';
import type { SearchResult, Visit } from './search.ts';
import { climbStep, lastStep, parentTests, seedTest, stepsTo, suffixOrder, visitsTo } from './steps.ts';

/** A CIC of level n has 2ⁿ subsets. Routes through more than this many are not tried. */
const MOST_SUBSETS = 20_000;

/**
 * The search keeps only the first route to each end, so this climbs again, within the goal's suffixes. It gives
 * the goal if that can be reached, and otherwise the highest CIC on the way.
 */
function climbTowards({ lattice, thresholds }: SearchResult, tests: Tests, goal: Cic) {
  const { blocking } = thresholds;
  const seen = new Set<string>();
  const best: { visit?: Visit } = {};
  const isFound = () => best.visit?.suffixes.length === goal.suffixes.length;
  const merit = ({ suffixes, outcome }: Visit) => suffixes.length + (outcome === 'climbed' ? 0.5 : 0);

  function climb(cic: Cic, from: Visit | undefined, added: number) {
    seen.add(keyOf(cic.suffixes));
    const visit: Visit = { ...cic, from, added, outcome: blockedBy(lattice, cic, blocking) ?? 'climbed' };
    if (!best.visit || merit(visit) > merit(best.visit)) best.visit = visit;
    if (visit.outcome !== 'climbed') return;
    for (const parent of parentsTowards(lattice, cic, goal)) {
      if (isFound() || seen.size > MOST_SUBSETS || firstFailed(tests.ofParent(cic, parent))) return;
      if (!seen.has(keyOf(withSuffix(cic.suffixes, parent.suffix))))
        climb(parentOf(lattice, cic, parent.suffix), visit, parent.suffix);
      // A suffix that costs no stems closes no route, unless right blocking can still apply.
      if (parent.size === cic.stems.length && !(blocking.right && hasRightLink(lattice, cic.suffixes)))
        return;
    }
  }
  for (const suffix of goal.suffixes)
    if (!isFound() && tests.ofSeed(suffix).passed) climb(cicOf(lattice, [suffix]), undefined, suffix);
  return { nearest: best.visit, isFound: isFound(), isComplete: seen.size <= MOST_SUBSETS };
}

/** The path that ends at a CIC, or else the first that goes through it, with the step that follows the CIC. */
function pathThrough(found: SearchResult, { suffixes }: Cic): Pick<Account, 'path' | 'step'> {
  const level = suffixes.length;
  const isOnRoute = (end: Visit) =>
    isSubset(suffixes, end.suffixes) && isSubset(suffixes, suffixOrder(found, end).slice(0, level));
  const own = found.ends.findIndex((end) => end.suffixes.length === level && isOnRoute(end));
  const path = own >= 0 ? own : found.ends.findIndex(isOnRoute);
  return path < 0 ? {} : { path, step: level };
}

function routeName({ lattice }: SearchResult, visit: Visit): Phrase {
  const seed = mention.affix(lattice.suffixText(visitsTo(visit)[0].added));
  return say`from the seed ${seed} in ${plural(visit.suffixes.length - 1, 'step')}`;
}

function turnedAway(found: SearchResult, tests: Tests, nearest: Visit, goal: Cic, isSure: boolean): Account {
  const { lattice, thresholds } = found;
  const name = mentionCic(lattice, nearest);
  const comes = say`${isSure ? 'No path reached it.' : `No route to it was found among ${formatCount(MOST_SUBSETS)} of its subsets.`}
    The search came as near as ${nearest.from ? say`${name}, ${routeName(found, nearest)}` : say`the seed ${name}`}.`;
  const base = { ...NOT_REACHED, ...pathThrough(found, nearest) };
  const seeds = failed(goal.suffixes.map(tests.ofSeed)).slice(0, 1);
  if (nearest.outcome === 'left' || nearest.outcome === 'right') {
    const { reason, comparisons } = blockingReason(lattice, nearest, nearest.outcome, thresholds.blocking);
    return {
      ...base,
      events: [comes, say`That CIC was blocked, as cut ${faultOf(lattice, nearest.outcome)}. ${reason}`],
      levers: leversOf([...comparisons, ...seeds]),
    };
  }
  const [wanted] = parentsTowards(lattice, nearest, goal);
  return {
    ...base,
    events: [comes, stepNotTaken(tests, nearest, wanted)],
    levers: leversOf([...failed(tests.ofParent(nearest, wanted)), ...seeds]),
  };
}

function passedThrough(found: SearchResult, cic: Cic, suffix: number): Pick<Account, 'events' | 'levers'> {
  const { lattice, ends } = found;
  const parent = parentOf(lattice, cic, suffix);
  const { reason, comparisons } = climbStep(found, cic, suffix, parent);
  const above = ends.filter((end) => end.outcome === 'selected' && isSubset(cic.suffixes, end.suffixes));
  const [largest] = above.sort((a, b) => b.stems.length - a.stems.length);
  return {
    events: [
      say`The search climbed on, to ${mentionCic(lattice, parent)}. ${reason}`,
      largest
        ? say`It selected ${plural(above.length, 'CIC')} above this one. ${mentionCic(lattice, largest)} has the most stems.`
        : say`It selected no CIC above this one.`,
    ],
    levers: cic.suffixes.length > 1 ? leversOf(comparisons.slice(0, 2)) : [],
  };
}

/** What became of a CIC, in a search that climbs to every parent that passes. */
export function accountOf(found: SearchResult, fates: Record<Visit['outcome'], Fate>, cic: Cic): Account {
  const { lattice, thresholds } = found;
  const tests: Tests = {
    lattice,
    ofSeed: (suffix) => seedTest(lattice.sizeOf(suffix), thresholds),
    ofParent: ({ stems }, { size }) => parentTests(size, stems.length, thresholds),
  };
  const place = pathThrough(found, cic);
  const recorded = found.ends.find(
    ({ suffixes }) => suffixes.length === cic.suffixes.length && isSubset(suffixes, cic.suffixes),
  );
  const { nearest, isFound, isComplete } = recorded
    ? { nearest: recorded, isFound: true, isComplete: true }
    : climbTowards(found, tests, cic);
  if (!nearest) return withoutSeed(tests, cic);
  if (!isFound) return turnedAway(found, tests, nearest, cic, isComplete);
  if (!found.complete && place.path === undefined) {
    const route = nearest.from ? say`It can be reached ${routeName(found, nearest)}` : say`It is a seed`;
    return {
      ...NOT_REACHED,
      events: [say`${route}, but the visit budget ran out before any path through it had ended.`],
      levers: [{ parameter: 'visit-budget', needs: '≥', bound: thresholds.budget * 4 }],
    };
  }

  const arrives = nearest.from
    ? say`The search reached it ${routeName(found, nearest)}.`
    : say`It is a seed.`;
  const isBlocked = nearest.outcome === 'left' || nearest.outcome === 'right';
  const best = largestParents(lattice, cic, 1).parents.at(0);
  if (!isBlocked && best && !firstFailed(tests.ofParent(cic, best))) {
    const { events, levers } = passedThrough(found, cic, best.suffix);
    return { ...PASSED_THROUGH, ...place, events: [arrives, ...events], levers };
  }
  const outcome = isBlocked ? 'dropped' : nearest.from ? 'kept' : 'stopped';
  const { reason, comparisons } = lastStep(found, nearest);
  const verdict = {
    dropped: 'It was blocked.',
    kept: 'It was selected.',
    stopped: 'The climb stopped there.',
  };
  return {
    outcome,
    fate: fates[nearest.outcome].name,
    ...place,
    events: [arrives, say`${verdict[outcome]} ${reason}`],
    levers: leversOf(
      outcome === 'kept' ? stepsTo(found, nearest).flatMap((step) => step.comparisons) : failed(comparisons),
    ),
  };
}
