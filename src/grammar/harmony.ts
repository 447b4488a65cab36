import { EDGE, type Surroundings } from './letters.ts';
import { addTo, type Tally } from './tallies.ts';

/** A vowel selects a form if so many of its occurrences have that form, the forms being weighted equally. */
const DECISIVE = 0.85;

/** The vowels that do not select among some rival forms, as Finnish e and i go with both -ssa and -ssä. */
export function neutralVowels(rivals: readonly (readonly Surroundings[])[]): number[] {
  const total: Tally = new Map();
  const most: Tally = new Map();
  for (const uses of rivals) {
    const shares: Tally = new Map();
    uses.forEach(({ vowels }) => vowels.length > 0 && addTo(shares, vowels[0], 1 / uses.length));
    shares.forEach((share, vowel) => {
      addTo(total, vowel, share);
      most.set(vowel, Math.max(share, most.get(vowel) ?? 0));
    });
  }
  return [...total].filter(([vowel, sum]) => (most.get(vowel) ?? 0) < DECISIVE * sum).map(([vowel]) => vowel);
}

/** Reads the nearest vowel that is not neutral. */
export const vowelPast =
  (neutral: readonly number[]) =>
  ({ vowels }: Surroundings): number => {
    for (let at = 0; at < vowels.length; at++) if (!neutral.includes(vowels[at])) return vowels[at];
    return EDGE;
  };
