import { ln } from '../../support/arithmetic.ts';
import { spanOffset, type Substrings } from './substrings.ts';

/** What the words alone say of each substring, by its id. Item 0, for the unique ones, is 0. */
export interface SubstringFacts {
  occurrences: Float32Array;
  /** How many words begin with it. */
  beginnings: Int32Array;
  /** If it is a word, the share of the words that are at least as frequent; else 0. */
  rankAsWord: Float32Array;
  /** The entropy of the next letter, among the words that begin with it (Harris's successor count). */
  successorEntropy: Float32Array;
}

/** A word's own end counts as one more letter. Occurrences that start after `lastStart` letters are left out. */
function successorEntropy(
  { words, starts, ids, count }: Substrings,
  lastStart: number,
  seen: Int32Array,
): Float32Array {
  const shorter = new Int32Array(count);
  for (let word = 0; word < words.length; word++) {
    const { length } = words[word];
    for (let from = 0; from < length && from <= lastStart; from++) {
      for (let to = from + 1, last = 0; to <= length; to++) {
        const id = ids[starts[word] + spanOffset(length, from) + to];
        if (id === 0) break;
        seen[id]++;
        shorter[id] = last;
        last = id;
      }
    }
  }
  // The entropy is ln n − Σ c ln c ÷ n over the counts c of the longer ones, to which a count of 1 adds nothing.
  const entropy = new Float32Array(count);
  for (let id = 1; id < count; id++) {
    if (seen[id] < 2) continue;
    const log = ln(seen[id]);
    entropy[id] += log;
    if (shorter[id] > 0) entropy[shorter[id]] -= (seen[id] * log) / seen[shorter[id]];
  }
  return entropy;
}

export function factsOf(substrings: Substrings, ranks: Float32Array): SubstringFacts {
  const { words, starts, ids, count, occurrences } = substrings;
  const rankAsWord = new Float32Array(count);
  const beginnings = new Int32Array(count);
  words.forEach(({ length }, word) => (rankAsWord[ids[starts[word] + length - 1]] = ranks[word]));
  rankAsWord[0] = 0;
  return {
    occurrences,
    beginnings,
    rankAsWord,
    successorEntropy: successorEntropy(substrings, 0, beginnings),
  };
}

/** By substring: the entropy of the next letter, among all its occurrences. */
export const innerEntropyOf = (substrings: Substrings): Float32Array =>
  successorEntropy(substrings, Infinity, new Int32Array(substrings.count));
