import { rolesIn } from '../corpus/answer-key.ts';
import { stemSpan, untagged } from '../grammar/role.ts';
import { without } from './compared-words.ts';
import { type Mistake, ratio, type Scorer, wordTally } from './metric.ts';

const spanOf = (morphs: readonly string[]) => stemSpan(morphs.map(untagged));

/**
 * Compares the stretch from a word's first stem to its last with that of each of the key's analyses. It is exact
 * if it equals one of them, and misplaced if it shares no letter with any. Precision and recall are both the
 * share that are exact.
 */
export const score: Scorer = async ({ roles }, key) => {
  const words = rolesIn(key).map(([word, expected]) => {
    const predicted = roles?.(word)?.slice(0, 1) ?? [];
    const [from, to] = spanOf(predicted[0] ?? []);
    const spans = expected.map(spanOf);
    return {
      word,
      predicted,
      expected,
      isExact: spans.some(([start, end]) => start === from && end === to),
      isMisplaced: spans.every(([start, end]) => Math.min(to, end) <= Math.max(from, start)),
    };
  });
  const shareThat = (test: 'isExact' | 'isMisplaced') =>
    ratio(words.filter((word) => word[test]).length, words.length);

  function mistakeIn({ word, predicted, expected }: (typeof words)[number]): Mistake {
    const [ours, theirs] = [predicted, expected.slice(0, 1)].map((analyses) =>
      analyses.map((morphs) => word.slice(...spanOf(morphs))),
    );
    return { word, predicted, expected, wrong: without(ours, theirs), missed: without(theirs, ours) };
  }
  return {
    tallies: words.map(({ word, isExact }) => wordTally(word, Number(isExact), Number(isExact))),
    figures: {
      exact: shareThat('isExact'),
      misplaced: shareThat('isMisplaced'),
      words: words.length,
      unpredicted: words.filter(({ predicted }) => predicted.length === 0).length,
    },
    mistakes: () => words.filter(({ isExact }) => !isExact).map(mistakeIn),
  };
};
