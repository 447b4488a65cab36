import type { LineAnnotation, SourceWord } from './annotation.ts';
import type { Corpus } from './corpus.ts';
import type { Orthography } from './orthography.ts';
import { flawFinder, type FoundWord, normaliseWord, wordFinder } from './tokenise.ts';

export interface LineWord extends FoundWord {
  /** What the file says of this token. */
  source?: SourceWord;
}

/**
 * Finds the words of a line as the readers counted them, each with the file's analysis. An analysis of a token that
 * the orthography splits in two belongs to neither part. Make one finder and use it for many lines.
 */
export function lineWordFinder(
  orthography: Orthography,
): (line: string, annotation?: LineAnnotation | null) => LineWord[] {
  const wordsIn = wordFinder(orthography);
  const flawOf = flawFinder(orthography);
  return (line, annotation) => {
    if (!annotation?.words) return wordsIn(line);
    if (annotation.tokenised)
      return annotation.words.flatMap((source) => {
        const { start, end } = source;
        const word = normaliseWord(line.slice(start, end), orthography);
        return flawOf(word) ? [] : { start, end, word, source };
      });
    const found: LineWord[] = wordsIn(line);
    let next = 0;
    for (const source of annotation.words) {
      while (next < found.length && found[next].start < source.start) next++;
      const first = next;
      while (next < found.length && found[next].end <= source.end) next++;
      if (next === first + 1) found[first].source = source;
    }
    return found;
  };
}

/** Each token of which a file says something, in the order of the texts. Guesses are among them. */
export function* annotatedWords({ documents, orthography }: Corpus): Generator<[word: string, SourceWord]> {
  const wordsIn = lineWordFinder(orthography);
  for (const { lines, annotations = [] } of documents)
    for (const [at, annotation] of annotations.entries())
      if (annotation?.words)
        for (const { word, source } of wordsIn(lines[at], annotation)) if (source) yield [word, source];
}
