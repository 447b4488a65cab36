import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Predictions } from '../../evaluation/metric.ts';
import { Refusal } from '../../support/refusal.ts';
import { fromAnnotation, fromMorphs, isAnnotation, readAnalyses } from './analyses.ts';
import { isClassLine, isParadigmLine, readClasses } from './classes.ts';
import { readClusters, readInflectionTables } from './clusters.ts';
import { badLine, type KeyLine, keyLines, most, quoted } from './key-lines.ts';
import { withoutSpreadsheetMarks } from './spreadsheet.ts';

const hasText = ({ fields }: KeyLine) => fields.length > 0;
const hasTab = ({ fields }: KeyLine) => fields.length > 1;
const isOneWord = ({ fields }: KeyLine) => fields.length === 1 && !/\s/.test(fields[0]);
const isCounted = ({ fields }: KeyLine) => /^\d+ /.test(fields[0]);
const isInflection = ({ fields }: KeyLine) => fields.length === 3 && /^[A-Z][A-Z.]*(;|$)/.test(fields[2]);
const isCountedWord = ({ fields }: KeyLine) =>
  fields.length <= 2 && /^\d+ \S+$|^\S+ \d+$/.test(fields.join(' '));

function isBackToFront(line: KeyLine): boolean {
  const turned = { ...line, fields: line.fields.toReversed() };
  return line.fields.length === 2 && !isAnnotation(line) && (isAnnotation(turned) || isClassLine(turned));
}

/** The formats that a key and a program's output have in common. */
function readByShape(name: string, all: KeyLine[]): AnswerKey | undefined {
  const lines = all.filter(hasText);
  if (most(lines, (line) => isClassLine(line) && !isAnnotation(line))) return readClasses(name, lines);
  if (most(lines, (line) => isParadigmLine(line) && (line.fields.length > 2 || line.fields[0].includes('.'))))
    return readClasses(name, lines);
  if (lines.every(isCountedWord))
    throw new Refusal(`${name} is a list of words and counts, with no analyses.`);
  if (lines.every(isCounted) && lines.some(({ fields }) => fields[0].includes(' + ')))
    return readAnalyses(
      name,
      lines.map((line) => fromMorphs(line, true)),
    );
  if (most(lines, isBackToFront))
    throw badLine(lines[0], 'the columns are the wrong way round. Put the word or the name first');
  if (most(lines, isInflection)) return readInflectionTables(name, lines);
  if (lines.filter(hasTab).length * 2 >= lines.length) return readAnalyses(name, lines);
  if (most(lines, isAnnotation)) return readAnalyses(name, lines.map(fromAnnotation));
  const inner = all.slice(all.findIndex(hasText), all.findLastIndex(hasText));
  return most(lines, isOneWord) && !inner.every(hasText) ? readClusters(name, all) : undefined;
}

/**
 * An answer key in any of the formats of docs/evaluation.md, told apart by the shape of its lines. `wanted`
 * settles the one doubt: words with no blank line between them may be one cluster, or no key at all.
 */
export function readKey(name: string, text: string, wanted?: keyof Predictions): AnswerKey {
  const all = withoutSpreadsheetMarks(keyLines(name, text));
  const first = all.find(hasText);
  if (!first) throw new Refusal(`${name} is empty.`);
  const key = readByShape(name, all);
  if (key) return key;
  if (wanted === 'clusters') return readClusters(name, all);
  throw badLine(
    first,
    `${quoted(first.fields.join(' '))} is not a line of an answer key. Write a word, a tab and its morphs; ` +
      'or a word a line, with blank lines between clusters; or suffixes such as a.as.o.os',
  );
}

/** A program's output: any format of key, or Morfessor's morphs without their word. */
export function readOutput(name: string, text: string, wanted?: keyof Predictions): AnswerKey {
  const all = withoutSpreadsheetMarks(keyLines(name, text));
  const lines = all.filter(hasText);
  // A method may well find no paradigm.
  if (lines.length === 0 && wanted === 'paradigms') return readClasses(name, []);
  if (lines.length === 0) throw new Refusal(`${name} is empty.`);
  const output = readByShape(name, all);
  if (output) return output;
  if (wanted === 'clusters' && lines.every(isOneWord)) return readClusters(name, all);
  const counted = lines.every(isCounted);
  return readAnalyses(
    name,
    lines.map((line) => fromMorphs(line, counted)),
  );
}

/** Like `readOutput`, but quicker for a long list of analyses: it may leave out words that are not needed. */
export function readAnalysesOf(name: string, text: string, needed: ReadonlySet<string>): AnswerKey {
  const lines = withoutSpreadsheetMarks(keyLines(name, text, (word) => !needed.has(word))).filter(hasText);
  const output = lines.length > 0 && lines.every(hasTab) ? readByShape(name, lines) : undefined;
  return output ?? readOutput(name, text, 'analyses');
}
