import type { AnswerKey } from '../corpus/answer-key.ts';
import type { Task } from '../support/task.ts';

/** A word's alternative analyses, each a list of morphs or labels. Undefined for a word with no prediction. */
export type AnalysesOf = (word: string) => string[][] | undefined;

/** Slots from left to right, each as the forms of its morphemes. */
export type TemplateForms = Record<'prefixes' | 'suffixes', readonly (readonly string[])[]>;

/** What a method or another program says. Each metric reads one part. */
export interface Predictions {
  analyses?: AnalysesOf;
  /** With each morph written as `un/PRE`. */
  roles?: AnalysesOf;
  templates?: readonly TemplateForms[];
  clusters?: readonly (readonly string[])[];
  /** Sets of affixes. */
  paradigms?: readonly (readonly string[])[];
}

/** What one item of the key (a word, a cluster or an affix) adds to precision and to recall. */
export interface Tally {
  item: string;
  /** Precision is the sum of `right` over the sum of `proposed`. */
  right: number;
  proposed: number;
  /** Recall is the sum of `found` over the sum of `expected`. */
  found: number;
  expected: number;
}

export interface Scores {
  precision: number;
  recall: number;
  f1: number;
}

/** Where the prediction and the key differ: on a word, or on a paradigm. */
export interface Mistake {
  /** Empty for a paradigm. */
  word: string;
  predicted: string[][];
  expected: string[][];
  /** The affixes, labels or endings to blame. */
  wrong: string[];
  missed: string[];
}

export interface LabelMatch {
  morph: string;
  /** The key's label, if the morph won one. */
  label?: string;
  /** How many words have the morph, and how many of those have the label too. */
  words: number;
  shared: number;
}

export interface Relabelling {
  /** Most frequent first. */
  matches: LabelMatch[];
  words: { word: string; predicted: string[][]; relabelled: string[][]; expected: string[][] }[];
}

export interface Result {
  tallies: Tally[];
  /** Further numbers that belong with the score, by their names in a report. */
  figures: Record<string, number>;
  mistakes(): Mistake[];
  /** For a metric that translates morphs into the key's labels. */
  relabelling?(): Relabelling;
}

export interface Metric {
  name: string;
  label: string;
  /** One sentence. */
  summary: string;
  reads: keyof Predictions;
  /** The kinds of key that it can score against. */
  keys: readonly AnswerKey['kind'][];
  /** Set if a key must also mark its morphs as prefix, stem or suffix. */
  needsRoles?: true;
  /** What its tallies count, in the plural. */
  items: string;
  load(): Promise<{ score: Scorer }>;
}

export type Scorer = (predictions: Predictions, key: AnswerKey, task: Task, seed: number) => Promise<Result>;

export const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

export const withF1 = (precision: number, recall: number): Scores => ({
  precision,
  recall,
  f1: ratio(2 * precision * recall, precision + recall),
});

export function scoresOf(tallies: readonly Tally[]): Scores {
  let [right, proposed, found, expected] = [0, 0, 0, 0];
  for (const tally of tallies) {
    right += tally.right;
    proposed += tally.proposed;
    found += tally.found;
    expected += tally.expected;
  }
  return withF1(ratio(right, proposed), ratio(found, expected));
}

/** For metrics that average over words. */
export const wordTally = (item: string, precision: number, recall: number): Tally => ({
  item,
  right: precision,
  proposed: 1,
  found: recall,
  expected: 1,
});
