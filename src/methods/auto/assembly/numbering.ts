import { doubled, Floats, floats, Ints, ints, Units } from '../../../support/assembly/arrays';
import { spanOffset } from './words';

/** Substrings this short are numbered by length, so the letter model's tables stay small. */
const BREADTH_FIRST = 3;
/** A group is where its occurrences start and end, how long its substring is, and that substring's id. */
const GROUP = 4;

/**
 * Numbers the substrings that occur more than once, by a radix sort of the words' suffixes. The longer ones are
 * taken depth first, which keeps the work in the processor's cache, and gives neighbouring ids to a word's spans.
 */
export class Numbering {
  /** By span. */
  readonly ids: Ints;
  /** By id: the id of the substring without its last letter, and then that letter. */
  parts: Ints = ints(1 << 12);
  /** By id. */
  occurrenceCounts: Floats = floats(1 << 11);
  count: i32 = 1;
  /** Single letters have the ids below this one. */
  alphabet: i32 = 0;
  /** The words' letters, with -1 after each word. */
  private readonly text: Ints;
  /** For each occurrence: its place in `text`, and the span of its first letter. */
  private readonly occurrences: Ints;
  private readonly sorted: Ints;
  /** By letter plus one, for the group in hand: how often it comes next, and then where those occurrences go. */
  private readonly buckets: Ints = ints(0x10001);
  private readonly nextLetters: Ints = ints(0x10001);
  /** The groups still to be divided. No two share an occurrence, so each level has at most half as many as those. */
  private readonly groups: Ints;
  private first: i32 = 0;
  private last: i32 = GROUP;

  constructor(units: Units, firstLetters: Ints, firstSpans: Ints) {
    const words = firstLetters.length - 1;
    const text = ints(units.length + words);
    const occurrences = ints(2 * units.length);
    for (let word = 0, letter = 0; word < words; word++) {
      const length = firstLetters[word + 1] - letter;
      for (let from = 0; from < length; from++, letter++) {
        text[letter + word] = units[letter];
        occurrences[2 * letter] = letter + word;
        occurrences[2 * letter + 1] = firstSpans[word] + spanOffset(length, from) + from + 1;
      }
      text[letter + word] = -1;
    }
    this.text = text;
    this.occurrences = occurrences;
    this.sorted = ints(occurrences.length);
    this.ids = ints(firstSpans[words]);
    this.groups = ints(GROUP * (1 + (BREADTH_FIRST * units.length) / 2));
    this.groups[1] = occurrences.length;
  }

  /** Divides groups until about so many occurrences have been read. Gives whether any are left. */
  advance(work: i32): bool {
    const groups = this.groups;
    while (work > 0 && this.first < this.last) {
      let group = this.first;
      if (groups[group + 2] < BREADTH_FIRST) this.first += GROUP;
      else group = this.last -= GROUP;
      work -= (groups[group + 1] - groups[group]) >> 1;
      this.divide(groups[group], groups[group + 1], groups[group + 2], groups[group + 3]);
      if (this.alphabet === 0) this.alphabet = this.count;
    }
    return this.first < this.last;
  }

  private divide(from: i32, to: i32, length: i32, shorter: i32): void {
    const text = this.text;
    const occurrences = this.occurrences;
    const sorted = this.sorted;
    const buckets = this.buckets;
    let letters = 0;
    for (let at = from; at < to; at += 2) {
      const bucket = text[occurrences[at] + length] + 1;
      if (buckets[bucket] === 0) this.nextLetters[letters++] = bucket;
      buckets[bucket] += 2;
    }
    for (let nth = 0, start = 0; nth < letters; nth++) {
      const size = buckets[this.nextLetters[nth]];
      buckets[this.nextLetters[nth]] = start;
      start += size;
    }
    for (let at = from; at < to; at += 2) {
      const bucket = text[occurrences[at] + length] + 1;
      sorted[buckets[bucket]] = occurrences[at];
      sorted[buckets[bucket] + 1] = occurrences[at + 1];
      buckets[bucket] += 2;
    }
    for (let nth = 0, start = 0; nth < letters; nth++) {
      const bucket = this.nextLetters[nth];
      const end = buckets[bucket];
      buckets[bucket] = 0;
      if (bucket > 0 && end - start > 2) {
        const id = this.add(shorter, bucket - 1, (end - start) >> 1);
        for (let at = start; at < end; at += 2) {
          occurrences[from + at] = sorted[at];
          occurrences[from + at + 1] = sorted[at + 1];
          this.ids[sorted[at + 1] + length] = id;
        }
        this.groups[this.last] = from + start;
        this.groups[this.last + 1] = from + end;
        this.groups[this.last + 2] = length + 1;
        this.groups[this.last + 3] = id;
        this.last += GROUP;
      }
      start = end;
    }
  }

  private add(shorter: i32, letter: i32, occurrences: i32): i32 {
    if (2 * this.count === this.parts.length) {
      this.parts = doubled(this.parts);
      this.occurrenceCounts = doubled(this.occurrenceCounts);
    }
    this.occurrenceCounts[this.count] = f32(occurrences);
    this.parts[2 * this.count] = shorter;
    this.parts[2 * this.count + 1] = letter;
    return this.count++;
  }
}
