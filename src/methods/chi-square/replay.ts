import { type Cic, cicOf, keyOf } from '../../lattice/cic.ts';
import { chiSquare } from '../../support/chi-square.ts';
import { pValue } from '../../support/p-value.ts';
import { formatCount } from '../../support/text.ts';
import { say } from '../phrase.ts';
import { greedyAccount, type Tests } from '../shared/account.ts';
import { abandonStep, KEPT, mentionCic, MET, STOPPED, summariser } from '../shared/cic-search.ts';
import type { Fate, Lever, Search, Step } from '../trace.ts';
import { contingencyOf } from './association.ts';
import { boundarySteps } from './boundary-steps.ts';
import { decide, nextAfter, type Path, type Rules } from './search.ts';
import { parentTests, seedStep, stemsTest, upwardStep } from './vertical-steps.ts';

const LOST: Fate = { name: 'Dropped: no clear boundary', kind: 'weak' };

function fateOfPath({ outcome }: Path): Fate {
  if (typeof outcome === 'object') return MET;
  if (outcome === 'settled') return KEPT;
  return outcome === 'lost' ? LOST : STOPPED;
}

/** Two thresholds are worked out from their settings, so a bound on them must be worked back. */
function asSetting({ lattice, settings, tests }: Rules, lever: Lever): Lever {
  const { parameter, needs, bound } = lever;
  if (parameter === 'significance') {
    // The critical Q is rounded up to two decimals.
    const isLaxer = needs === '<';
    const level = pValue(Math.max(0, isLaxer ? bound - 0.01 : bound)) * (settings.bonferroni ? tests : 1);
    return { parameter, needs: isLaxer ? '>' : '<', bound: level };
  }
  if (parameter !== 'stems-per-10000') return lever;
  return {
    parameter,
    needs: needs === '≤' ? '<' : '≥',
    bound: ((bound + 0.5) * 10_000) / lattice.types.used,
  };
}

/** Each path's story, retraced through the same decisions as the search. */
export function replay(rules: Rules, paths: Path[]): Search {
  const { lattice } = rules;
  const routeOf = (path: number) => paths[path].route;
  const fateOf = (path: number) => fateOfPath(paths[path]);
  const tests: Tests = {
    lattice,
    ofSeed: (suffix) => stemsTest(rules, 'Stems', lattice.sizeOf(suffix)),
    ofParent: (child, parent) => parentTests(rules, child, parent),
    rankOf: (child, parent) =>
      `Q is ${formatCount(Number(chiSquare(contingencyOf(lattice, child, parent)).q.toFixed(2)))}`,
  };
  const search: Search = {
    pathCount: paths.length,
    fates: [KEPT, LOST, MET, STOPPED],
    laterStages: [],
    fateOf,
    routeOf,
    summary: summariser(lattice, routeOf, fateOf),

    account(cic) {
      const account = greedyAccount(search, tests, cic);
      return { ...account, levers: account.levers.map((lever) => asSetting(rules, lever)) };
    },

    steps(path) {
      const { seed, end, outcome } = paths[path];
      let cic: Cic | undefined = cicOf(lattice, [seed]);
      const steps: Step[] = [seedStep(rules, cic)];
      while (cic) {
        if (typeof outcome === 'object' && keyOf(cic.suffixes) === keyOf(end.suffixes)) {
          return [...steps, abandonStep(lattice, end, outcome.met, paths[outcome.met].seed)];
        }
        const decision = decide(rules, cic);
        const upward = upwardStep(rules, cic);
        if (decision.verdict === 'climb' || decision.verdict === 'alone') steps.push(upward);
        else if (rules.settings['boundary-search'])
          steps.push(upward, ...boundarySteps(rules, cic, decision));
        else
          steps.push({
            ...upward,
            kind: 'select',
            headline: say`Stop and select ${mentionCic(lattice, cic)}.`,
          });
        cic = nextAfter(lattice, cic, decision);
      }
      return steps;
    },
  };
  return search;
}
