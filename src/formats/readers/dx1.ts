import type { LineReader, Reading } from '../reader.ts';

/** A word, its count, and perhaps its phonemes. */
const ENTRY = /^\s*(\S+)\s+(\d{1,15})(?:\s|$)/;
const WITH_PHONEMES = /^\S+\s\d+\s(?:[^\s\d]\S{0,2} )+[^\s\d]\S{0,2}\s*$/;

export const looksLikeDx1 = (lines: string[]): boolean =>
  lines.filter((line) => WITH_PHONEMES.test(line)).length > 0.7 * lines.length;

export function dx1Reader({ collector }: Reading): LineReader {
  return {
    line(text, number) {
      const entry = ENTRY.exec(text);
      if (text.startsWith('#') && !entry) collector.setAside('heading', text, number);
      else if (entry) collector.entry(entry[1], Number(entry[2]), number);
      else if (text.trim()) collector.setAside('no-count', text, number);
    },
  };
}
