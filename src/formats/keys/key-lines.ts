import { Refusal } from '../../support/refusal.ts';
import { splitLines } from '../lines.ts';
import { mostly, spread } from '../sample.ts';

export interface KeyLine {
  /** Split at tabs. A blank line has none. */
  fields: string[];
  /** The file and line number, to begin a message. */
  place: string;
}

/**
 * A key's lines in composed form. A line that starts with `#` and a space is a comment. `skips` names words whose
 * `word<TAB>analysis` lines are of no interest.
 */
export function keyLines(name: string, text: string, skips?: (word: string) => boolean): KeyLine[] {
  const lines: KeyLine[] = [];
  splitLines(text.replace(/^\ufeff/, '').normalize()).forEach((written, index) => {
    const line = written.trimEnd();
    const tab = line.indexOf('\t');
    if (/^#( |$)/.test(line) || (tab > 0 && line[0] !== '"' && skips?.(line.slice(0, tab).trim()))) return;
    const fields = line === '' ? [] : line.split('\t').map((field) => field.trim());
    lines.push({ fields, place: `${name}, line ${index + 1}` });
  });
  return lines;
}

/** Short, and safe to print on a terminal. */
export function quoted(text: string): string {
  const letters = [...text.replace(/\p{Cc}/gu, ' ')];
  return `"${letters.slice(0, 50).join('')}${letters.length > 50 ? '…' : ''}"`;
}

export const badLine = ({ place }: KeyLine, cause: string): Refusal => new Refusal(`${place}: ${cause}.`);

const SAMPLE = 500;

/** Whether most items pass, judging by a sample from all through the list. */
export const most = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  mostly(spread(items, SAMPLE), test);
