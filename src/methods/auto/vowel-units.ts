import { StringIds } from '../../corpus/string-ids.ts';
import { findVowels, WORDS_FOR_VOWELS } from '../../grammar/vowels.ts';

/** By UTF-16 unit, for words that are spelt with one unit a letter. */
export function vowelUnits(words: readonly string[]): Uint8Array {
  const units = new StringIds();
  const vowels = findVowels(
    words.slice(0, WORDS_FOR_VOWELS).map((word) => word.split('').map((unit) => units.add(unit))),
  );
  const isVowel = new Uint8Array(0x10000);
  units.strings.forEach((unit, id) => (isVowel[unit.charCodeAt(0)] = vowels[id] ?? 0));
  return isVowel;
}

/** The text with a line break for each vowel. Harmonic variants have one shape. */
export function shapeOf(text: string, isVowel: Uint8Array): string {
  let shape = '';
  for (let at = 0; at < text.length; at++) shape += isVowel[text.charCodeAt(at)] ? '\n' : text[at];
  return shape;
}
