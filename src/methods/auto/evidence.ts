import { inBatches, type Task } from '../../support/task.ts';
import { ContextMeans } from './context-means.ts';
import { factsOf, type SubstringFacts } from './substring-facts.ts';
import { letterStarts, spanOffset, type Substrings } from './substrings.ts';
import { vowelUnits } from './vowel-units.ts';
import { BETWEEN_PREFIXES, BETWEEN_STEMS, KINDS, STEM_IS_SHARED, STEM_START } from './word-model.ts';

/** The estimates for a place: of a cut by the end of each level, and of one after a prefix or between stems. */
export const [COARSE, MEDIUM, FINE, AFTER_PREFIX, IN_COMPOUND] = [0, 1, 2, 3, 4];
/** And of a cut that leaves a stem which other words have: at the first level, and at a later one. */
export const [SHARED_COARSE, SHARED_INNER] = [5, 6];
export const ESTIMATES = 7;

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
  /** How decided the cuts inside stems are, from 0 to 1. It is high where stems really are made of morphs. */
  sharpness: number;
  /** The share of words in which the first level finds a prefix. Derivation shows mostly at the later levels. */
  prefixed: number;
  /** For a word that was learnt from, by its index. */
  ofSample(word: number): WordEvidence;
  ofWord(text: string): WordEvidence;
  /** For a word too long to analyse: the medium estimate for a place, by the letters around it. */
  byLetters(text: string, at: number): number;
}

/** The range over which the weights were fitted, and a prior that is worth so many cuts. */
const SHARPNESS = { least: 0.5, most: 0.77, prior: 0.6, cuts: 200 };
const STAGE = 'Comparing like places';

function combine(levels: readonly Float32Array[], letter: number, values: Float64Array) {
  values.fill(0);
  for (let level = 0, uncut = 1; level < levels.length; level++) {
    const cuts = levels[level];
    const first = KINDS * letter;
    let sum = 0;
    for (let kind = 0; kind < STEM_IS_SHARED; kind++) sum += cuts[first + kind];
    values[AFTER_PREFIX] += uncut * (cuts[first + STEM_START] + cuts[first + BETWEEN_PREFIXES]);
    values[IN_COMPOUND] += uncut * cuts[first + BETWEEN_STEMS];
    values[level === 0 ? SHARED_COARSE : SHARED_INNER] += uncut * sum * cuts[first + STEM_IS_SHARED];
    uncut *= Math.max(0, 1 - sum);
    values[level] = 1 - uncut;
  }
}

/** `ranks` is by word: see `WordEvidence`. */
export async function evidenceOf(
  substrings: Substrings,
  levels: readonly Float32Array[],
  ranks: Float32Array,
  task: Task,
): Promise<Evidence> {
  const { words, ids, starts } = substrings;
  const firstLetters = letterStarts(words);
  const means = new ContextMeans(ESTIMATES);
  const values = new Float64Array(ESTIMATES);
  const sums = { inner: SHARPNESS.cuts, innerSquares: SHARPNESS.cuts * SHARPNESS.prior, prefixed: 0 };
  const collect = (from: number, to: number) => {
    for (let word = from; word < to; word++) {
      const text = words[word];
      const { length } = text;
      for (let at = 1; at < length; at++) {
        combine(levels, firstLetters[word] + at - 1, values);
        const ending = ids[starts[word] + spanOffset(length, at) + length];
        means.add(text, at, ids[starts[word] + at - 1], ending, values);
        const inner = values[MEDIUM] - values[COARSE];
        sums.inner += inner;
        sums.innerSquares += inner * inner;
        sums.prefixed += levels[0][KINDS * (firstLetters[word] + at - 1) + STEM_START];
      }
    }
  };
  await inBatches(task, STAGE, words.length, collect, 256);

  function estimate({ text, ids, firstSpan, estimates, firstLetter }: WordEvidence) {
    const { length } = text;
    for (let at = 1; at < length; at++) {
      means.read(text, at, ids[firstSpan + at - 1], ids[firstSpan + spanOffset(length, at) + length], values);
      for (let item = 0; item < ESTIMATES; item++)
        estimates[ESTIMATES * (firstLetter + at - 1) + item] = values[item];
    }
  }
  const estimates = new Float32Array(ESTIMATES * firstLetters[words.length]);
  const ofSample = (word: number): WordEvidence => ({
    text: words[word],
    ids,
    firstSpan: starts[word],
    estimates,
    firstLetter: firstLetters[word],
    rank: ranks[word],
  });
  const estimateAll = (from: number, to: number) => {
    for (let word = from; word < to; word++) estimate(ofSample(word));
  };
  await inBatches(task, STAGE, words.length, estimateAll, 256);

  return {
    substrings,
    facts: factsOf(substrings, ranks),
    isVowel: vowelUnits(words),
    sharpness: Math.min(SHARPNESS.most, Math.max(SHARPNESS.least, sums.innerSquares / sums.inner)),
    prefixed: sums.prefixed / (words.length + 1),
    ofSample,
    ofWord(text) {
      const estimates = new Float32Array(ESTIMATES * text.length);
      const evidence = {
        text,
        ids: substrings.idsOf(text),
        firstSpan: 0,
        estimates,
        firstLetter: 0,
        rank: 0.7,
      };
      estimate(evidence);
      return evidence;
    },
    byLetters(text, at) {
      means.read(text, at, 0, 0, values);
      return values[MEDIUM];
    },
  };
}
