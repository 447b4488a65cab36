import { parseCount } from '../counts.ts';
import type { LineReader, Reading } from '../reader.ts';

/** Rank, frequency, word, and perhaps the forms of a lemma. AntConc 4 saves a table with headings instead. */
const ENTRY = /^\s*\d+\s+(\d[\d,.]*)\s+([^\t]+)/;
const TOTAL = /^(?:#\s?|Total No\. of )(?:Word|Lemma) (?:Types|Tokens)/i;

export const looksLikeAntConc = (head: string[]): boolean =>
  head.slice(0, 5).some((line) => TOTAL.test(line)) && head.some((line) => ENTRY.test(line));

export function antConcReader({ collector }: Reading): LineReader {
  let started = false;
  return {
    line(text, number) {
      const entry = ENTRY.exec(text);
      const count = entry ? parseCount(entry[1]) : undefined;
      if (entry && count !== undefined) collector.entry(entry[2], count, number);
      else if (text.trim()) collector.setAside(started ? 'malformed' : 'heading', text, number);
      started ||= entry !== null;
    },
  };
}
