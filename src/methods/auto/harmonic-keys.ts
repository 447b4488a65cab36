import { tallyOf } from '../../support/collections.ts';

const FEWEST_WORDS = 3;
const FEWEST_TWINS = 5;
const LEAST_SHARE = 0.6;

/**
 * Gives endings such as sta and stä one key. A vowel stands for a commoner one if most of the endings that have it
 * as their only vowel have a twin with the other. `endings` has an item for each word.
 */
export function harmonicKeys(endings: readonly string[], isVowel: Uint8Array): (ending: string) => string {
  const counts = new Map([...tallyOf(endings)].filter(([, count]) => count >= FEWEST_WORDS));
  const byVowel = new Map<string, string[]>();
  for (const ending of counts.keys()) {
    const vowels = [...new Set(ending.split('').filter((letter) => isVowel[letter.charCodeAt(0)]))];
    if (vowels.length === 1 && ending.length > 2)
      byVowel.set(vowels[0], [...(byVowel.get(vowels[0]) ?? []), ending]);
  }
  const ranked = [...byVowel].sort((a, b) => b[1].length - a[1].length);
  const standsFor = new Map<string, string>();
  ranked.forEach(([vowel, own], rank) => {
    const twins = ranked
      .slice(0, rank)
      .map(([other]) => own.filter((ending) => counts.has(ending.replaceAll(vowel, () => other))).length);
    const most = Math.max(...twins);
    if (most < Math.max(FEWEST_TWINS, LEAST_SHARE * own.length)) return;
    const [other] = ranked[twins.indexOf(most)];
    standsFor.set(vowel, standsFor.get(other) ?? other);
  });
  return (ending) => ending.replace(/[^]/g, (letter) => standsFor.get(letter) ?? letter);
}
