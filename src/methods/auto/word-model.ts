import { seededRandom, shuffle } from '../../support/random.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { AffixRuns, LONGEST_AFFIX } from './affix-runs.ts';
import {
  AS_PREFIX_RUN,
  AS_STEM,
  AS_SUFFIX_RUN,
  discounted,
  ExpectedCounts,
  NEGLIGIBLE,
  USES,
} from './expected-counts.ts';
import { FIRST, LAST, LATER, LetterModel, POSITIONS, SECOND } from './letter-model.ts';
import { LONGEST_WORD } from './sample.ts';
import { letterStarts, spanOffset, type Substrings } from './substrings.ts';

/** The kinds of cut. */
export const [STEM_START, STEM_END, BETWEEN_STEMS, BETWEEN_PREFIXES, BETWEEN_SUFFIXES] = [0, 1, 2, 3, 4];
/** After the kinds comes the probability that other words have the word's stem too. */
export const STEM_IS_SHARED = 5;
export const KINDS = 6;

/** The lengths of new stems are geometric, and one letter is all but ruled out. */
const STEM_LENGTHS = new Float64Array(LONGEST_WORD + 1).fill(1e-5);
for (let length = 2, chance = 0.2; length <= LONGEST_WORD; length++, chance *= 0.8)
  STEM_LENGTHS[length] = chance;
const ONE_LETTER_STEM = 0.01;
/** Stems are an open class: none counts for more words than this. Else a prefix could pass for the stem. */
const mostWordsOfStem = (words: number) => 20 + words / 50;

/**
 * A word is a run of prefixes, one or more stems, and a run of suffixes. A stem is likely as far as other words
 * have it, or else as its letters make it. Each word in turn is taken out, weighed over all its analyses by the
 * forward–backward algorithm, and put back in those proportions (collapsed variational Bayes).
 */
class WordModel {
  /** By letter of each word and kind of cut: the probability of such a cut after the letter. */
  readonly cuts: Float32Array;
  readonly counts: ExpectedCounts;
  private readonly starts: Int32Array;
  private readonly letters: LetterModel;
  private readonly prefixes: AffixRuns;
  private readonly suffixes: AffixRuns;
  private newStem = 0.3;
  private compound = 0.03;
  private seen = priorCounts();
  /** How many of the stems of the word in hand are new. */
  private coined = 0;
  // For the word in hand. By span: the probability of the stem, and the part of that for a new one. Then by place.
  private readonly stems = new Float64Array((LONGEST_WORD * (LONGEST_WORD + 1)) / 2);
  private readonly newStems = new Float64Array(this.stems.length);
  private readonly entering = new Float64Array(LONGEST_WORD + 1);
  private readonly leaving = new Float64Array(LONGEST_WORD + 1);
  private readonly remaining = new Float64Array(LONGEST_WORD + 1);
  private readonly joining = new Float64Array(LONGEST_WORD + 1);

  constructor(
    private readonly substrings: Substrings,
    order: 2 | 3,
  ) {
    const { words, count } = substrings;
    this.starts = letterStarts(words);
    this.cuts = new Float32Array(KINDS * this.starts[words.length]);
    this.counts = new ExpectedCounts(count, words.length);
    this.letters = new LetterModel(substrings, order);
    this.prefixes = new AffixRuns(this.counts, true);
    this.suffixes = new AffixRuns(this.counts, false);
  }

  /** To begin with, any short span at an edge may be a run of affixes, and any span a stem. */
  initialise(word: number, withSuffixes: boolean): void {
    const { counts } = this;
    const { words, ids, starts } = this.substrings;
    const { length } = words[word];
    counts.takeBack(word);
    for (let from = 0, span = starts[word]; from < length; from++) {
      for (let size = 1; from + size <= length; size++, span++) {
        const id = ids[span];
        const isFinal = from + size === length;
        if (length - size >= 2) {
          // A long run is seldom most of its word. Without this, a stem can be taken for the suffix of its prefix.
          const asRun = (size > 4 && 2 * size > length ? 0.03 : 0.3) / size;
          if (from === 0 && size <= LONGEST_AFFIX) counts.add(id, AS_PREFIX_RUN, asRun);
          if (withSuffixes && isFinal && size <= LONGEST_AFFIX + 2) counts.add(id, AS_SUFFIX_RUN, asRun);
        }
        if (size === length) counts.add(id, AS_STEM, 0.5);
        else if ((size >= 3 || (size === 2 && from === 0)) && id > 0 && (from === 0 || isFinal || length < 9))
          counts.add(id, AS_STEM, 2 / (length * length));
      }
    }
  }

  update(word: number): void {
    const { words, ids, starts } = this.substrings;
    const { length } = words[word];
    this.counts.takeBack(word);
    this.prefixes.weigh(length, ids, starts[word], this.letters.shares, this.starts[word]);
    this.suffixes.weigh(length, ids, starts[word], this.letters.shares, this.starts[word]);
    this.forward(word, length);
    this.backward(word, length);
    this.prefixes.count();
    this.suffixes.count();
  }

  private forward(word: number, length: number) {
    const { stems, newStems, entering, leaving, compound } = this;
    const { counts, totals } = this.counts;
    const { chances } = this.letters;
    const { ids } = this.substrings;
    const firstSpan = this.substrings.starts[word];
    const beforeFirst = POSITIONS * (this.starts[word] - 1);
    const perStem = (1 - this.newStem) / (totals[AS_STEM] + 1);
    const most = mostWordsOfStem(this.substrings.words.length);
    const prefixed = this.prefixes.chance;
    leaving.fill(0, 0, length + 1);
    for (let from = 0, span = 0; from < length; from++) {
      const entry = (entering[from] = prefixed[from] + leaving[from] * compound);
      let spelling = this.newStem;
      for (let to = from + 1; to <= length; to++, span++) {
        const size = to - from;
        const letter = beforeFirst + POSITIONS * to;
        spelling *= chances[letter + (size > 2 ? LATER : size - 1)];
        const count = counts[USES * ids[firstSpan + span] + AS_STEM];
        let stem = (newStems[span] = spelling * chances[letter + LAST] * STEM_LENGTHS[size]);
        if (count > 1e-4)
          stem += perStem * discounted(count < most ? count : most) * (size === 1 ? ONE_LETTER_STEM : 1);
        stems[span] = stem;
        leaving[to] += entry * stem;
      }
    }
  }

  /** `remaining` is divided by the word's probability throughout, so each product is a posterior. */
  private backward(word: number, length: number) {
    const {
      stems,
      newStems,
      entering,
      leaving,
      remaining,
      joining,
      compound,
      counts,
      prefixes,
      suffixes,
      seen,
    } = this;
    const { weights } = this.letters;
    const { ids } = this.substrings;
    const firstSpan = this.substrings.starts[word];
    const beforeFirst = POSITIONS * (this.starts[word] - 1);
    let whole = 0;
    const coinedBefore = seen.newStems;
    for (let to = 1; to <= length; to++) whole += leaving[to] * suffixes.chance[length - to];
    weights.fill(0, beforeFirst + POSITIONS, beforeFirst + POSITIONS * (length + 1));

    for (let from = length - 1, onward = 0; from >= 0; from--) {
      const ending = suffixes.chance[length - from - 1] / whole;
      suffixes.posterior[length - from - 1] = leaving[from + 1] * ending;
      remaining[from + 1] = ending + compound * onward;
      const offset = spanOffset(length, from);
      const entry = entering[from];
      let inside = 0;
      onward = 0;
      for (let to = length; to > from; to--) {
        const rest = stems[offset + to] * remaining[to];
        const letter = beforeFirst + POSITIONS * to;
        onward += rest;
        if (entry * rest >= NEGLIGIBLE) {
          const id = ids[firstSpan + offset + to];
          const distinct = (entry * rest) / (1 + Math.max(0, counts.counts[USES * id + AS_STEM]));
          counts.add(id, AS_STEM, entry * rest);
          seen.stems += entry * rest;
          seen.newStems += entry * newStems[offset + to] * remaining[to];
          inside += distinct;
          weights[letter + LAST] += distinct;
        }
        if (inside > 0)
          weights[letter + (to === from + 1 ? FIRST : to === from + 2 ? SECOND : LATER)] += inside;
      }
      prefixes.posterior[from] = prefixes.chance[from] * onward;
      seen.compounds += joining[from] = leaving[from] * compound * onward;
    }
    this.coined = seen.newStems - coinedBefore;
  }

  /** Keeps what `update` has just found. */
  record(word: number): void {
    const { cuts, prefixes, suffixes } = this;
    const { length } = this.substrings.words[word];
    prefixes.findInnerCuts();
    suffixes.findInnerCuts();
    for (let place = 1, item = KINDS * this.starts[word]; place < length; place++, item += KINDS) {
      cuts[item + STEM_IS_SHARED] = Math.max(0, 1 - this.coined);
      cuts[item + STEM_START] = prefixes.posterior[place];
      cuts[item + STEM_END] = suffixes.posterior[length - place];
      cuts[item + BETWEEN_STEMS] = this.joining[place];
      cuts[item + BETWEEN_PREFIXES] = prefixes.inner[place];
      cuts[item + BETWEEN_SUFFIXES] = suffixes.inner[length - place];
    }
  }

  estimate(): void {
    this.newStem = this.seen.newStems / this.seen.stems;
    this.compound = Math.min(0.3, this.seen.compounds / this.seen.stems);
    this.seen = priorCounts();
    for (const part of [this.prefixes, this.suffixes, this.letters]) part.estimate();
  }
}

function priorCounts() {
  return { stems: 1.25, newStems: 0.375, compounds: 0.04 };
}

export interface Level {
  /** Of the letter model. */
  order: 2 | 3;
  passes: number;
  /** Whether the first guess has suffixes. They can be found later all the same. */
  withSuffixes?: boolean;
}

/** By letter of each word and kind of cut, the probability of such a cut after the letter. */
export async function fitWordModel(
  substrings: Substrings,
  { order, passes, withSuffixes = true }: Level,
  stage: string,
  task: Task,
): Promise<Float32Array> {
  const model = new WordModel(substrings, order);
  const words = Int32Array.from(substrings.words.keys());
  shuffle(words, seededRandom(1));
  const visit = (from: number, to: number) => {
    for (let turn = from; turn < to; turn++) {
      const pass = Math.floor(turn / words.length);
      const word = words[turn % words.length];
      if (turn % words.length === 0) {
        if (pass > 1) model.estimate();
        model.counts.startPass();
      }
      if (pass === 0) model.initialise(word, withSuffixes);
      else model.update(word);
      if (pass === passes) model.record(word);
    }
  };
  await inBatches(task, stage, (passes + 1) * words.length, visit, 256);
  return model.cuts;
}
