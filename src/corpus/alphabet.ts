import { Refusal } from '../support/refusal.ts';
import { byCodePoint } from '../support/text.ts';
import { letterSplitter, type Orthography } from './orthography.ts';

/**
 * Respells words with exactly one UTF-16 unit for each letter, so that methods can index, slice and compare
 * plain strings and still never split a multigraph or a surrogate pair. Other letters stand for themselves.
 */
export interface Alphabet {
  spell(text: string): string;
  show(spelling: string): string;
}

const SURROGATE = /[\ud800-\udfff]/;
const PRIVATE_USE = 0xe000;
const UNITS = 0x10000;
const SURROGATES = 0x800;

/** `spellings` are those of the words. */
export function alphabetOf(
  words: readonly string[],
  orthography: Orthography,
): Alphabet & { spellings: readonly string[] } {
  const split = letterSplitter(orthography);
  const mayBeWide = (text: string) => orthography.letters.length > 0 || SURROGATE.test(text);
  const unitOf = new Map<string, string>();
  const letterOf = new Map<string, string>();
  let taken: Uint8Array | undefined;
  let tried = 0;

  function assign(letter: string): string {
    if (!taken) {
      taken = new Uint8Array(UNITS).fill(1, 0, 0x100);
      for (const word of words) for (let at = 0; at < word.length; at++) taken[word.charCodeAt(at)] = 1;
    }
    while (tried < UNITS - SURROGATES) {
      const code = (PRIVATE_USE + tried++) % UNITS;
      if (taken[code]) continue;
      const unit = String.fromCharCode(code);
      unitOf.set(letter, unit);
      letterOf.set(unit, letter);
      return unit;
    }
    throw new Refusal('The corpus has more than 63,000 different letters, which is the limit.');
  }

  // Assigned in code point order, so that ties between such letters do not depend on the order of the input.
  const wide = new Set<string>();
  for (const word of mayBeWide(words.join('')) ? words : []) {
    if (mayBeWide(word)) for (const letter of split(word)) if (letter.length > 1) wide.add(letter);
  }
  [...wide].sort(byCodePoint).forEach(assign);

  const spellLetter = (letter: string) =>
    unitOf.get(letter) ?? (letter.length > 1 || letterOf.has(letter) ? assign(letter) : letter);

  const spell = (text: string) =>
    unitOf.size > 0 || mayBeWide(text) ? split(text).map(spellLetter).join('') : text;

  return {
    spellings: wide.size > 0 ? words.map(spell) : words,
    spell,
    show: (spelling) =>
      letterOf.size === 0 ? spelling : Array.from(spelling, (unit) => letterOf.get(unit) ?? unit).join(''),
  };
}
