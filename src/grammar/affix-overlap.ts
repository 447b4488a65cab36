import type { Difference } from './affix-difference.ts';
import type { AffixUsage } from './affix-usage.ts';
import { neutralVowels, vowelPast } from './harmony.ts';
import type { Letters } from './letters.ts';
import { SUFFIX } from './role.ts';
import { overlap, Tallier, type Tally } from './tallies.ts';

/** Two forms that overlap more than this are not in complementary distribution. */
export const MOST_OVERLAP = 0.5;
export const FEW_HOSTS = 10;
/** An added consonant is better explained by vowels and consonants than by a list of letters. */
const ADDED_CONSONANT_DOUBT = 0.1;
/** Neutral vowels can matter only where the nearest vowel leaves more overlap than this. */
const CLEAR = 0.1;

type Cue = 'letter' | 'stemLetter' | 'kind' | 'outerKind' | 'vowel';

const nearestVowel = vowelPast([]);

function tallyOf(
  { role, surroundings, besideStems }: AffixUsage,
  cue: Cue,
  letters: Letters,
  tallier: Tallier,
): Tally {
  if (cue === 'vowel') return tallier.of(surroundings, nearestVowel);
  const isBefore = (role === SUFFIX) !== (cue === 'outerKind');
  const isKind = cue === 'kind' || cue === 'outerKind';
  return tallier.of(cue === 'stemLetter' ? besideStems : surroundings, ({ before, after }) => {
    const letter = isBefore ? before : after;
    return isKind ? Number(letters.isVowel(letter)) : letter;
  });
}

/** How far two forms occur in the same surroundings, looking only at what could explain their difference. */
export type OverlapMeter = (a: AffixUsage, b: AffixUsage, difference: Difference) => number;

export function overlapMeter(letters: Letters): OverlapMeter {
  const tallier = new Tallier();
  const kept = new Map<AffixUsage, Map<Cue, Tally>>();
  function keptTally(usage: AffixUsage, cue: Cue): Tally {
    const own = kept.get(usage) ?? new Map<Cue, Tally>();
    const tally = own.get(cue) ?? tallyOf(usage, cue, letters, tallier);
    kept.set(usage, own.set(cue, tally));
    return tally;
  }
  return (a, b, { added, inner, outer, vowels, alternation }) => {
    const by = (cue: Cue) => overlap(keptTally(a, cue), keptTally(b, cue));
    // Any form that follows vowels is unlike any that follows consonants. Only an added letter explains that.
    if (inner && (alternation || a.letters.length === 1) && by('kind') < MOST_OVERLAP) return 1;

    // Beside other affixes, a form meets few letters whatever selects it. Stems are a fairer test.
    const letter = Math.min(a.besideStems.length, b.besideStems.length) < FEW_HOSTS ? 'letter' : 'stemLetter';
    const byVowel = vowels ? by('vowel') : 1;
    const least = Math.min(
      byVowel,
      added ? by('kind') : 1,
      added || inner ? by(letter) + (added === 'consonant' ? ADDED_CONSONANT_DOUBT : 0) : 1,
      outer ? by('outerKind') : 1,
    );
    if (least < CLEAR || !vowels) return least;
    const harmony = vowelPast(neutralVowels([a.surroundings, b.surroundings]));
    return Math.min(least, overlap(tallier.of(a.surroundings, harmony), tallier.of(b.surroundings, harmony)));
  };
}
