import type { Role } from '../../grammar/role.ts';

/** Whether the whole text fits a pattern in which `*` is any letters and `?` is one. Never backtracks far. */
function fits(pattern: string[], text: string[]): boolean {
  let next = 0;
  let star = -1;
  let resume = 0;
  for (let at = 0; at < text.length;) {
    if (pattern[next] === '*') [star, resume] = [next++, at];
    else if (pattern[next] === '?' || pattern[next] === text[at]) [next, at] = [next + 1, at + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++resume];
  }
  return pattern.slice(next).every((letter) => letter === '*');
}

export function wildcardMatcher(
  pattern: string,
  lettersOf: (text: string) => string[],
): (text: string) => boolean {
  if (!/[*?]/.test(pattern)) return (text) => text === pattern;
  const pieces = pattern.split(/[*?]/);
  const letters = lettersOf(pattern);
  return (text) => pieces.every((piece) => text.includes(piece)) && fits(letters, lettersOf(text));
}

export interface MorphPattern {
  form: string;
  role?: Role | 'affix';
}

/** Letters without a wildcard may stand anywhere in the word. Everything else must fit whole. */
export type Term =
  | { kind: 'letters'; text: string }
  | { kind: 'morpheme'; text: string }
  | { kind: 'gloss'; text: string }
  /** Next to each other, in this order. */
  | { kind: 'morphs'; morphs: MorphPattern[] };

function termOf(term: string): Term {
  const [, field, text] = /^(gloss|morpheme|morph|stem):(.*)$/i.exec(term) ?? [];
  const kind = field?.toLowerCase();
  if (kind === 'gloss' || kind === 'morpheme') return { kind, text };
  const written = text ?? term;
  const [isSuffix, isPrefix] = [written.startsWith('-'), written.endsWith('-')];
  const forms = written.split('-').filter(Boolean);
  if (!kind && (!(isSuffix || isPrefix) || forms.length === 0)) return { kind: 'letters', text: term };
  const affix = isSuffix && isPrefix ? 'affix' : isSuffix ? 'suffix' : isPrefix ? 'prefix' : undefined;
  return { kind: 'morphs', morphs: forms.map((form) => ({ form, role: kind === 'stem' ? kind : affix })) };
}

/** The terms of a pattern are set apart by spaces, and a word must fit them all. */
export const termsOf = (pattern: string): Term[] => pattern.split(/\s+/).filter(Boolean).map(termOf);

/** Whether the matches depend on how the words are analysed. */
export const looksAtAnalyses = (pattern: string): boolean =>
  termsOf(pattern).some(({ kind }) => kind !== 'letters');

/** Letters alone, which may be a word. */
export const isPlainWord = (pattern: string): boolean =>
  /^[^*?\s]+$/.test(pattern) && !looksAtAnalyses(pattern);
