import type { Orthography } from './orthography.ts';
import { ARMENIAN_MARKS, MAY_BE_TYPOGRAPHY, withoutTypography } from './typography.ts';

/** Soft hyphens, direction marks, word joiners and byte-order marks. */
const INVISIBLE = '\\u00ad\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufeff';
const INVISIBLES = new RegExp(`[${INVISIBLE}]`, 'g');
/** Apostrophes, hyphens, joiners, the Catalan middle dot, and their Hebrew and Mongolian counterparts. */
const INNER = "'’-\u2010\u2011\u200c\u200d\u00b7\u05be\u05f3\u05f4\u180e";
const ARMENIAN_APOSTROPHE_AND_HYPHEN = '\u055a\u058a';
/** As in דו"ח. After a one-letter preposition or article, and before a longer stretch, it opens a quotation. */
const HEBREW_ABBREVIATION = '(?<=[א-ת])(?!(?<=(?<![א-ת])[ובכלמשה]{1,3})["“”][א-ת]{2})["“”](?=[א-ת])';
/** Below U+0300 there is nothing to compose, and the soft hyphen is all there is to remove. */
const MAY_NEED_MENDING = /[\u0300-\uffff\u00ad]/;

/** In UTF-16 units. Anything longer is data, or text that lacks spaces. */
export const LONGEST_WORD = 200;

/** The spelling that a word has in the corpus. It is never split. */
export function normaliseWord(written: string, orthography: Orthography): string {
  const { keepCase, locale, rules } = orthography;
  const text = rules && MAY_BE_TYPOGRAPHY.test(written) ? withoutTypography(written, orthography) : written;
  const cased = keepCase ? text : locale ? text.toLocaleLowerCase(locale) : text.toLowerCase();
  if (!MAY_NEED_MENDING.test(cased)) return cased.trim();
  return cased
    .replace(INVISIBLES, '')
    .replaceAll('’', "'")
    .replace(/[\u2010\u2011]/g, '-')
    .normalize('NFC')
    .trim();
}

function withVariants(characters: string): string {
  const apostrophes = /['’]/.test(characters) ? "'’" : '';
  return characters + apostrophes + (characters.includes('-') ? '\u2010\u2011' : '');
}

const escaped = (characters: Iterable<string>) =>
  Array.from(characters, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');

/** A declared letter such as `ng'` or `7` is part of a word wherever it stands. */
const lettersWithSigns = ({ letters }: Orthography) =>
  letters.filter((letter) => /[^\p{L}\p{M}]/u.test(letter));

/** Matches each token of a line. Digits and undecodable bytes stay inside it, to be set aside whole. */
export function tokenPattern(orthography: Orthography): RegExp {
  const splitting = withVariants(orthography.splitChars);
  const { rules } = orthography;
  const extra = escaped(withVariants(orthography.wordChars).replace(/\s/g, '')) + (rules ? '\\p{Co}' : '');
  const unlessSplitting = splitting && `(?![${escaped(splitting)}])`;
  const declared = lettersWithSigns(orthography)
    .sort((a, b) => b.length - a.length)
    .map((letter) =>
      Array.from(letter, (sign) => `[${escaped(withVariants(sign + sign.toUpperCase()))}]`).join(''),
    );
  const oneOf = (characters: string) => `(?:${[...declared, `${unlessSplitting}[${characters}]`].join('|')})`;
  const first = oneOf(`\\p{L}\\p{N}\\ufffd${extra}`);
  const later = oneOf(`\\p{L}\\p{M}\\p{N}\\ufffd${extra}`);
  const signs = INNER + (rules ? ARMENIAN_MARKS + ARMENIAN_APOSTROPHE_AND_HYPHEN : '');
  const sign = `[${escaped([...signs].filter((sign) => !splitting.includes(sign)))}]`;
  const inner = rules && !splitting.includes('"') ? `(?:${sign}|(?=["“”])${HEBREW_ABBREVIATION})` : sign;
  const link = `[${INVISIBLE}]*(?:${inner}[\\u200c\\u200d${INVISIBLE}]*)?`;
  return new RegExp(`${first}${later}*(?:(?=[${INVISIBLE}]|${inner})${link}${later}+)*`, 'gu');
}

/** Why a token or an entry is not a word. */
export type Flaw = 'digits' | 'no-letters' | 'too-long' | 'bad-bytes' | 'several-words';

/** Most words are judged by this alone. Patterns for all of Unicode take milliseconds to compile. */
const LATIN_WORD = /^[a-zA-Zß-öø-ʯ][-'a-zA-Zß-öø-ʯʻʼ]*$/;
/** Apostrophes alone, or one sign of a symbol font, which is how Word writes a bullet. */
const LONE_SIGN = /^(?:[-'ʼʻ]+|[\uf020-\uf0ff])$/;

/** Judges a normalised token. */
export function flawFinder(orthography: Orthography): (word: string) => Flaw | undefined {
  const allowed = orthography.wordChars + orthography.letters.join('');
  return (word) => {
    if (word.length > LONGEST_WORD) return 'too-long';
    if (LATIN_WORD.test(word)) return undefined;
    if (word.includes('\ufffd')) return 'bad-bytes';
    const digits = word.match(/\p{N}/gu);
    if (digits?.some((digit) => !allowed.includes(digit))) return 'digits';
    const lacksLetters = orthography.rules
      ? !/[\p{L}\p{M}\p{Co}]/u.test(word) || LONE_SIGN.test(word)
      : !/[\p{L}\p{M}\p{Co}']/u.test(word);
    if (lacksLetters) return digits ? 'digits' : 'no-letters';
    return /[\s\p{Cc}]/u.test(word) ? 'several-words' : undefined;
  };
}

export interface FoundWord {
  /** Offsets into the line as written. */
  start: number;
  end: number;
  /** As spelt in the corpus. */
  word: string;
}

/** Finds the words of a line just as the readers counted them. Make one finder and use it for many lines. */
export function wordFinder(orthography: Orthography): (line: string) => FoundWord[] {
  const pattern = tokenPattern(orthography);
  const flawOf = flawFinder(orthography);
  return (line) =>
    Array.from(line.matchAll(pattern), ({ 0: token, index }) => ({
      start: index,
      end: index + token.length,
      word: normaliseWord(token, orthography),
    })).filter(({ word }) => !flawOf(word));
}
