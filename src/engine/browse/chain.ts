import { type Cic, cicOf, parentOf, withSuffix } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { mention, type Phrase, say } from '../../methods/phrase.ts';
import { parentsTowards } from '../../methods/shared/account.ts';
import { termsOf } from '../../methods/sided-terms.ts';
import type { Step } from '../../methods/trace.ts';
import { formatCount, plural } from '../../support/text.ts';
import { affixesOf } from './describe-cic.ts';

const LISTED = 5;

/**
 * The CICs that build a set of affixes, such as a paradigm or a slot, as the steps of a path in the user's text.
 * Each adds the affix that keeps the most stems. Empty if the lattice has none of the affixes.
 */
export function chainOf(lattice: Lattice, affixes: readonly string[]): Step[] {
  const { spell, direction } = lattice.vocabulary;
  const terms = termsOf(lattice);
  const ids = [...new Set(affixes.map((affix) => lattice.findSuffix(spell(affix))))];
  const goal = { suffixes: ids.filter((id) => id >= 0).sort((a, b) => a - b), stems: [] };
  if (goal.suffixes.length === 0) return [];
  const name = (cic: Cic) => ({ ...mention.cic(affixesOf(lattice, cic.suffixes)), direction });
  const affix = (text: string) => ({ ...mention.affix(text), direction });
  const stepAt = (cic: Cic, kind: Step['kind'], headline: Phrase, reason: Phrase): Step => {
    return { kind, at: affixesOf(lattice, cic.suffixes), headline, reason, comparisons: [], candidates: [] };
  };

  let cic = cicOf(lattice, goal.suffixes.slice(0, 1));
  const takes = say`No other ${terms.affix} of the set has more stems than its ${formatCount(cic.stems.length)}.`;
  const steps = [stepAt(cic, 'seed', say`Start at ${name(cic)}.`, takes)];
  for (;;) {
    const from = cic;
    const parents = parentsTowards(lattice, from, goal).filter(({ size }) => size > 0);
    if (parents.length === 0) break;
    const [{ suffix, size }] = parents;
    cic = parentOf(lattice, from, suffix);
    const reason = say`Adding ${affix(affixesOf(lattice, [suffix])[0])} keeps ${formatCount(size)} of ${plural(from.stems.length, 'stem')}:
      ${(size / from.stems.length).toFixed(2)}.${parents.length > 1 ? ` No other ${terms.affix} of the set keeps more.` : ''}`;
    steps.push({
      ...stepAt(cic, 'climb', say`Climb to ${name(cic)}.`, reason),
      candidates: parents.slice(0, LISTED).map((parent, rank) => ({
        affixes: affixesOf(lattice, withSuffix(from.suffixes, parent.suffix)),
        stems: parent.size,
        score: parent.size / from.stems.length,
        verdict: rank === 0 ? 'taken' : 'passed',
      })),
      scoreName: 'ratio',
      unlisted: Math.max(0, parents.length - LISTED),
    });
  }

  const top = affixesOf(lattice, cic.suffixes);
  const rest = affixes.filter((each) => !top.includes(each));
  const named = rest.slice(0, LISTED).flatMap((each, at) => (at === 0 ? [affix(each)] : [', ', affix(each)]));
  const more = rest.length > LISTED ? ` or the other ${formatCount(rest.length - LISTED)}` : '';
  const stems = plural(cic.stems.length, 'stem takes', 'stems take');
  const reason =
    rest.length === 0
      ? say`${stems} every ${terms.affix} of the set.`
      : say`${stems} these ${terms.affixes}, but no stem also takes ${rest.length > 1 ? 'any of ' : ''}${named}${more}.`;
  return [...steps, stepAt(cic, 'stop', say`The chain ends at ${name(cic)}.`, reason)];
}
