import { mostly } from '../sample.ts';

// How to tell the formats whose readers are loaded late. Each test takes a sample of lines, none of them blank.

const count = (lines: string[], pattern: RegExp) => lines.filter((line) => pattern.test(line)).length;

export const CUE_TIMES = /^\s*((?:\d+:)?\d+:\d+(?:[.,]\d+)?)\s*-->\s*((?:\d+:)?\d+:\d+(?:[.,]\d+)?)/;
export const STRUCTURE_TAG = /^<(?:[?!].*|(\/?)([a-zA-Z][\w:.-]*)((?:\s.*)?\/?))>\s*$/;

export const looksLikeTextGrid = ([first = '', second = '']: string[]): boolean =>
  /^(?:File type = )?"ooTextFile/.test(first) && /"TextGrid"/.test(first + second);

export const looksLikeSubtitles = (lines: string[]): boolean =>
  /^WEBVTT(?:\s|$)/.test(lines[0] ?? '') || count(lines, CUE_TIMES) >= Math.max(1, lines.length / 8);

export function looksLikeChat(lines: string[]): boolean {
  const utterances = count(lines, /^\*[^\s:*]{1,20}:\s/);
  return count(lines, /^@(?:UTF8|Begin|Participants:|Languages:)/) > 0
    ? utterances > 0
    : utterances > 1 && mostly(lines, (line) => /^[*%][^\s:*]{1,20}:\t/.test(line));
}

/** Toolbox can interlinearise scripture, and then has chapters and verses too. */
export function looksLikeUsfm(lines: string[], name: string): boolean {
  if (count(lines, /^\\(?:tx|mb|lx) /) > 0) return false;
  const isBook = /^\s*\\id [A-Z1-9][A-Z\d]{2}\b/.test(lines.find((line) => !line.startsWith('\\_')) ?? '');
  const verses = count(lines, /\\v \d/);
  if (isBook) return verses > 0 || count(lines, /^\\(?:h|mt\d?|toc\d|usfm|ide) /) > 0;
  return (verses > 1 || /\.usfm$/i.test(name)) && count(lines, /^\s*\\(?:c \d|v \d+\S* +\S|p\b|q\d?\b)/) > 0;
}

/** A count of the entries, and then words with flags after a slash. */
export function looksLikeHunspell(lines: string[], name: string): boolean {
  const flagged = count(lines, /^[^\s/]+\/\S+(?:\s|$)/);
  const isNamed = /\.dic(?:\.gz)?$/i.test(name);
  if (!/^\d+\s*(?:#.*)?$/.test(lines[0] ?? '')) return isNamed && flagged > lines.length / 10;
  return (
    isNamed ||
    (flagged > lines.length / 10 && mostly(lines.slice(1), (line) => /^\S+(?:\s+\w\w:.*)?\s*$/.test(line)))
  );
}

/** A token a line, with structure tags between the lines or with a tagger's columns beside the punctuation. */
export function looksLikeVertical(lines: string[]): boolean {
  const tokens = lines.filter((line) => !STRUCTURE_TAG.test(line));
  const isToken = (line: string) => /^[^\s<>]+(?:\t|\s*$)/.test(line);
  if (tokens.filter(isToken).length < 0.9 * tokens.length || tokens.length === 0) return false;
  const structures = count(lines, /^<\/?(?:s|p|doc|text|g|sentence|paragraph|corpus)[\s/>]/);
  if (structures > 0) return true;
  return count(tokens, /^[.!?]\t\D/) >= 2 && mostly(tokens, (line) => line.includes('\t'));
}
