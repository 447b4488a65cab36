import { inBatches, type Task } from '../../support/task.ts';
import type { Evidence } from './evidence.ts';
import { type Frame, type Frames, taughtShare } from './frames.ts';
import { harmonicKeys } from './harmonic-keys.ts';
import type { Lexeme } from './lexemes.ts';
import { CUT, type Inferred, MARGINALS } from './marginals.ts';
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

  write(percents: Uint8Array, from: number, to: number, even: number): void {
    const { sums } = this;
    percents.fill(0, from, to - 1);
    for (let item = 0; item < sums.length; item++)
      percents[this.placeOf(item, from, to) - 1] = percentOf(sums[item] / this.weight, even);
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

/** Writes a word's confidences, in whole percent, into `percents`: item `at - 1` is for the place `at`. */
export type ConfidenceWriter = (inferred: Inferred, frame: Frame, percents: Uint8Array) => void;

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
  const keyOf = harmonicKeys(
    evidence.substrings.words.map((word, index) => word.slice(frames.to[index])),
    evidence.isVowel,
  );
  function meanOf(means: Map<string, Mean>, text: string): Mean {
    const known = means.get(text);
    if (known) return known;
    const mean = means.get(keyOf(text)) ?? new Mean(text.length - 1);
    means.set(text, mean).set(keyOf(text), mean);
    return mean;
  }
  /** The stems that more than one word has. */
  const shared = new Set<Mean>();
  const collect = (first: number, last: number) => {
    for (const lexeme of lexemes.slice(first, last)) {
      const mean = meanForStems(lexeme.stems);
      if (lexeme.words.length > 1) shared.add(mean);
      for (const stem of lexeme.stems) stems.set(stem, mean);
      for (const index of lexeme.words) {
        const word = inferred(index);
        const { text } = word.word;
        const [from, to] = [frames.from[index], frames.to[index]];
        const weight = labels.size > 0 && labels.has(text) ? LABEL_WEIGHT : 1;
        mean.add(word, from, to, weight);
        if (from > 1) meanOf(prefixes, text.slice(0, from)).add(word, 0, from, weight);
        if (to < text.length - 1) meanOf(endings, text.slice(to)).add(word, to, text.length, weight);
      }
    }
  };
  await inBatches(task, 'Cutting like words alike', lexemes.length, collect, 128);

  return ({ word: { text, firstLetter }, marginals }, [from, to], percents) => {
    const { length } = text;
    const stem = stems.get(text.slice(from, to));
    const least = stem && shared.has(stem) ? 50 : 0;
    for (let at = 1; at < length; at++) {
      const own = percentOf(marginals[MARGINALS * (firstLetter + at - 1) + CUT], even);
      percents[at - 1] = at === from || at === to ? Math.max(least, own) : own;
    }
    stem?.write(percents, from, to, even);
    if (from > 1) prefixes.get(text.slice(0, from))?.write(percents, 0, from, even);
    if (to < length - 1) endings.get(text.slice(to))?.write(percents, to, length, even);
    if (text.includes('-'))
      for (let at = 1; at < length; at++) if (fixedCut(text, at)) percents[at - 1] = 100;
  };
}
