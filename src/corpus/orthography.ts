import { byCodePoint } from '../support/text.ts';

/** How text becomes words, and words letters. */
export interface Orthography {
  /** Characters that count as letters anywhere in a word. */
  wordChars: string;
  /** Characters that always end a word. */
  splitChars: string;
  keepCase: boolean;
  /** The language tag whose rules lower the case; empty for Unicode's default rules. */
  locale: string;
  /** Letters of several characters, which no cut may split. They also set the sort order. */
  letters: string[];
  /** Absent in a corpus stored by version 0.1, whose lines must still give the words that it counted. */
  rules?: 2;
}

export const DEFAULT_ORTHOGRAPHY: Orthography = {
  wordChars: '',
  splitChars: '',
  keepCase: false,
  locale: '',
  letters: [],
  rules: 2,
};

/** Splits a word into letters: the longest declared letter at each place, else one code point. */
export function letterSplitter({ letters }: Orthography): (word: string) => string[] {
  if (letters.length === 0) return (word) => [...word];
  const longestFirst = letters.toSorted((a, b) => b.length - a.length);
  const escaped = longestFirst.map((letter) => letter.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const letter = new RegExp(`${escaped.join('|')}|.`, 'gsu');
  return (word) => word.match(letter) ?? [];
}

/**
 * Dictionary order for display. Letters declared together with single ones (`a b ch d`) are an alphabet, and
 * sort as given, before any other. Multigraphs declared alone (`ch ll`) follow the letter they begin with.
 */
export function wordOrder(orthography: Orthography): (a: string, b: string) => number {
  const { letters, locale } = orthography;
  const collator = new Intl.Collator(locale || 'en');
  if (letters.length === 0) return (a, b) => collator.compare(a, b) || byCodePoint(a, b);

  const split = letterSplitter(orthography);
  const ranks = new Map(letters.map((letter, rank) => [letter, rank]));
  const isAlphabet = letters.some((letter) => /^.$/u.test(letter));
  const initial = (letter: string) => [...letter][0];

  function letterOrder(a: string, b: string): number {
    if (isAlphabet) {
      return (ranks.get(a) ?? letters.length) - (ranks.get(b) ?? letters.length) || collator.compare(a, b);
    }
    return collator.compare(initial(a), initial(b)) || (ranks.get(a) ?? -1) - (ranks.get(b) ?? -1);
  }

  return (a, b) => {
    const [first, second] = [split(a), split(b)];
    for (let at = 0; at < first.length && at < second.length; at++) {
      if (first[at] !== second[at])
        return letterOrder(first[at], second[at]) || byCodePoint(first[at], second[at]);
    }
    return first.length - second.length;
  };
}
