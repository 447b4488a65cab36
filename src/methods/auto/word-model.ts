import { seededRandom, shuffle } from '../../support/random.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { AffixRuns, LONGEST_AFFIX } from './affix-runs.ts';
import { discounted, ExpectedCounts, NEGLIGIBLE } from './expected-counts.ts';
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
const [MAY_START, MAY_END] = [1, 2];
/** Where a word's stem is less likely than this to start or to end, later passes do not try it. */
const LEAST_EDGE = 0.01;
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
  readonly counts: readonly ExpectedCounts[];
  private readonly stemCounts: ExpectedCounts;
  /** By letter of each word: whether a stem may start with it, and end with it. */
  private readonly edges: Uint8Array;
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
    this.edges = new Uint8Array(this.starts[words.length]).fill(MAY_START | MAY_END);
    this.stemCounts = new ExpectedCounts(count);
    this.letters = new LetterModel(substrings, order);
    this.prefixes = new AffixRuns(count, true);
    this.suffixes = new AffixRuns(count, false);
    this.counts = [
      this.stemCounts,
      ...[this.prefixes, this.suffixes].flatMap(({ runs, affixes }) => [runs, affixes]),
    ];
  }

  /** To begin with, any short span at an edge may be a run of affixes, and any span a stem. */
  initialise(word: number, withSuffixes: boolean): void {
    const { stemCounts, prefixes, suffixes } = this;
    const { words, ids, starts } = this.substrings;
    const { length } = words[word];
    for (let from = 0, span = starts[word]; from < length; from++) {
      for (let size = 1; from + size <= length; size++, span++) {
        const id = ids[span];
        const isFinal = from + size === length;
        if (length - size >= 2) {
          // A long run is seldom most of its word. Without this, a stem can be taken for the suffix of its prefix.
          const asRun = (size > 4 && 2 * size > length ? 0.03 : 0.3) / size;
          if (from === 0 && size <= LONGEST_AFFIX) prefixes.runs.add(id, asRun);
          if (withSuffixes && isFinal && size <= LONGEST_AFFIX + 2) suffixes.runs.add(id, asRun);
        }
        if (size === length) stemCounts.add(id, 0.5);
        else if ((size >= 3 || (size === 2 && from === 0)) && id > 0 && (from === 0 || isFinal || length < 9))
          stemCounts.add(id, 2 / (length * length));
      }
    }
    for (const counts of this.counts) counts.endWord();
  }

  update(word: number): void {
    const { words, ids, starts } = this.substrings;
    const { edges, prefixes, suffixes, letters } = this;
    const { length } = words[word];
    const first = this.starts[word];
    let lastStart = length - 1;
    let firstEnd = 1;
    while (lastStart > 0 && !(edges[first + lastStart] & MAY_START)) lastStart--;
    while (firstEnd < length && !(edges[first + firstEnd - 1] & MAY_END)) firstEnd++;
    for (const counts of this.counts) counts.takeBack();
    prefixes.weigh(length, lastStart, ids, starts[word], letters.shares, first);
    suffixes.weigh(length, length - firstEnd, ids, starts[word], letters.shares, first);
    this.forward(word, length);
    this.backward(word, length);
    prefixes.count();
    suffixes.count();
    for (const counts of this.counts) counts.endWord();
    for (let at = 0; at < length; at++)
      edges[first + at] =
        (prefixes.posterior[at] + this.joining[at] > LEAST_EDGE ? MAY_START : 0) |
        (suffixes.posterior[length - at - 1] + this.joining[at + 1] > LEAST_EDGE ? MAY_END : 0);
  }

  private forward(word: number, length: number) {
    const { stems, newStems, entering, leaving, compound, edges } = this;
    const { counts, total } = this.stemCounts;
    const { chances } = this.letters;
    const { ids } = this.substrings;
    const firstSpan = this.substrings.starts[word];
    const first = this.starts[word];
    const perStem = (1 - this.newStem) / (total + 1);
    const most = mostWordsOfStem(this.substrings.words.length);
    const prefixed = this.prefixes.chance;
    for (let to = 0; to <= length; to++) leaving[to] = 0;
    for (let from = 0; from < length; from++) {
      if (!(edges[first + from] & MAY_START)) continue;
      const entry = (entering[from] = prefixed[from] + leaving[from] * compound);
      const offset = spanOffset(length, from);
      let spelling = this.newStem;
      for (let to = from + 1; to <= length; to++) {
        const size = to - from;
        const letter = POSITIONS * (first + to - 1);
        spelling *= chances[letter + (size > 2 ? LATER : size - 1)];
        if (!(edges[first + to - 1] & MAY_END)) continue;
        const count = counts[ids[firstSpan + offset + to]];
        let stem = (newStems[offset + to] = spelling * chances[letter + LAST] * STEM_LENGTHS[size]);
        if (count > 1e-4)
          stem += perStem * discounted(count < most ? count : most) * (size === 1 ? ONE_LETTER_STEM : 1);
        stems[offset + to] = stem;
        leaving[to] += entry * stem;
      }
    }
  }

  /** `remaining` is divided by the word's probability throughout, so each product is a posterior. */
  private backward(word: number, length: number) {
    const { stems, newStems, leaving, remaining, joining, compound, stemCounts, edges, seen } = this;
    const { prefixes, suffixes } = this;
    const { weights } = this.letters;
    const { ids } = this.substrings;
    const firstSpan = this.substrings.starts[word];
    const first = this.starts[word];
    const coinedBefore = seen.newStems;
    let whole = 0;
    for (let to = 1; to <= length; to++) whole += leaving[to] * suffixes.chance[length - to];
    for (let at = POSITIONS * first; at < POSITIONS * (first + length); at++) weights[at] = 0;
    joining[length] = 0;

    for (let from = length - 1, onward = 0; from >= 0; from--) {
      const ending = leaving[from + 1] > 0 ? suffixes.chance[length - from - 1] / whole : 0;
      suffixes.posterior[length - from - 1] = leaving[from + 1] * ending;
      remaining[from + 1] = ending + compound * onward;
      prefixes.posterior[from] = joining[from] = onward = 0;
      if (!(edges[first + from] & MAY_START)) continue;
      const offset = spanOffset(length, from);
      const entry = this.entering[from];
      let inside = 0;
      for (let to = length; to > from; to--) {
        const rest = edges[first + to - 1] & MAY_END ? stems[offset + to] * remaining[to] : 0;
        const letter = POSITIONS * (first + to - 1);
        onward += rest;
        if (entry * rest >= NEGLIGIBLE) {
          const id = ids[firstSpan + offset + to];
          const distinct = (entry * rest) / (1 + Math.max(0, stemCounts.counts[id]));
          stemCounts.add(id, entry * rest);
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
    prefixes.findInnerCuts(length);
    suffixes.findInnerCuts(length);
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

const PASSES = 6;
const MANY_WORDS = 10_000;
const [FEWEST_BLOCKS, LARGEST_BLOCK] = [2000, 16];

export interface Level {
  /** Of the letter model. */
  order: 2 | 3;
  /** Many words settle the counts in fewer passes. */
  passesIfMany: number;
  /** Whether the first guess has suffixes. They can be found later all the same. */
  withSuffixes?: boolean;
}

/** By letter of each word and kind of cut, the probability of such a cut after the letter. */
export async function fitWordModel(
  substrings: Substrings,
  { order, passesIfMany, withSuffixes = true }: Level,
  stage: string,
  task: Task,
): Promise<Float32Array> {
  const model = new WordModel(substrings, order);
  const { length } = substrings.words;
  // Neighbouring words are visited together, as their data lie together in memory.
  const size = Math.min(LARGEST_BLOCK, Math.ceil(length / FEWEST_BLOCKS));
  const blocks = Int32Array.from({ length: Math.ceil(length / size) }, (_, at) => at * size);
  shuffle(blocks, seededRandom(1));
  const passes = length > MANY_WORDS ? passesIfMany : PASSES;
  const visit = (from: number, to: number) => {
    for (let turn = from; turn < to; turn++) {
      const pass = Math.floor(turn / blocks.length);
      const first = blocks[turn % blocks.length];
      if (turn % blocks.length === 0) {
        if (pass > 1) model.estimate();
        for (const counts of model.counts) counts.startPass();
      }
      for (let word = first; word < Math.min(length, first + size); word++) {
        if (pass === 0) model.initialise(word, withSuffixes);
        else model.update(word);
        if (pass === passes) model.record(word);
      }
    }
  };
  await inBatches(task, stage, (passes + 1) * blocks.length, visit, 16);
  return model.cuts;
}
