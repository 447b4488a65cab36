import type { Difference } from './affix-difference.ts';
import type { AffixUsage } from './affix-usage.ts';
import { neutralVowels, vowelPast } from './harmony.ts';
import type { Letters, Surroundings } from './letters.ts';
import { SUFFIX } from './role.ts';
import { addTo, overlap, type Tally } from './tallies.ts';

/** Two forms that overlap more than this are not in complementary distribution. */
export const MOST_OVERLAP = 0.5;
export const FEW_HOSTS = 10;
/** An added consonant is better explained by vowels and consonants than by a list of letters. */
const ADDED_CONSONANT_DOUBT = 0.1;
/** Neutral vowels can matter only where the nearest vowel leaves an overlap between these. */
const UNCLEAR = [0.1, 0.8];

function tallyOf(surroundings: readonly Surroundings[], value: (around: Surroundings) => number): Tally {
  const tally: Tally = new Map();
  for (const around of surroundings) addTo(tally, value(around));
  return tally;
}

function talliesOf({ role, surroundings, besideStems }: AffixUsage, letters: Letters) {
  const [inner, outer] = role === SUFFIX ? (['before', 'after'] as const) : (['after', 'before'] as const);
  return {
    letter: tallyOf(surroundings, (around) => around[inner]),
    stemLetter: tallyOf(besideStems, (around) => around[inner]),
    kind: tallyOf(surroundings, (around) => Number(letters.isVowel(around[inner]))),
    outerKind: tallyOf(surroundings, (around) => Number(letters.isVowel(around[outer]))),
    vowel: tallyOf(surroundings, vowelPast([])),
  };
}

/** How far two forms occur in the same surroundings, looking only at what could explain their difference. */
export type OverlapMeter = (a: AffixUsage, b: AffixUsage, difference: Difference) => number;

export function overlapMeter(letters: Letters): OverlapMeter {
  const kept = new Map<AffixUsage, ReturnType<typeof talliesOf>>();
  function keptTallies(usage: AffixUsage) {
    const tallies = kept.get(usage) ?? talliesOf(usage, letters);
    kept.set(usage, tallies);
    return tallies;
  }
  return (a, b, { added, inner, outer, vowels, alternation }) => {
    const [ofA, ofB] = [keptTallies(a), keptTallies(b)];
    const by = (cue: keyof typeof ofA) => overlap(ofA[cue], ofB[cue]);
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
    if (least < UNCLEAR[0] || byVowel > UNCLEAR[1]) return least;
    const harmony = vowelPast(neutralVowels([a.surroundings, b.surroundings]));
    return Math.min(least, overlap(tallyOf(a.surroundings, harmony), tallyOf(b.surroundings, harmony)));
  };
}
