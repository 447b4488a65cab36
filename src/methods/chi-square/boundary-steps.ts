import { type Cic, finalEntropy, finalLetters, leftOf, rightOf, suffixTexts } from '../../lattice/cic.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { mentionCic } from '../shared/cic-search.ts';
import { type Candidate, compare, firstFailed, type Step } from '../trace.ts';
import type { Decision, Rules } from './search.ts';
import { stemsTest } from './vertical-steps.ts';

function variety(
  { lattice, settings }: Rules,
  cic: Cic,
  label = `Entropy of the stems’ ${termsOf(lattice).last} letters`,
) {
  const threshold = settings['boundary-entropy'];
  const test = compare({
    parameter: 'boundary-entropy',
    label,
    value: finalEntropy(lattice, cic),
    needs: '>',
    threshold,
  });
  return {
    test,
    text: `an entropy of ${formatAgainst(test.value, threshold)}, ${test.passed ? '' : 'not '}above ${threshold}`,
  };
}

const candidateOf = ({ lattice }: Rules, cic: Cic, verdict: Candidate['verdict']): Candidate => ({
  affixes: suffixTexts(lattice, cic.suffixes),
  stems: cic.stems.length,
  score: finalEntropy(lattice, cic),
  verdict,
});

/** The boundary does not move to it, as it has too few stems or too little variety. */
const refused = (rules: Rules, cic: Cic): Candidate => ({
  ...candidateOf(rules, cic, 'failed'),
  test: firstFailed([stemsTest(rules, 'Stems', cic.stems.length), variety(rules, cic).test]),
});

function tooAlike(rules: Rules, cic: Cic): Phrase {
  const [{ letter, stems }] = finalLetters(rules.lattice, cic);
  const terms = termsOf(rules.lattice);
  return say`The ${terms.last} letters of its stems have ${variety(rules, cic).text} (${formatCount(stems)} of ${formatCount(cic.stems.length)}
    ${stems === 1 ? terms.endsIn : terms.endIn} ${mention.letters(letter)})`;
}

/** Why the boundary cannot stay where a CIC has it, or why it can. */
export function boundaryReason(rules: Rules, cic: Cic, decision: Decision): Phrase {
  const { lattice } = rules;
  const terms = termsOf(lattice);
  if (!('route' in decision)) {
    if (decision.verdict === 'lost') {
      return say`${tooAlike(rules, cic)}, and moving the boundary finds no more variety in a CIC of ${plural(rules.fewestStems, 'stem')} or more.`;
    }
    const further = rightOf(lattice, cic)
      ? `no CIC of ${plural(rules.fewestStems, 'stem')} or more to the ${terms.right} of it passes that test`
      : `its ${terms.affixes} share no ${terms.first} letter`;
    return say`The ${terms.last} letters of its stems have ${variety(rules, cic).text}, and ${further}.`;
  }
  const goal = decision.route[decision.route.length - 1];
  const better = say`${plural(decision.route.length, 'letter')} to the ${terms[decision.verdict]}, the stems of ${mentionCic(lattice, goal)}
    have ${terms.last} letters with ${variety(rules, goal).text}`;
  if (decision.verdict === 'left') return say`${tooAlike(rules, cic)}; ${better}.`;
  const letter = String.fromCharCode(lattice.firstLetterOf(cic.suffixes[0]));
  return say`Its ${terms.affixes} all have the ${terms.first} letter ${mention.letters(letter)}; ${better}.`;
}

/** The boundary search at a CIC that can climb no further: a step for each link it follows, or its verdict. */
export function boundarySteps(rules: Rules, cic: Cic, decision: Decision): Step[] {
  const { lattice } = rules;
  const terms = termsOf(lattice);
  if ('route' in decision) {
    const { route, verdict } = decision;
    return route.map((to, index) => {
      const from = route[index - 1] ?? cic;
      const rest = route.slice(index);
      const ahead = variety(
        rules,
        route[route.length - 1],
        `Entropy ${plural(rest.length, 'letter')} to the ${terms[verdict]}`,
      ).test;
      return {
        kind: 'move',
        at: suffixTexts(lattice, to.suffixes),
        headline: say`Move the boundary to the ${terms[verdict]}, to ${mentionCic(lattice, to)}.`,
        reason: boundaryReason(rules, from, { verdict, route: rest }),
        comparisons: verdict === 'left' ? [variety(rules, from).test, ahead] : [ahead],
        scoreName: 'entropy',
        candidates: rest.map((next, at) =>
          at === 0
            ? candidateOf(rules, next, 'taken')
            : { ...candidateOf(rules, next, 'passed'), beside: suffixTexts(lattice, rest[at - 1].suffixes) },
        ),
      };
    });
  }
  const at = suffixTexts(lattice, cic.suffixes);
  const isLost = decision.verdict === 'lost';
  const left = isLost ? leftOf(lattice, cic, finalLetters(lattice, cic)[0].letter) : undefined;
  return [
    {
      kind: isLost ? 'drop' : 'select',
      at,
      headline: isLost
        ? say`Drop ${mention.cic(at)}: it has no clear boundary.`
        : say`Select ${mention.cic(at)}.`,
      reason: boundaryReason(rules, cic, decision),
      comparisons: [variety(rules, cic).test],
      scoreName: 'entropy',
      candidates: [rightOf(lattice, cic), left].flatMap((other) => (other ? refused(rules, other) : [])),
    },
  ];
}
