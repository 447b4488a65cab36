import { KEPT, STOPPED, summariser, waypointOf } from '../shared/cic-search.ts';
import type { Fate, Search } from '../trace.ts';
import { accountOf } from './account.ts';
import { faultOf } from './blocking-steps.ts';
import type { SearchResult, Visit } from './search.ts';
import { stepsTo, visitsTo } from './steps.ts';

const UNFINISHED: Fate = { name: 'Out of budget', kind: 'unfinished' };

/** The search forks at every parent that passes. A path is the route by which it first reached one of its ends. */
export function replay(found: SearchResult): Search {
  const { lattice, ends, unfinished } = found;
  const fates: Record<Visit['outcome'], Fate> = {
    selected: KEPT,
    left: { name: `Blocked: cut ${faultOf(lattice, 'left')}`, kind: 'late' },
    right: { name: `Blocked: cut ${faultOf(lattice, 'right')}`, kind: 'early' },
    climbed: { name: 'Met other paths', kind: 'met' },
    stopped: STOPPED,
  };
  const fateOf = (path: number) => (unfinished.has(ends[path]) ? UNFINISHED : fates[ends[path].outcome]);
  const routeOf = (path: number) => visitsTo(ends[path]).map(waypointOf);
  return {
    pathCount: ends.length,
    fates: [...Object.values(fates), UNFINISHED],
    laterStages: [],
    fateOf,
    routeOf,
    summary: summariser(lattice, routeOf, fateOf),
    steps: (path) => stepsTo(found, ends[path]),
    account: (cic) => accountOf(found, fates, cic),
  };
}
