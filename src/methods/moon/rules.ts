import { chiSquare } from '../../support/chi-square.ts';
import { pValue } from '../../support/p-value.ts';
import type { Task } from '../../support/task.ts';
import type { Contingency } from '../trace.ts';
import type { AffixCounts } from './affix-counts.ts';
import type { MoonSettings } from './parameters.ts';

export type Thresholds = Pick<MoonSettings, 'significance' | 'smallest-cell'>;

export interface RuleTest {
  observed: Contingency;
  q: number;
  p: number;
  /** The first requirement that it misses; undefined for a valid rule. */
  fails?: 'cell' | 'association' | 'significance';
}

/** Moon et al. 2009, §4.2, with the thresholds of §6.3. */
export function testRule(observed: Contingency, thresholds: Thresholds): RuleTest {
  const { q, positive } = chiSquare(observed);
  const test = { observed, q, p: pValue(q) };
  if (Math.min(...observed[0], ...observed[1]) < thresholds['smallest-cell'])
    return { ...test, fails: 'cell' };
  if (!positive) return { ...test, fails: 'association' };
  return test.p < thresholds.significance ? test : { ...test, fails: 'significance' };
}

export interface Rules {
  /** By affix, for those in a valid rule: the affixes with which it forms one. */
  partners: Map<number, Set<number>>;
  valid: number;
  /** Pairs with stems enough to be tested, which then failed. */
  failed: [number, number][];
  /** How many affixes had their pairs tested. They are the commonest. */
  tested: number;
  /** How many of the rarest affixes were left untested because `MOST_PAIRS` was reached. */
  untested: number;
}

/** Bounds memory when thousands of affixes share their stems. */
export const MOST_PAIRS = 500_000;

export async function filterRules(counts: AffixCounts, thresholds: Thresholds, task: Task): Promise<Rules> {
  const smallest = thresholds['smallest-cell'];
  const rules: Rules = { partners: new Map(), valid: 0, failed: [], tested: 0, untested: 0 };
  const link = (a: number, b: number) => rules.partners.set(a, (rules.partners.get(a) ?? new Set()).add(b));

  function testPairsOf(affix: number) {
    for (const [other, together] of counts.pairCounts(affix)) {
      if (together < smallest) continue;
      if (testRule(counts.contingency(affix, other, together), thresholds).fails) {
        rules.failed.push([other, affix]);
        continue;
      }
      link(affix, other);
      link(other, affix);
      rules.valid++;
    }
  }

  // A rarer affix cannot fill even the first cell.
  const testable = counts.affixes.findLastIndex((_, affix) => counts.count(affix) >= smallest) + 1;
  for (let affix = 0; affix < testable; affix++) {
    if (task.due()) await task.pause('Testing affix pairs', affix / testable);
    if (rules.valid + rules.failed.length < MOST_PAIRS) testPairsOf(rules.tested++);
    else rules.untested++;
  }
  return rules;
}
