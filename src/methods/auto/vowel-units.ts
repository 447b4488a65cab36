import { findVowels } from '../../grammar/vowels.ts';

const WORDS_READ = 5000;
/** Letters first met after so many others are taken for consonants. */
const MOST_LETTERS = 400;

/** By UTF-16 unit, for words that are spelt with one unit a letter. */
export function vowelUnits(words: readonly string[]): Uint8Array {
  const some = words.slice(0, WORDS_READ);
  const units = [...new Set(some.join('').split(''))].slice(0, MOST_LETTERS);
  const ids = new Map(units.map((unit, id) => [unit, id]));
  const beside = units.map(() => new Float64Array(units.length));
  for (const word of some) {
    for (let at = 1; at < word.length; at++) {
      const [last, letter] = [ids.get(word[at - 1]), ids.get(word[at])];
      if (last === undefined || letter === undefined || last === letter) continue;
      beside[last][letter]++;
      beside[letter][last]++;
    }
  }
  const isVowel = new Uint8Array(0x10000);
  findVowels(beside).forEach((flag, id) => (isVowel[units[id].charCodeAt(0)] = flag));
  return isVowel;
}
