import { type AnswerKey, hasMorphs } from '../corpus/answer-key.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { letterSplitter, wordOrder } from '../corpus/orthography.ts';
import type { Format } from '../formats/read-options.ts';
import type { ReadChoice, ReadReport } from '../formats/read-report.ts';
import { plural } from '../support/text.ts';

export interface Letter {
  letter: string;
  /** How many types hold it, and the most frequent of them. */
  types: number;
  example: string;
}

/** What the import screen shows: small, however large the corpus. */
export interface Preview extends Omit<ReadReport, 'files'> {
  files: number;
  formats: Format[];
  encodings: string[];
  choices: ReadChoice[];
  types: number;
  counted: boolean;
  documents: number;
  speakers: number;
  linesCapped: boolean;
  keys: string[];
  hasAnalyses: boolean;
  letters: Letter[];
}

const distinct = <T>(items: T[]) => [...new Set(items)];

function lettersOf({ words, orthography }: Corpus): Letter[] {
  const split = letterSplitter(orthography);
  const found = new Map<string, Letter & { last: number }>();
  words.forEach((word, id) => {
    for (const letter of orthography.letters.length > 0 ? split(word) : word) {
      const entry = found.get(letter);
      if (!entry) found.set(letter, { letter, types: 1, example: word, last: id });
      else if (entry.last !== id) {
        entry.types++;
        entry.last = id;
      }
    }
  });
  const order = wordOrder(orthography);
  return [...found.values()].sort((a, b) => order(a.letter, b.letter));
}

/** One choice for each option, offering what any of the files has. */
function mergedChoices(choices: ReadChoice[]): ReadChoice[] {
  return distinct(choices.map(({ option }) => option)).map((option) => {
    const alike = choices.filter((choice) => choice.option === option);
    const available = new Map(
      alike.flatMap(({ available }) => available.map((part) => [part.value, part] as const)),
    );
    return {
      option,
      available: [...available.values()],
      chosen: distinct(alike.flatMap(({ chosen }) => chosen)),
    };
  });
}

function describeKey(key: AnswerKey): string {
  if (key.kind === 'clusters') return plural(key.clusters.length, 'lemma');
  if (key.kind === 'classes') return plural(key.classes.length, 'class', 'classes');
  return `the ${key.kind === 'labels' ? 'morphemes' : 'cuts'} of ${plural(key.words.length, 'word')}`;
}

export function previewOf(corpus: Corpus, { files, ...report }: ReadReport): Preview {
  return {
    ...report,
    files: files.length,
    formats: distinct(files.map(({ format }) => format)),
    encodings: distinct(files.flatMap(({ encoding }) => encoding ?? [])),
    choices: mergedChoices(files.flatMap(({ choices }) => choices)),
    types: corpus.words.length,
    counted: corpus.counted,
    documents: corpus.documents.length,
    speakers: new Set(
      corpus.documents.flatMap(({ annotations = [] }) => annotations.flatMap((line) => line?.speaker ?? [])),
    ).size,
    linesCapped: corpus.linesCapped,
    keys: corpus.keys.map(describeKey),
    hasAnalyses: corpus.keys.some(hasMorphs),
    letters: lettersOf(corpus),
  };
}
