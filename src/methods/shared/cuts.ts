import type { Analyses, Cuts } from '../model.ts';

export const UNCUT: Analyses = [[]];

export { morphsOf } from '../../grammar/morph-table.ts';

export const unionOf = (...analyses: Cuts[]): number[] => [...new Set(analyses.flat())].sort((a, b) => a - b);

/** Without repeats, in the order given. */
export const distinct = (analyses: Analyses): Analyses => [
  ...new Map(analyses.map((cuts) => [cuts.join(), cuts])).values(),
];

/** The places between a word's letters: 1 to its length less one. */
export const placesIn = (word: string): number[] =>
  Array.from({ length: word.length - 1 }, (_, index) => index + 1);
