import { byCodePoint } from '../support/text.ts';
import type { DocumentSource, LineAnnotation } from './annotation.ts';
import type { AnswerKey } from './answer-key.ts';
import { DEFAULT_ORTHOGRAPHY, type Orthography } from './orthography.ts';

export interface CorpusDocument {
  name: string;
  /** Indexes into the corpus's `words`, each once. */
  words: number[];
  /** How often each of those occurs in this document. */
  counts: number[];
  /** The running text as written, for concordances. Empty for a word list, and past the cap on kept text. */
  lines: string[];
  /** What the file says of each line, or null. The list may end before the lines do. */
  annotations?: (LineAnnotation | null)[];
  source?: DocumentSource;
}

/** Plain JSON, so that it can be sent to a worker or saved as it is. */
export interface Corpus {
  name: string;
  /** The types, most frequent first. */
  words: string[];
  counts: number[];
  /** False when the source had no counts: `counts` then only orders the words, and is not shown. */
  counted: boolean;
  /** Empty when the corpus is one word list. */
  documents: CorpusDocument[];
  /** True when there was more running text than the documents' `lines` keep. */
  linesCapped: boolean;
  orthography: Orthography;
  /** Answer keys that came with the corpus, such as its lemmas. */
  keys: AnswerKey[];
}

/** A corpus of words that are already in their final spelling: a list of tokens, or counts by type. */
export function corpusOf(words: readonly string[] | ReadonlyMap<string, number>, name = 'Words'): Corpus {
  const counts = new Map<string, number>();
  for (const entry of words) {
    const [word, count] = typeof entry === 'string' ? [entry, 1] : entry;
    if (word !== '') counts.set(word, (counts.get(word) ?? 0) + count);
  }
  const entries = [...counts].sort((a, b) => b[1] - a[1] || byCodePoint(a[0], b[0]));
  return {
    name,
    words: entries.map(([word]) => word),
    counts: entries.map(([, count]) => count),
    counted: entries.some(([, count]) => count !== 1),
    documents: [],
    linesCapped: false,
    orthography: DEFAULT_ORTHOGRAPHY,
    keys: [],
  };
}
