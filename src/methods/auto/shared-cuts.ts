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

/** The mean probability of each cut inside one part of a word, over all the words that have that part. */
class Mean {
  private readonly sums: number[];
  private weight = 0;
  /** For a stem: whether more than one word has it. */
  isShared = false;

  /** Where the part has several spellings, only so many places from its start and from its end are common to all. */
  constructor(
    private readonly fromStart: number,
    private readonly fromEnd = 0,
  ) {
    this.sums = new Array<number>(fromStart + fromEnd).fill(0);
  }

  private placeOf(item: number, from: number, to: number): number {
    return item < this.fromStart ? from + item + 1 : to - (item - this.fromStart) - 1;
  }

  add({ word, marginals }: Inferred, from: number, to: number, weight: number): void {
    const { sums } = this;
    this.weight += weight;
    for (let item = 0; item < sums.length; item++)
      sums[item] +=
        weight * marginals[MARGINALS * (word.firstLetter + this.placeOf(item, from, to) - 1) + CUT];
  }

  write(percents: Uint8Array, first: number, from: number, to: number, even: number): void {
    const { sums } = this;
    for (let at = from; at < to - 1; at++) percents[first + at] = 0;
    for (let item = 0; item < sums.length; item++)
      percents[first + this.placeOf(item, from, to) - 1] = percentOf(sums[item] / this.weight, even);
  }
}

function meanForStems([first, ...others]: readonly string[]): Mean {
  const shortest = Math.min(first.length, ...others.map(({ length }) => length));
  let [start, end] = [0, 0];
  while (start < shortest - 1 && others.every((stem) => stem[start] === first[start])) start++;
  while (start + end < shortest - 1 && others.every((stem) => stem.at(-1 - end) === first.at(-1 - end)))
    end++;
  return new Mean(start, end);
}

/**
 * Writes a word's confidences, in whole percent: item `first + at - 1` of `percents` is for the place `at`. `index` is
 * the word's in the sample, or -1.
 */
export type ConfidenceWriter = (
  inferred: Inferred,
  index: number,
  frame: Frame,
  percents: Uint8Array,
  first: number,
) => void;

/**
 * A stem is cut the same way in all its words, and so is an ending or a run of prefixes, with its harmonic variants. The edges of a stem that
 * words share are cuts. That is what lets tables, clusters and glosses be read off the words' analyses.
 */
export async function shareCuts(
  evidence: Evidence,
  inferred: (word: number) => Inferred,
  frames: Frames,
  lexemes: readonly Lexeme[],
  labels: ReadonlyMap<string, unknown>,
  task: Task,
): Promise<ConfidenceWriter> {
  const even = EVEN + taughtShare(labels.size) * (EVEN_WHEN_TAUGHT - EVEN);
  const [prefixes, stems, endings] = [0, 1, 2].map(() => new Map<string, Mean>());
  const { words } = evidence.substrings;
  const endingOf = words.map((word, index) => word.slice(frames.to[index]));
  const keyOf = harmonicKeys(endingOf, evidence.isVowel);
  function meanOf(means: Map<string, Mean>, text: string): Mean {
    const known = means.get(text);
    if (known) return known;
    const key = keyOf(text);
    const mean = means.get(key) ?? new Mean(text.length - 1);
    means.set(text, mean).set(key, mean);
    return mean;
  }
  /** For each word of the sample: the means of its prefixes, stem and ending. */
  const partsOf = new Array<Mean | undefined>(3 * words.length).fill(undefined);
  function collect({ stems: spellings, words: own }: Lexeme) {
    const mean = meanForStems(spellings);
    mean.isShared = own.length > 1;
    for (const stem of spellings) stems.set(stem, mean);
    for (const index of own) {
      const word = inferred(index);
      const text = words[index];
      const from = frames.from[index];
      const to = frames.to[index];
      const weight = labels.size > 0 && labels.has(text) ? LABEL_WEIGHT : 1;
      if (from > 1) (partsOf[3 * index] = meanOf(prefixes, text.slice(0, from))).add(word, 0, from, weight);
      (partsOf[3 * index + 1] = mean).add(word, from, to, weight);
      if (to < text.length - 1)
        (partsOf[3 * index + 2] = meanOf(endings, endingOf[index])).add(word, to, text.length, weight);
    }
  }
  const collectAll = (from: number, to: number) => lexemes.slice(from, to).forEach(collect);
  await inBatches(task, 'Cutting like words alike', lexemes.length, collectAll, 128);

  return ({ word: { text, firstLetter }, marginals }, index, frame, percents, first) => {
    const { length } = text;
    const from = frame[0];
    const to = frame[1];
    const prefix = index < 0 ? prefixes.get(text.slice(0, from)) : partsOf[3 * index];
    const stem = index < 0 ? stems.get(text.slice(from, to)) : partsOf[3 * index + 1];
    const ending = index < 0 ? endings.get(text.slice(to)) : partsOf[3 * index + 2];
    for (let at = 1; at < length; at++) {
      const own = percentOf(marginals[MARGINALS * (firstLetter + at - 1) + CUT], even);
      percents[first + at - 1] = (at === from || at === to) && stem?.isShared ? Math.max(50, own) : own;
    }
    prefix?.write(percents, first, 0, from, even);
    stem?.write(percents, first, from, to, even);
    ending?.write(percents, first, to, length, even);
    if (text.includes('-'))
      for (let at = 1; at < length; at++) if (fixedCut(text, at)) percents[first + at - 1] = 100;
  };
}
