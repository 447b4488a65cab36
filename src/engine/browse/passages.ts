import type { Corpus } from '../../corpus/corpus.ts';
import { type LineWord, lineWordFinder } from '../../corpus/line-words.ts';
import { type FoundWord, normaliseWord } from '../../corpus/tokenise.ts';
import type { Cuts } from '../../methods/model.ts';
import { lowerBound } from '../../support/collections.ts';

/** A whole file may be one line, and a page can only draw so much of it at once. */
const LONGEST_PASSAGE = 1000;

/** A line of the running text, or a stretch of a long one. */
export interface Passage {
  document: number;
  /** Among the document's kept lines. */
  line: number;
  /** Where in the line it starts. */
  start: number;
  text: string;
}

/** Breaks at a space, or else between two characters that cannot be inside one word. */
function endOf(line: string, start: number): number {
  if (line.length - start <= LONGEST_PASSAGE) return line.length;
  const from = start + LONGEST_PASSAGE / 2;
  const tail = line.slice(from, start + LONGEST_PASSAGE);
  const gap = [/\s(?=\S*$)/u, /[,.;!?，。、།](?!.*[,.;!?，。、།])/su]
    .map((at) => tail.search(at))
    .find((at) => at >= 0);
  return gap === undefined ? from + tail.replace(/[\ud800-\udbff]$/, '').length : from + gap + 1;
}

const kept = new WeakMap<Corpus, { passages: Passage[]; firsts: number[] }>();

/** `firsts` has the number of each document's first passage. */
export function passagesOf(corpus: Corpus): { passages: Passage[]; firsts: number[] } {
  const known = kept.get(corpus);
  if (known) return known;
  const passages: Passage[] = [];
  const firsts = corpus.documents.map(({ lines }, document) => {
    const first = passages.length;
    lines.forEach((whole, line) => {
      if (whole === '') passages.push({ document, line, start: 0, text: '' });
      for (let start = 0; start < whole.length;) {
        const end = endOf(whole, start);
        passages.push({ document, line, start, text: whole.slice(start, end) });
        start = end;
      }
    });
    return first;
  });
  kept.set(corpus, { passages, firsts });
  return { passages, firsts };
}

/** Finds the words of a passage, with offsets into its text. */
export function passageWordFinder({ documents, orthography }: Corpus): (passage: Passage) => LineWord[] {
  const wordsIn = lineWordFinder(orthography);
  return ({ document, line, start, text }) => {
    const annotation = documents[document].annotations?.[line];
    const words = annotation?.words
      ?.filter((word) => word.start >= start && word.end <= start + text.length)
      .map((word) => ({ ...word, start: word.start - start, end: word.end - start }));
    return wordsIn(text, { ...annotation, words });
  };
}

/** Carries cuts from the corpus's spelling of a word to the token, which may differ in case or composition. */
export function cutsAsWritten(token: string, { word }: FoundWord, cuts: Cuts, corpus: Corpus): Cuts {
  if (token.length === word.length || cuts.length === 0) return cuts;
  const lengths = Array.from(
    token.split(''),
    (_, at) => normaliseWord(token.slice(0, at), corpus.orthography).length,
  );
  // The last place with so many letters before it, so that a mark stays with its letter.
  return [...new Set(cuts.map((cut) => lowerBound(lengths, cut + 1) - 1))].filter((cut) => cut > 0);
}
