import {
  allocate,
  atLeastZero,
  Bytes,
  Doubles,
  doubles,
  Floats,
  floats,
} from '../../../support/assembly/arrays';
import { AffixRuns, LONGEST_AFFIX } from './affix-runs';
import { discounted, ExpectedCounts, NEGLIGIBLE } from './expected-counts';
import {
  ANY_CUT,
  COMPOUND_CUT,
  ENDS_STEM,
  KINDS,
  LONGEST_WORD,
  MOST_SPANS,
  PLACES,
  PREFIX_CUT,
  SHARED_CUT,
  STARTS_STEM,
} from './layout';
import { LAST, LATER, LetterModel, POSITIONS } from './letter-model';
import { spanOffset, Words } from './words';

/** The lengths of new stems are geometric, and one letter is all but ruled out. */
const STEM_LENGTHS = doubles(PLACES).fill(1e-5);
for (let length = 2, chance = 0.2; length <= LONGEST_WORD; length++, chance *= 0.8)
  STEM_LENGTHS[length] = chance;
const ONE_LETTER_STEM = 0.01;
/** Where a word's stem is less likely than this to start or to end, later passes do not try it. */
const LEAST_EDGE = 0.01;

/** What a pass has seen, beginning with a prior. */
class StemCounts {
  stems: f64 = 1.25;
  newStems: f64 = 0.375;
  compounds: f64 = 0.04;
}

/**
 * A word is a run of prefixes, one or more stems, and a run of suffixes. A stem is likely as far as other words
 * have it, or else as its letters make it. Each word in turn is taken out, weighed over all its analyses by the
 * forward–backward algorithm, and put back in those proportions (collapsed variational Bayes).
 */
export class WordModel {
  /** By letter of each word and kind of cut: the probability of such a cut after the letter. */
  readonly cuts: Floats;
  private readonly stemCounts: ExpectedCounts;
  /** By letter of each word: whether a stem may start with it, and end with it. After `record`, whether a likeliest one does. */
  readonly edges: Bytes;
  /** The expected number of recorded words that have a prefix. */
  prefixed: f64 = 0;
  private readonly letters: LetterModel;
  private readonly prefixes: AffixRuns;
  private readonly suffixes: AffixRuns;
  /** Stems are an open class: none counts for more words than this. Else a prefix could pass for the stem. */
  private readonly mostWordsOfStem: f64;
  private newStem: f64 = 0.3;
  private compound: f64 = 0.03;
  private seen: StemCounts = new StemCounts();
  /** How many of the stems of the word in hand are new. */
  private coined: f64 = 0;
  // For the word in hand. By span: the probability of the stem, and the part of that for a new one. Then by place.
  private readonly stems: Doubles = doubles(MOST_SPANS);
  private readonly newStems: Doubles = doubles(MOST_SPANS);
  private readonly entering: Doubles = doubles(PLACES);
  private readonly leaving: Doubles = doubles(PLACES);
  private readonly remaining: Doubles = doubles(PLACES);
  private readonly joining: Doubles = doubles(PLACES);

  constructor(
    private readonly words: Words,
    order: i32,
  ) {
    this.cuts = floats(KINDS * words.letters);
    this.edges = allocate(words.letters).fill(u8(STARTS_STEM | ENDS_STEM));
    this.stemCounts = new ExpectedCounts(words.substrings);
    this.letters = new LetterModel(words, order);
    this.prefixes = new AffixRuns(words.substrings, true);
    this.suffixes = new AffixRuns(words.substrings, false);
    this.mostWordsOfStem = 20 + f64(words.count) / 50;
    this.letters.estimate();
  }

  /** To begin with, any short span at an edge may be a run of affixes, and any span a stem. */
  initialise(word: i32, withSuffixes: bool): void {
    const length = this.words.lengthOf(word);
    for (let from = 0, span = this.words.firstSpans[word]; from < length; from++) {
      for (let size = 1; from + size <= length; size++, span++) {
        const id = this.words.ids[span];
        const isFinal = from + size === length;
        if (length - size >= 2 && (from === 0 || isFinal)) {
          // A long run is seldom most of its word. Without this, a stem can be taken for the suffix of its prefix.
          const asRun = (size > 4 && 2 * size > length ? 0.03 : 0.3) / size;
          if (from === 0 && size <= LONGEST_AFFIX) this.prefixes.runs.add(id, asRun);
          if (withSuffixes && isFinal && size <= LONGEST_AFFIX + 2) this.suffixes.runs.add(id, asRun);
        }
        if (size === length) this.stemCounts.add(id, 0.5);
        else if ((size >= 3 || (size === 2 && from === 0)) && id > 0 && (from === 0 || isFinal || length < 9))
          this.stemCounts.add(id, 2 / f64(length * length));
      }
    }
    this.stemCounts.endWord();
    this.prefixes.endWord();
    this.suffixes.endWord();
  }

  update(word: i32): void {
    const edges = this.edges;
    const prefixes = this.prefixes;
    const suffixes = this.suffixes;
    const length = this.words.lengthOf(word);
    const first = this.words.firstLetters[word];
    const firstSpan = this.words.firstSpans[word];
    let lastStart = length - 1;
    let firstEnd = 1;
    while (lastStart > 0 && !(edges[first + lastStart] & STARTS_STEM)) lastStart--;
    while (firstEnd < length && !(edges[first + firstEnd - 1] & ENDS_STEM)) firstEnd++;
    this.stemCounts.takeBack();
    prefixes.takeBack();
    suffixes.takeBack();
    prefixes.weigh(length, lastStart, this.words.ids, firstSpan, this.letters.shares, first);
    suffixes.weigh(length, length - firstEnd, this.words.ids, firstSpan, this.letters.shares, first);
    this.forward(first, firstSpan, length);
    this.backward(first, firstSpan, length);
    this.stemCounts.endWord();
    prefixes.count();
    suffixes.count();
    for (let at = 0; at < length; at++)
      edges[first + at] = u8(
        STARTS_STEM * i32(prefixes.posterior[at] + this.joining[at] > LEAST_EDGE) +
          ENDS_STEM * i32(suffixes.posterior[length - at - 1] + this.joining[at + 1] > LEAST_EDGE),
      );
  }

  private forward(first: i32, firstSpan: i32, length: i32): void {
    const leaving = this.leaving;
    const edges = this.edges;
    const chances = this.letters.chances;
    const perStem = (1 - this.newStem) / (this.stemCounts.total + 1);
    const most = this.mostWordsOfStem;
    for (let to = 0; to <= length; to++) leaving[to] = 0;
    for (let from = 0; from < length; from++) {
      if (!(edges[first + from] & STARTS_STEM)) continue;
      const entry = this.prefixes.chance[from] + leaving[from] * this.compound;
      const offset = spanOffset(length, from);
      let spelling = this.newStem;
      this.entering[from] = entry;
      for (let to = from + 1; to <= length; to++) {
        const size = to - from;
        const letter = POSITIONS * (first + to - 1);
        spelling *= chances[letter + min(size - 1, LATER)];
        if (!(edges[first + to - 1] & ENDS_STEM)) continue;
        const count: f64 = this.stemCounts.counts[this.words.ids[firstSpan + offset + to]];
        let stem = spelling * chances[letter + LAST] * STEM_LENGTHS[size];
        this.newStems[offset + to] = stem;
        if (count > 1e-4)
          stem += perStem * discounted(count < most ? count : most) * (size === 1 ? ONE_LETTER_STEM : 1);
        this.stems[offset + to] = stem;
        leaving[to] += entry * stem;
      }
    }
  }

  /** `remaining` is divided by the word's probability throughout, so each product is a posterior. */
  private backward(first: i32, firstSpan: i32, length: i32): void {
    const leaving = this.leaving;
    const remaining = this.remaining;
    const prefixes = this.prefixes;
    const suffixes = this.suffixes;
    const seen = this.seen;
    const weights = this.letters.weights;
    const coinedBefore = seen.newStems;
    let whole = 0.0;
    for (let to = 1; to <= length; to++) whole += leaving[to] * suffixes.chance[length - to];
    for (let at = POSITIONS * first; at < POSITIONS * (first + length); at++) weights[at] = 0;
    this.joining[length] = 0;

    for (let from = length - 1, onward = 0.0; from >= 0; from--) {
      const ending = leaving[from + 1] > 0 ? suffixes.chance[length - from - 1] / whole : 0;
      suffixes.posterior[length - from - 1] = leaving[from + 1] * ending;
      remaining[from + 1] = ending + this.compound * onward;
      prefixes.posterior[from] = this.joining[from] = onward = 0;
      if (!(this.edges[first + from] & STARTS_STEM)) continue;
      const offset = spanOffset(length, from);
      const entry = this.entering[from];
      let inside = 0.0;
      for (let to = length; to > from; to--) {
        const rest = this.edges[first + to - 1] & ENDS_STEM ? this.stems[offset + to] * remaining[to] : 0;
        const letter = POSITIONS * (first + to - 1);
        onward += rest;
        if (entry * rest >= NEGLIGIBLE) {
          const id = this.words.ids[firstSpan + offset + to];
          const distinct = (entry * rest) / (1 + atLeastZero(this.stemCounts.counts[id]));
          this.stemCounts.add(id, entry * rest);
          seen.stems += entry * rest;
          seen.newStems += entry * this.newStems[offset + to] * remaining[to];
          inside += distinct;
          weights[letter + LAST] += f32(distinct);
        }
        weights[letter + min(to - from - 1, LATER)] += f32(inside);
      }
      prefixes.posterior[from] = prefixes.chance[from] * onward;
      this.joining[from] = leaving[from] * this.compound * onward;
      seen.compounds += this.joining[from];
    }
    this.coined = seen.newStems - coinedBefore;
  }

  /** Keeps what `update` has just found. */
  record(word: i32): void {
    const prefixes = this.prefixes;
    const suffixes = this.suffixes;
    const length = this.words.lengthOf(word);
    const first = this.words.firstLetters[word];
    prefixes.findInnerCuts(length);
    suffixes.findInnerCuts(length);
    for (let place = 1, item = KINDS * first; place < length; place++, item += KINDS) {
      const afterPrefix = prefixes.posterior[place] + prefixes.inner[place];
      const beforeSuffix = suffixes.posterior[length - place] + suffixes.inner[length - place];
      const any = afterPrefix + this.joining[place] + beforeSuffix;
      this.cuts[item + ANY_CUT] = f32(any);
      this.cuts[item + PREFIX_CUT] = f32(afterPrefix);
      this.cuts[item + COMPOUND_CUT] = f32(this.joining[place]);
      this.cuts[item + SHARED_CUT] = f32(any * atLeastZero(1 - this.coined));
      this.prefixed += prefixes.posterior[place];
    }
    const from = prefixes.likeliestRun(length - 1);
    const to = length - suffixes.likeliestRun(length - from - 1);
    for (let at = 0; at < length; at++) {
      const starts = at === from || (at > from && at < to && this.joining[at] > 0.5);
      const ends = at + 1 === to || (at >= from && at < to && this.joining[at + 1] > 0.5);
      this.edges[first + at] = u8(STARTS_STEM * i32(starts) + ENDS_STEM * i32(ends));
    }
  }

  estimate(): void {
    this.newStem = this.seen.newStems / this.seen.stems;
    this.compound = min(0.3, this.seen.compounds / this.seen.stems);
    this.seen = new StemCounts();
    this.prefixes.estimate();
    this.suffixes.estimate();
    this.letters.estimate();
  }
}
