import { type Cic, type Parent, suffixTexts, withSuffix } from '../../lattice/cic.ts';
import { chiSquare } from '../../support/chi-square.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { mentionCic } from '../shared/cic-search.ts';
import { compare, type Comparison, firstFailed, type Step } from '../trace.ts';
import { contingencyOf, type TestedParent, testParents } from './association.ts';
import type { Rules } from './search.ts';

const CANDIDATES_LISTED = 5;

const rounded = (value: number) => Number(value.toFixed(2));

/** The parameter that sets the fewest stems, which is the larger of two. */
export const stemsTest = ({ settings, fewestStems }: Rules, label: string, value: number) =>
  compare({
    parameter: fewestStems > settings['fewest-stems'] ? 'stems-per-10000' : 'fewest-stems',
    label,
    value,
    needs: '≥',
    threshold: fewestStems,
    units: [value === 1 ? 'stem' : 'stems'],
  });

export function seedStep(rules: Rules, seed: Cic): Step {
  const stems = seed.stems.length;
  const { affix } = termsOf(rules.lattice);
  return {
    kind: 'seed',
    at: suffixTexts(rules.lattice, seed.suffixes),
    headline: say`Start at ${mentionCic(rules.lattice, seed)}.`,
    reason: say`${plural(stems, 'stem')} take this ${affix}. Every ${affix} with at least ${rules.fewestStems} stems starts a path, the largest first.`,
    comparisons: [stemsTest(rules, 'Stems', stems)],
    candidates: [],
  };
}

/** In the order in which a sentence gives them as the cause. */
export function parentTests(rules: Rules, cic: Cic, parent: Parent): Comparison[] {
  const { size } = parent;
  const { q, positive, expected } = chiSquare(contingencyOf(rules.lattice, cic, parent));
  return [
    positive
      ? compare({ parameter: 'significance', label: 'Q', value: q, needs: '>', threshold: rules.criticalQ })
      : compare({
          label: 'Stems kept, against chance',
          value: size,
          needs: '>',
          threshold: expected[0][0],
          units: [size === 1 ? 'stem' : 'stems', 'by chance'],
        }),
    stemsTest(rules, 'Stems kept', size),
    compare({
      parameter: 'stem-ratio',
      label: 'Share of stems kept',
      value: size / cic.stems.length,
      needs: '>',
      threshold: rules.stemRatio,
    }),
  ];
}

function testOf(
  rules: Rules,
  cic: Cic,
  parent: TestedParent,
): Pick<Step, 'reason' | 'comparisons' | 'contingency'> {
  const { lattice, stemRatio, fewestStems, criticalQ } = rules;
  const { size, q } = parent;
  const observed = contingencyOf(lattice, cic, parent);
  const expected = chiSquare(observed).expected[0][0];
  const added = lattice.suffixText(parent.suffix);
  const ratio = size / cic.stems.length;
  const take = say`${formatCount(size)} of its ${plural(cic.stems.length, 'stem')} also ${size === 1 ? 'takes' : 'take'} ${mention.affix(added)}`;
  const chance = `where chance would give ${expected < 0.01 ? 'under 0.01' : formatCount(rounded(expected))}`;

  function reason(): Phrase {
    const qIs = `Q is ${formatCount(rounded(q))}`;
    if (parent.passes)
      return say`${take}, ${chance}: ${qIs}, above ${criticalQ} and the highest of the parents that pass.`;
    if (!parent.positive) return say`No parent passes: ${take}, ${chance}, so the two do not go together.`;
    if (q <= criticalQ) return say`No parent passes: ${take}, ${chance}, and ${qIs}, not above ${criticalQ}.`;
    if (size < fewestStems) return say`No parent passes: only ${take}, and a CIC needs ${fewestStems}.`;
    return say`No parent passes: ${take}, a share of ${formatAgainst(ratio, stemRatio)}, not above the stem ratio of ${stemRatio}.`;
  }

  return {
    reason: reason(),
    comparisons: parentTests(rules, cic, parent),
    contingency: { affixes: suffixTexts(lattice, cic.suffixes), added, observed },
  };
}

/** The look upwards from a CIC, which ends in a climb or in a stop. */
export function upwardStep(rules: Rules, cic: Cic): Step {
  const { lattice } = rules;
  const parents = testParents(lattice, cic, rules, 1);
  // Among those that fail, a suffix seen on one stem can have a huge Q. The largest are the ones worth showing.
  const failing = parents.filter(({ passes }) => !passes).sort((a, b) => b.size - a.size);
  const listed = [...parents.filter(({ passes }) => passes), ...failing].slice(0, CANDIDATES_LISTED);
  const best = listed.at(0);
  const at = suffixTexts(lattice, best?.passes ? withSuffix(cic.suffixes, best.suffix) : cic.suffixes);
  const stop =
    at.length > 1 ? say`Stop climbing at ${mention.cic(at)}.` : say`Stop at the seed, selecting nothing.`;
  return {
    kind: best?.passes ? 'climb' : 'stop',
    at,
    headline: best?.passes ? say`Climb to ${mention.cic(at)}.` : stop,
    ...(best
      ? testOf(rules, cic, best)
      : {
          reason: say`It has no parent: its stems take no other ${termsOf(lattice).affix}.`,
          comparisons: [],
        }),
    candidates: listed.map((parent) => ({
      affixes: suffixTexts(lattice, withSuffix(cic.suffixes, parent.suffix)),
      stems: parent.size,
      score: parent.q,
      verdict: !parent.passes ? 'failed' : parent === best ? 'taken' : 'passed',
      test: firstFailed(parentTests(rules, cic, parent)),
    })),
    scoreName: 'Q',
    unlisted: parents.length - listed.length,
  };
}
