import { type Cic, cicOf, keyOf, parentOf } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import type { Task } from '../../support/task.ts';
import { seedsOf, waypointOf } from '../shared/cic-search.ts';
import type { Waypoint } from '../trace.ts';
import { bestParent, type Criteria, criticalQ, type TestedParent } from './association.ts';
import { type Boundary, searchBoundary } from './boundary.ts';
import type { ChiSquareSettings } from './parameters.ts';

export interface Rules extends Criteria {
  lattice: Lattice;
  settings: ChiSquareSettings;
  /** How many suffixes are common enough to be tested. They are also the seeds. */
  tests: number;
}

export function rulesFor(lattice: Lattice, settings: ChiSquareSettings): Rules {
  const scaled = Math.round((settings['stems-per-10000'] * lattice.types.used) / 10_000);
  const fewestStems = Math.max(settings['fewest-stems'], scaled);
  const tests = lattice.suffixesWithAtLeast(fewestStems);
  const level = settings.significance / (settings.bonferroni ? Math.max(1, tests) : 1);
  return {
    lattice,
    settings,
    tests,
    fewestStems,
    stemRatio: settings['stem-ratio'],
    // Rounded up, so that the threshold which the stepper shows is the one applied.
    criticalQ: Math.ceil(criticalQ(level) * 100) / 100,
  };
}

export type Decision = { verdict: 'climb'; parent: TestedParent } | { verdict: 'alone' } | Boundary;

/** What a path does at a CIC: climb while it can, then look for the boundary. It does not depend on the path. */
export function decide(rules: Rules, cic: Cic): Decision {
  const { lattice, settings } = rules;
  const parent = bestParent(lattice, cic, rules);
  if (parent) return { verdict: 'climb', parent };
  if (cic.suffixes.length === 1) return { verdict: 'alone' };
  if (!settings['boundary-search']) return { verdict: 'settled' };
  return searchBoundary(lattice, cic, settings['boundary-entropy'], rules.fewestStems);
}

/** Where a decision leads; undefined where it ends the path. */
export function nextAfter(lattice: Lattice, cic: Cic, decision: Decision): Cic | undefined {
  if (decision.verdict === 'climb') return parentOf(lattice, cic, decision.parent.suffix);
  return 'route' in decision ? decision.route.at(-1) : undefined;
}

export interface Path {
  seed: number;
  end: Cic;
  route: Waypoint[];
  /** The decision at `end`, or the earlier path that had already visited it. */
  outcome: Decision['verdict'] | { met: number };
  /** The CICs at which it stopped climbing but did not stay. */
  misplaced: { cic: Cic; decision: Decision }[];
}

/**
 * A path cannot circle: a climb adds a suffix, and between two climbs the boundary moves left at most once, to a
 * CIC with no better boundary on its right, and otherwise only right.
 */
export async function search(rules: Rules, task: Task): Promise<Path[]> {
  const { lattice } = rules;
  const visitedBy = new Map<string, number>();
  const paths: Path[] = [];
  for (const seed of seedsOf(lattice, rules.fewestStems)) {
    const path: Path = { seed, end: cicOf(lattice, [seed]), route: [], outcome: 'alone', misplaced: [] };
    for (let cic: Cic | undefined = path.end; cic;) {
      if (task.due()) await task.pause('Searching', paths.length / rules.tests);
      path.end = cic;
      path.route.push(waypointOf(cic));
      const met = visitedBy.get(keyOf(cic.suffixes));
      if (met !== undefined) {
        path.outcome = { met };
        break;
      }
      visitedBy.set(keyOf(cic.suffixes), paths.length);
      const decision = decide(rules, cic);
      path.outcome = decision.verdict;
      if ('route' in decision || decision.verdict === 'lost') path.misplaced.push({ cic, decision });
      if ('route' in decision) path.route.push(...decision.route.slice(0, -1).map(waypointOf));
      cic = nextAfter(lattice, cic, decision);
    }
    paths.push(path);
  }
  return paths;
}
