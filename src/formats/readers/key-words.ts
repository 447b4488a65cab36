import type { SourceMorph } from '../../corpus/annotation.ts';
import { rolesIn } from '../../corpus/answer-key.ts';
import { untagged } from '../../grammar/role.ts';
import { Refusal } from '../../support/refusal.ts';
import { isNumeric } from '../counts.ts';
import { readKey } from '../keys/read-key.ts';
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

/** The analyses of a key of morphs. A key of another kind, or with a bad line, has none to keep. */
function analysesIn(name: string, lines: string[]): [word: string, morphs: SourceMorph[]][] {
  try {
    const key = readKey(name, lines.join('\n'));
    if (key.kind !== 'segmentations' && key.kind !== 'labels') return [];
    const roled = new Map(rolesIn(key));
    return key.words.flatMap(([word, analyses]) =>
      (
        roled.get(word)?.map((tokens) => tokens.map(untagged)) ??
        analyses.map((forms) => forms.map((form) => ({ form })))
      ).map((morphs): [string, SourceMorph[]] => [word, morphs]),
    );
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Reads the words of an answer key as the corpus, and keeps its analyses as the corpus's own key. */
export function keyWordsReader({ name, sample, collector }: Reading): LineReader {
  const lines: string[] = [];
  const isAnnotated = sample.some(isAnnotation);
  collector.warn('this looks like an answer key. Its words were read as the corpus.');
  return {
    line(text, number) {
      const line = text.trim();
      lines.push(line);
      if (!line) return;
      const [word, analysis = ''] = line.split('\t');
      const isHeading = number === 1 && roleOf(word) === 'word' && roleOf(analysis) === 'morphs';
      if (isHeading || line.startsWith('# ')) return collector.setAside('heading', line, number);
      const counted = COUNTED.exec(line);
      if (counted) collector.entry(counted[2].replaceAll(' + ', ''), Number(counted[1]), number);
      else collector.entry(analysis || !isAnnotated ? word : word.split(' ')[0], undefined, number);
    },
    end() {
      for (const [word, morphs] of analysesIn(name, lines)) collector.keys.morphemes(word, morphs);
    },
  };
}
