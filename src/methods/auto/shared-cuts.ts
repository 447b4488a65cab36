import { inBatches, type Task } from '../../support/task.ts';
import { CUT, MARGINALS } from './assembly/layout.ts';
import type { Evidence } from './evidence.ts';
import { taughtShare } from './frame-candidates.ts';
import type { Frame, Frames } from './frames.ts';
import { harmonicKeys } from './harmonic-keys.ts';
import type { Lexeme } from './lexemes.ts';
import type { Inferred } from './marginals.ts';
import { fixedCut } from './spelling-rules.ts';

/** A cut pays for itself in boundary F1 at a probability of half that F1, which is shown as a confidence of one half. */
export const EVEN = 0.4;
const EVEN_WHEN_TAUGHT = 0.45;
/** A labelled word counts as so many others in a mean. */
const LABEL_WEIGHT = 20;

export function percentOf(chance: number, even = EVEN): number {
  const inFavour = chance * (1 - even);
  return Math.round((100 * inFavour) / (inFavour + (1 - chance) * even));
}

/**
 * The mean probability of each cut inside one part of a word, over all the words that have that part. Where the part
 * has several spellings, only some places from its start and some from its end are common to all.
 */
interface Mean {
  /** Where its items lie in a table of all the means' items. Those before `middle` are counted from the part's start. */
  first: number;
  middle: number;
  end: number;
  weight: number;
  /** For a stem: whether more than one word has it. */
  isShared: boolean;
}

/** Plain data, so a worker can be sent it. */
export interface SharedCuts {
  even: number;
  prefixes: Map<string, Mean>;
  stems: Map<string, Mean>;
  endings: Map<string, Mean>;
  /** By item of each mean. */
  percents: Uint8Array;
}

/** Three for each word: of its prefixes, its stem and its ending. */
type Means = readonly (Mean | undefined)[];

const placeOf = ({ first, middle }: Mean, item: number, from: number, to: number) =>
  item < middle ? from + 1 + item - first : to - 1 - (item - middle);

/** How many places from the start, and how many from the end, all the spellings have in common. */
function commonPlaces(stems: readonly string[]): [start: number, end: number] {
  const first = stems[0];
  if (stems.length === 1) return [first.length - 1, 0];
  const shortest = Math.min(...stems.map(({ length }) => length));
  let [start, end] = [0, 0];
  while (start < shortest - 1 && stems.every((stem) => stem[start] === first[start])) start++;
  while (start + end < shortest - 1 && stems.every((stem) => stem.at(-1 - end) === first.at(-1 - end))) end++;
  return [start, end];
}

/**
 * A stem is cut the same way in all its words, and so is an ending or a run of prefixes, with its harmonic variants.
 * The edges of a stem that words share are cuts. That is what lets tables, clusters and glosses be read off the
 * words' analyses.
 */
export async function shareCuts(
  evidence: Evidence,
  inferred: (word: number) => Inferred,
  frames: Frames,
  lexemes: readonly Lexeme[],
  labels: ReadonlyMap<string, unknown>,
  task: Task,
): Promise<{ cuts: SharedCuts; ofSample: Means }> {
  const even = EVEN + taughtShare(labels.size) * (EVEN_WHEN_TAUGHT - EVEN);
  const [prefixes, stems, endings] = [0, 1, 2].map(() => new Map<string, Mean>());
  const { words, units } = evidence.substrings;
  const endingOf = words.map((word, index) => word.slice(frames.to[index]));
  const keyOf = harmonicKeys(endingOf, evidence.isVowel);
  const means: Mean[] = [];
  // No two means come from the same letters of a word.
  const sums = new Float64Array(units.length);
  function newMean(fromStart: number, fromEnd: number): Mean {
    const first = means.length > 0 ? means[means.length - 1].end : 0;
    const middle = first + fromStart;
    return means[means.push({ first, middle, end: middle + fromEnd, weight: 0, isShared: false }) - 1];
  }
  function meanOf(byText: Map<string, Mean>, text: string): Mean {
    const known = byText.get(text);
    if (known) return known;
    const key = keyOf(text);
    const mean = byText.get(key) ?? newMean(text.length - 1, 0);
    byText.set(text, mean).set(key, mean);
    return mean;
  }
  function add(mean: Mean, { word, marginals }: Inferred, from: number, to: number, weight: number): Mean {
    const before = MARGINALS * (word.firstLetter - 1) + CUT;
    mean.weight += weight;
    for (let item = mean.first; item < mean.end; item++)
      sums[item] += weight * marginals[before + MARGINALS * placeOf(mean, item, from, to)];
    return mean;
  }
  const ofSample = new Array<Mean | undefined>(3 * words.length).fill(undefined);
  function collect({ stems: spellings, words: own }: Lexeme) {
    const places = commonPlaces(spellings);
    const mean = newMean(places[0], places[1]);
    mean.isShared = own.length > 1;
    for (const stem of spellings) stems.set(stem, mean);
    for (const index of own) {
      const word = inferred(index);
      const text = words[index];
      const from = frames.from[index];
      const to = frames.to[index];
      const weight = labels.size > 0 && labels.has(text) ? LABEL_WEIGHT : 1;
      if (from > 1) ofSample[3 * index] = add(meanOf(prefixes, text.slice(0, from)), word, 0, from, weight);
      ofSample[3 * index + 1] = add(mean, word, from, to, weight);
      if (to < text.length - 1)
        ofSample[3 * index + 2] = add(meanOf(endings, endingOf[index]), word, to, text.length, weight);
    }
  }
  const collectAll = (from: number, to: number) => lexemes.slice(from, to).forEach(collect);
  await inBatches(task, 'Cutting like words alike', lexemes.length, collectAll, 128);

  const percents = new Uint8Array(means.at(-1)?.end ?? 0);
  means.forEach(({ first, end, weight }) => {
    for (let item = first; item < end; item++) percents[item] = percentOf(sums[item] / weight, even);
  });
  return { cuts: { even, prefixes, stems, endings, percents }, ofSample };
}

/** For a word that was not learnt from. */
export const meansOf = ({ prefixes, stems, endings }: SharedCuts, text: string, frame: Frame): Means => [
  prefixes.get(text.slice(0, frame[0])),
  stems.get(text.slice(frame[0], frame[1])),
  endings.get(text.slice(frame[1])),
];

/**
 * Writes a word's confidences, in whole percent: item `first + at - 1` of `percents` is for the place `at`. Its three
 * means lie from `firstMean`.
 */
export function writeConfidences(
  cuts: SharedCuts,
  { word: { text, firstLetter }, marginals }: Inferred,
  frame: Frame,
  means: Means,
  firstMean: number,
  percents: Uint8Array,
  first: number,
): void {
  const { length } = text;
  const before = MARGINALS * (firstLetter - 1) + CUT;
  const leastAtEdge = means[firstMean + 1]?.isShared ? 50 : 0;
  for (let part = 0, from = 0; from < length; part++) {
    const to = part < 2 ? frame[part] : length;
    const mean = means[firstMean + part];
    for (let at = from + 1; at < to; at++)
      percents[first + at - 1] = mean ? 0 : percentOf(marginals[before + MARGINALS * at], cuts.even);
    if (mean)
      for (let item = mean.first; item < mean.end; item++)
        percents[first + placeOf(mean, item, from, to) - 1] = cuts.percents[item];
    if (to > 0 && to < length)
      percents[first + to - 1] = Math.max(
        leastAtEdge,
        percentOf(marginals[before + MARGINALS * to], cuts.even),
      );
    from = to;
  }
  if (text.includes('-'))
    for (let at = 1; at < length; at++) if (fixedCut(text, at)) percents[first + at - 1] = 100;
}
