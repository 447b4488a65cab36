import type { Task } from '../../support/task.ts';
import { ESTIMATES, MEDIUM, MOST_SPANS } from './assembly/layout.ts';
import { estimatesOf } from './estimates.ts';
import { fitLevels } from './levels.ts';
import { factsOf, type SubstringFacts } from './substring-facts.ts';
import type { Substrings } from './substrings.ts';
import { vowelUnits } from './vowel-units.ts';

/** A word with what is known of it before it is analysed. */
export interface WordEvidence {
  text: string;
  /** Its substring ids lie from `firstSpan`. */
  ids: Int32Array;
  firstSpan: number;
  /** The estimates for the place `at` lie from `ESTIMATES * (firstLetter + at - 1)`. */
  estimates: Float32Array;
  firstLetter: number;
  /** The share of the words that are at least as frequent. */
  rank: number;
}

/** All that the segmenter is given, apart from labels. It does not depend on any weight. */
export interface Evidence {
  substrings: Substrings;
  facts: SubstringFacts;
  /** By UTF-16 unit. */
  isVowel: Uint8Array;
  /** As in `Estimates`. */
  sharpness: number;
  /** The share of words in which the first level finds a prefix. Derivation shows mostly at the later levels. */
  prefixed: number;
  /** For a word that was learnt from, by its index. */
  ofSample(word: number): WordEvidence;
  ofWord(text: string): WordEvidence;
  /** The same, more quickly, in arrays that the next call overwrites. */
  ofPassingWord(text: string): WordEvidence;
  /** For a word too long to analyse: the medium estimate for a place, by the letters around it. */
  byLetters(text: string, at: number): number;
}

/** So many letters on each side of a place are its context. */
const REACH = 3;

/** `ranks` is by word: see `WordEvidence`. */
export async function evidenceOf(substrings: Substrings, ranks: Float32Array, task: Task): Promise<Evidence> {
  const { words, ids, starts, firstLetters } = substrings;
  const levels = await fitLevels(substrings, task);
  const estimates = await estimatesOf(substrings, levels, task);
  const spareIds = new Int32Array(MOST_SPANS);
  function ofPassingWord(text: string): WordEvidence {
    substrings.findIds(text, spareIds);
    return {
      text,
      ids: spareIds,
      firstSpan: 0,
      estimates: estimates.ofWord(text, spareIds),
      firstLetter: 0,
      rank: 0.7,
    };
  }
  return {
    substrings,
    facts: factsOf(substrings, ranks),
    isVowel: vowelUnits(words),
    sharpness: estimates.sharpness,
    prefixed: levels[0].prefixed / (words.length + 1),
    ofSample: (word) => ({
      text: words[word],
      ids,
      firstSpan: starts[word],
      estimates: estimates.ofSample,
      firstLetter: firstLetters[word],
      rank: ranks[word],
    }),
    ofPassingWord,
    ofWord(text) {
      const word = ofPassingWord(text);
      return { ...word, ids: word.ids.slice(), estimates: word.estimates.slice() };
    },
    byLetters(text, at) {
      const from = Math.max(0, at - REACH);
      return estimates.ofWord(text.slice(from, at + REACH))[ESTIMATES * (at - from - 1) + MEDIUM];
    },
  };
}
