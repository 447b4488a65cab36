import { isNumeric } from '../counts.ts';
import { mostly } from '../sample.ts';
import { roleOf } from '../tables/headings.ts';
import type { LineReader, Reading } from '../reader.ts';

/** Morfessor's `3 walk + ed`. */
const JOINED_MORPHS = /^\d+ \S+(?: \+ \S+)+$/;
const COUNTED = /^(\d{1,15}) (\S+(?: \+ \S+)*)$/;
const LABELLED = /(?:^|[ :])\+\p{Lu}|\S_[A-Z]+(?: |$)/u;
const AFFIX_SET = /^(?:[\p{Ll}Ø]+\.)+[\p{Ll}Ø]+$/u;

/** Morfessor's annotations: a word, a space, and the morphs that spell it. */
function isAnnotation(line: string): boolean {
  const [word, ...morphs] = line.trim().split(',')[0].split(/ +/);
  return (
    morphs.length > 0 &&
    morphs.map((morph) => morph.replace(/\/[A-Z]{3}$/, '')).join('') === word &&
    /\p{L}/u.test(word)
  );
}

function isAnalysis(line: string): boolean {
  const [word, analyses] = line.split('\t');
  if (!analyses || isNumeric(word) || word.includes(' ')) return false;
  const [first] = analyses.trim().split(', ');
  const letters = (text: string) => text.replace(/\/[A-Z]{3}\b|[-+=@| ]/g, '');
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

export function looksLikeKey(head: string[], written: string[]): boolean {
  const lines = written.filter((line) => !line.startsWith('# '));
  // A model may cut few of its words.
  const isModel =
    lines.some((line) => JOINED_MORPHS.test(line)) && mostly(lines, (line) => COUNTED.test(line));
  const isUncut = (line: string) => /^(\S+)\t\1$/.test(line);
  if (lines.length > 0 && lines.every((line) => isUncut(line) || isAnalysis(line))) return true;
  const annotations = lines.filter(isAnnotation);
  const isAnnotated =
    annotations.length > 0.7 * lines.length && annotations.some((line) => /\S +\S+ +\S/.test(line));
  return (
    isModel || isAnnotated || lines.filter(isAnalysis).length > 0.4 * lines.length || looksLikeClusters(head)
  );
}

/** Reads the words of an answer key and leaves its analyses alone. */
export function keyWordsReader({ sample, collector }: Reading): LineReader {
  const isAnnotated = sample.some(isAnnotation);
  collector.warn('this looks like an answer key. Only its words were read, not their analyses.');
  return {
    line(text, number) {
      const line = text.trim();
      if (!line) return;
      const [word, analysis = ''] = line.split('\t');
      const isHeading = number === 1 && roleOf(word) === 'word' && roleOf(analysis) === 'morphs';
      if (isHeading || line.startsWith('# ')) return collector.setAside('heading', line, number);
      const counted = COUNTED.exec(line);
      if (counted) collector.entry(counted[2].replaceAll(' + ', ''), Number(counted[1]), number);
      else collector.entry(analysis || !isAnnotated ? word : word.split(' ')[0], undefined, number);
    },
  };
}
