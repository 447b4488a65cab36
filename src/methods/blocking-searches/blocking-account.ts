import { type Cic, finalLetters, suffixTexts } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { mentionCic } from '../shared/cic-search.ts';
import { type Candidate, compare, type Comparison, type Step } from '../trace.ts';
import { type Blocking, rightChain, type Side } from './blocking.ts';

/** What is wrong with a CIC that is blocked on this side: "too late" or "too early". */
export const faultOf = (lattice: Lattice, side: Side): string =>
  termsOf(lattice)[side === 'left' ? 'tooLate' : 'tooEarly'];

type Account = Pick<Step, 'reason' | 'comparisons' | 'candidates' | 'scoreName'>;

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
      label: 'Too few stems for the letter test',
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

function leftAccount(lattice: Lattice, cic: Cic, blocking: Blocking): Account {
  const { letter, text } = commonestLetter(lattice, cic, blocking);
  return {
    reason: say`${text}, so ${mention.letters(letter)} probably belongs to the ${termsOf(lattice).affixes}. The test
      applies because the CIC has more than ${plural(blocking.size, 'stem')}.`,
    comparisons: leftTests(lattice, cic, blocking).slice(0, 1),
    candidates: [],
  };
}

function rightAccount(lattice: Lattice, cic: Cic, blocking: Blocking): Account {
  const chain = rightChain(lattice, cic, blocking);
  const judge = chain[chain.length - 1];
  const moved = say`The boundary can move ${plural(chain.length, 'letter')} to the ${termsOf(lattice).right}, to ${mentionCic(lattice, judge)}`;
  const against =
    judge.stems.length > blocking.size
      ? commonestLetter(lattice, judge, blocking).text
      : say`it has only ${plural(judge.stems.length, 'stem')}, and the letter test needs more than ${blocking.size}`;
  return {
    reason: say`${moved}. That CIC passes the letter test, as ${against}.`,
    comparisons: rightTests(lattice, judge, blocking),
    candidates: chain.toReversed().map((neighbour): Candidate => ({
      affixes: suffixTexts(lattice, neighbour.suffixes),
      stems: neighbour.stems.length,
      score: commonestLetter(lattice, neighbour, blocking).share,
      verdict: neighbour === judge ? 'passed' : 'failed',
    })),
    scoreName: 'letter share',
  };
}

/** Why a CIC was thrown out. */
export const blockingAccount = (lattice: Lattice, cic: Cic, side: Side, blocking: Blocking): Account =>
  (side === 'left' ? leftAccount : rightAccount)(lattice, cic, blocking);
