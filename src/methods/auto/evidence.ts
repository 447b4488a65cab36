import { once } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';
import { ESTIMATES, MEDIUM, MOST_SPANS } from './assembly/layout.ts';
import { withSpareInstance } from './assembly-exports.ts';
import { type Contexts, estimatesOf, estimator } from './estimates.ts';
import { fitLevels } from './levels.ts';
import { settle } from './spelling-rules.ts';
import { factsOf, innerEntropyOf, type SubstringFacts } from './substring-facts.ts';
import { idFinder, type Substrings } from './substrings.ts';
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

/** What is known of the corpus as a whole. It is plain data, so a worker can be sent it. */
export interface CorpusEvidence {
  /** How many words were learnt from. */
  size: number;
  facts: SubstringFacts;
  /** By UTF-16 unit. */
  isVowel: Uint8Array;
  /** As in `Estimates`. */
  sharpness: number;
  contexts: Contexts;
  /** As in `Substrings`. */
  parts: Int32Array;
  /** The share of words in which the first level finds a prefix. Derivation shows mostly at the later levels. */
  prefixed: number;
}

/** Enough to analyse a word that was not learnt from. */
export interface OpenEvidence extends CorpusEvidence {
  /** By substring: see `innerEntropyOf`. Only lexical weights need it. */
  innerEntropy(): Float32Array;
  ofWord(text: string): WordEvidence;
  /** The same, more quickly, in arrays that the next call overwrites. */
  ofPassingWord(text: string): WordEvidence;
  /** For a word too long to analyse: the medium estimate for a place, by the letters around it. */
  byLetters(text: string, at: number): number;
}

/** All that the segmenter is given, apart from labels. It does not depend on any weight. */
export interface Evidence extends OpenEvidence {
  ofCorpus: CorpusEvidence;
  substrings: Substrings;
  /** Of all the words that were learnt from: see `WordEvidence` and `settle`. */
  estimates: Float32Array;
  settled: Uint8Array;
  ranks: Float32Array;
  /** For a word that was learnt from, by its index. */
  ofSample(word: number): WordEvidence;
}

/** So many letters on each side of a place are its context. */
const REACH = 3;
const STAGE = 'Counting letters';

export function openEvidence(corpus: CorpusEvidence, innerEntropy: () => Float32Array): OpenEvidence {
  const findIds = once(() => idFinder(corpus.parts));
  const estimate = once(() => estimator(corpus.contexts));
  const ids = new Int32Array(MOST_SPANS);
  function ofPassingWord(text: string): WordEvidence {
    findIds()(text, ids);
    return { text, ids, firstSpan: 0, estimates: estimate()(text, ids), firstLetter: 0, rank: 0.7 };
  }
  return {
    ...corpus,
    innerEntropy,
    ofPassingWord,
    ofWord(text) {
      const word = ofPassingWord(text);
      return { ...word, ids: word.ids.slice(), estimates: word.estimates.slice() };
    },
    byLetters(text, at) {
      const from = Math.max(0, at - REACH);
      return estimate()(text.slice(from, at + REACH))[ESTIMATES * (at - from - 1) + MEDIUM];
    },
  };
}

/** `ranks` is by word: see `WordEvidence`. */
export async function evidenceOf(substrings: Substrings, ranks: Float32Array, task: Task): Promise<Evidence> {
  const { words, ids, starts, firstLetters, parts } = substrings;
  const levels = await fitLevels(substrings, task);
  const { ofSample, contexts, sharpness } = await withSpareInstance((instance) =>
    estimatesOf(instance, substrings, levels, task),
  );
  if (task.due()) await task.pause(STAGE, 0);
  const facts = factsOf(substrings, ranks);
  if (task.due()) await task.pause(STAGE, 0.5);
  const settled = new Uint8Array(substrings.units.length);
  words.forEach((text, word) => settle(text, settled, firstLetters[word]));
  const ofCorpus: CorpusEvidence = {
    size: words.length,
    facts,
    isVowel: vowelUnits(words),
    sharpness,
    contexts,
    parts,
    prefixed: levels[0].prefixed / (words.length + 1),
  };
  if (task.due()) await task.pause(STAGE, 1);
  return {
    ...openEvidence(
      ofCorpus,
      once(() => innerEntropyOf(substrings)),
    ),
    ofCorpus,
    substrings,
    estimates: ofSample,
    settled,
    ranks,
    ofSample: (word) => ({
      text: words[word],
      ids,
      firstSpan: starts[word],
      estimates: ofSample,
      firstLetter: firstLetters[word],
      rank: ranks[word],
    }),
  };
}
