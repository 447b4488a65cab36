import { isNumeric } from '../counts.ts';
import { roleOf } from '../tables/headings.ts';
import type { LineReader, Reading } from '../reader.ts';

/** Morfessor's `3 walk + ed`. */
const JOINED_MORPHS = /^\d+ \S+(?: \+ \S+)+$/;
const LABELLED = /(?:^|[ :])\+\p{Lu}|\S_[A-Z]+(?: |$)/u;
const AFFIX_SET = /^(?:[\p{Ll}Ø]+\.)+[\p{Ll}Ø]+$/u;

function isAnalysis(line: string): boolean {
  const [word, analyses] = line.split('\t');
  if (!analyses || isNumeric(word) || word.includes(' ')) return JOINED_MORPHS.test(line);
  const [first] = analyses.trim().split(', ');
  const letters = (text: string) => text.replace(/[-+=@| ]/g, '');
  return (
    LABELLED.test(first) || AFFIX_SET.test(first) || (first !== word && letters(first) === letters(word))
  );
}

/** Groups of words between blank lines, where most groups have a stretch of letters in common. */
function looksLikeClusters(head: string[]): boolean {
  if (head.some((line) => /\S\s+\S/.test(line))) return false;
  const groups = head
    .join('\n')
    .trim()
    .split(/\n\n+/)
    .map((group) => group.split('\n'))
    .filter((group) => group.length > 1);
  const related = groups.filter(([first, second]) =>
    [...first.slice(2, 40)].some((_, at) => second.includes(first.slice(at, at + 3))),
  );
  return related.length >= 3 && related.length > groups.length / 2;
}

export const looksLikeKey = (head: string[], lines: string[]): boolean =>
  lines.filter(isAnalysis).length > 0.4 * lines.length || looksLikeClusters(head);

/** Reads the words of an answer key and leaves its analyses alone. */
export function keyWordsReader({ collector }: Reading): LineReader {
  collector.warn('this looks like an answer key. Only its words were read, not their analyses.');
  return {
    line(text, number) {
      const line = text.trim();
      if (!line) return;
      const [word, analysis = ''] = line.split('\t');
      const isHeading = number === 1 && roleOf(word) === 'word' && roleOf(analysis) === 'morphs';
      if (isHeading || line.startsWith('# ')) return collector.setAside('heading', line, number);
      const counted = /^(\d+) (\S+(?: \+ \S+)*)$/.exec(line);
      if (counted) collector.entry(counted[2].replaceAll(' + ', ''), Number(counted[1]), number);
      else collector.entry(word, undefined, number);
    },
  };
}
