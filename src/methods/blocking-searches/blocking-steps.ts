import { type Cic, finalLetters, leftOf, suffixTexts } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { mentionCic } from '../shared/cic-search.ts';
import { type Candidate, compare, type Comparison, firstFailed, type Step } from '../trace.ts';
import { type Blocking, rightChain, type Side } from './blocking.ts';

/** What is wrong with a CIC that is blocked on this side: "too late" or "too early". */
export const faultOf = (lattice: Lattice, side: Side): string =>
  termsOf(lattice)[side === 'left' ? 'tooLate' : 'tooEarly'];

type Reason = Pick<Step, 'reason' | 'comparisons' | 'candidates' | 'scoreName'>;

function commonestLetter(lattice: Lattice, cic: Cic, { ratio }: Blocking) {
  const [{ letter, stems }] = finalLetters(lattice, cic);
  const share = stems / cic.stems.length;
  const terms = termsOf(lattice);
  const text: Phrase = say`${formatCount(stems)} of its ${plural(cic.stems.length, 'stem')} ${stems === 1 ? terms.endsIn : terms.endIn}
    ${mention.letters(letter)}: ${formatAgainst(share, ratio)}, ${share > ratio ? '' : 'not '}above the letter share of ${ratio}`;
  return { letter, share, text };
}

/** A CIC gets past left blocking if either holds. */
function leftTests(lattice: Lattice, cic: Cic, blocking: Blocking): Comparison[] {
  const { share } = commonestLetter(lattice, cic, blocking);
  return [
    compare({
      parameter: 'horiz-ratio',
      label: `Share of stems with the same ${termsOf(lattice).last} letter`,
      value: share,
      needs: '≤',
      threshold: blocking.ratio,
    }),
    compare({
      parameter: 'horiz-size',
      label: 'Stems, for the letter test not to apply',
      value: cic.stems.length,
      needs: '≤',
      threshold: blocking.size,
    }),
  ];
}

/** A CIC gets past right blocking if both hold of the neighbour that it is judged by. */
function rightTests(lattice: Lattice, judge: Cic, blocking: Blocking): Comparison[] {
  const { share } = commonestLetter(lattice, judge, blocking);
  const terms = termsOf(lattice);
  return [
    compare({
      parameter: 'horiz-ratio',
      label: `Share of the ${terms.right} neighbour’s stems with the same ${terms.last} letter`,
      value: share,
      needs: '>',
      threshold: blocking.ratio,
    }),
    compare({
      parameter: 'horiz-size',
      label: `Stems of the ${terms.right} neighbour`,
      value: judge.stems.length,
      needs: '>',
      threshold: blocking.size,
      units: [judge.stems.length === 1 ? 'stem' : 'stems'],
    }),
  ];
}

/** The tests that a CIC which is not blocked got past. */
export function blockingTestsPassed(lattice: Lattice, cic: Cic, blocking: Blocking): Comparison[] {
  const judge = rightChain(lattice, cic, blocking).at(-1);
  return [
    ...(blocking.left
      ? leftTests(lattice, cic, blocking)
          .filter(({ passed }) => passed)
          .slice(0, 1)
      : []),
    ...(judge ? rightTests(lattice, judge, blocking) : []),
  ];
}

const neighbourOf = (lattice: Lattice, cic: Cic, blocking: Blocking) => ({
  affixes: suffixTexts(lattice, cic.suffixes),
  stems: cic.stems.length,
  score: commonestLetter(lattice, cic, blocking).share,
});

function leftReason(lattice: Lattice, cic: Cic, blocking: Blocking): Reason {
  const { letter, text } = commonestLetter(lattice, cic, blocking);
  const comparisons = leftTests(lattice, cic, blocking);
  const left = leftOf(lattice, cic, letter);
  const [test] = comparisons;
  return {
    reason: say`${text}, so ${mention.letters(letter)} probably belongs to the ${termsOf(lattice).affixes}. The test
      applies because the CIC has more than ${plural(blocking.size, 'stem')}.`,
    comparisons,
    candidates: left
      ? [{ ...neighbourOf(lattice, left, blocking), score: test.value, verdict: 'blocks', test }]
      : [],
    scoreName: 'letter share',
  };
}

function rightReason(lattice: Lattice, cic: Cic, blocking: Blocking): Reason {
  const chain = rightChain(lattice, cic, blocking);
  const judge = chain[chain.length - 1];
  const moved = say`The boundary can move ${plural(chain.length, 'letter')} to the ${termsOf(lattice).right}, to ${mentionCic(lattice, judge)}`;
  const [ofShare, ofSize] = rightTests(lattice, judge, blocking);
  const against = ofSize.passed
    ? say`only ${commonestLetter(lattice, judge, blocking).text}`
    : say`it has only ${plural(judge.stems.length, 'stem')}, and the letter test needs more than ${blocking.size}`;
  const candidates = chain.map((neighbour, at): Candidate => ({
    ...neighbourOf(lattice, neighbour, blocking),
    verdict: neighbour === judge ? 'blocks' : 'failed',
    test: firstFailed(rightTests(lattice, neighbour, blocking).toReversed()),
    beside: at > 0 ? suffixTexts(lattice, chain[at - 1].suffixes) : undefined,
  }));
  return {
    reason: say`${moved}. Nothing rules that boundary out, as ${against}.`,
    comparisons: [ofSize.passed ? ofShare : ofSize],
    candidates: candidates.reverse(),
    scoreName: 'letter share',
  };
}

/** Why a CIC was thrown out. */
export const blockingReason = (lattice: Lattice, cic: Cic, side: Side, blocking: Blocking): Reason =>
  (side === 'left' ? leftReason : rightReason)(lattice, cic, blocking);
