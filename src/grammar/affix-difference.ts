import type { Letters } from './letters.ts';

/** How the spellings of two affix forms differ. The inner end is the one nearer the stem. */
export interface Difference {
  /** What the longer form has at its inner end, if it is one letter longer. */
  added?: 'vowel' | 'consonant';
  /** The shorter form has no vowel and the longer adds one, as with t- and ti-. */
  isEpenthesis: boolean;
  /** The forms are of one length and differ at the inner end, as -da and -ta do. */
  inner?: 'vowel' | 'consonant';
  /** They differ in a consonant at the outer end, as -lik and -liğ do. Shorter forms too often do so by chance. */
  outer: boolean;
  /** One vowel stands for another. */
  vowels: boolean;
  /** Set if they differ in just one way. It is the same for all pairs that differ in that way. */
  alternation?: string;
}

/** A quick test that most pairs of forms fail: one letter is added at the inner end, or one stands for another. */
export function mayAlternate(a: readonly number[], b: readonly number[]): boolean {
  if (a.length > b.length) return mayAlternate(b, a);
  const shift = b.length - a.length;
  if (shift > 1) return false;
  for (let at = 0, first = -1; at < a.length; at++) {
    if (a[at] === b[at + shift]) continue;
    if (first < 0) first = at;
    if (shift > 0 || a[at] !== a[first] || b[at] !== b[first]) return false;
  }
  return true;
}

/** Takes the forms from the stem outwards. Undefined if one is more than a letter longer than the other. */
export function differenceOf(
  a: readonly number[],
  b: readonly number[],
  letters: Letters,
): Difference | undefined {
  if (a.length > b.length) return differenceOf(b, a, letters);
  const shift = b.length - a.length;
  if (shift > 1) return undefined;
  const kindOf = (letter: number) => (letters.isVowel(letter) ? 'vowel' : 'consonant');
  const changed: number[] = [];
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at + shift]) changed.push(at);

  function alternation(): string | undefined {
    if (!mayAlternate(a, b)) return undefined;
    if (shift > 0) return `${b[0]}`;
    const [first] = changed;
    const [x, y] = [a[first], b[first]];
    if (kindOf(x) !== kindOf(y)) return undefined;
    const pair = `${Math.min(x, y)} ${Math.max(x, y)}`;
    if (letters.isVowel(x)) return pair;
    // Two lone consonants have nothing in common.
    return a.length > 1 ? `${pair} ${first === 0 ? 'inner' : 'outer'}` : undefined;
  }
  const last = a.length - 1;
  return {
    added: shift > 0 ? kindOf(b[0]) : undefined,
    isEpenthesis: shift > 0 && letters.isVowel(b[0]) && !a.some((letter) => letters.isVowel(letter)),
    inner: shift === 0 && changed[0] === 0 ? kindOf(a[0]) : undefined,
    outer: last >= 2 && changed.includes(last) && !letters.isVowel(a[last]),
    vowels: changed.some((at) => letters.isVowel(a[at]) && letters.isVowel(b[at + shift])),
    alternation: alternation(),
  };
}

/** Whether it would be the neighbouring letter of the host that selects the form. */
export const isAtHost = ({ added, inner }: Difference): boolean =>
  added !== undefined || inner === 'consonant';
