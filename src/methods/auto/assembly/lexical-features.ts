import { allocate, Bytes, Ints, ints } from '../../../support/assembly/arrays';
import { mix } from '../../../support/assembly/mix';
import { isAffix, roleOf } from './chart';
import { AS_STEM, LEXICAL_BITS } from './layout';
import { MorphCounts } from './morph-counts';
import { Facts, Word } from './word';

/** The most letters in a feature of a cut, on both sides together. A word's edge counts as one. */
const WINDOW = 5;
const MOST_FEATURES = (WINDOW + 1) * (WINDOW + 2);

/** The features that name letters, morphs and ranges of counts, as hashed indexes. Only a user's labels give them weight. */
export class LexicalFeatures {
  readonly indexes: Ints = ints(MOST_FEATURES);
  /** By feature: whether many unrelated words have it. */
  readonly isBroad: Bytes = allocate(MOST_FEATURES);
  count: i32 = 0;
  /** Unless this is 0, half of the features are left out, chosen by it (dropout). */
  dropoutSeed: i32 = 0;

  constructor(
    private readonly word: Word,
    private readonly facts: Facts,
    private readonly counts: MorphCounts,
  ) {}

  private letterAt(at: i32): i32 {
    return at < 0 || at >= this.word.length ? 0x10000 : this.word.units[at];
  }

  /** Whether the three letters from `at` are vowels, consonants or beyond the word, with the first in the lowest two bits. */
  private shapeAt(at: i32): i32 {
    let shape = 0;
    for (let next = at + 2; next >= at; next--)
      shape =
        4 * shape + (next < 0 || next >= this.word.length ? 2 : this.facts.isVowel[this.word.units[next]]);
    return shape;
  }

  private add(hash: i32, isBroad: bool): void {
    if (this.dropoutSeed !== 0 && mix(mix(hash, this.dropoutSeed), 1) >= 0) return;
    this.indexes[this.count] = hash >>> (32 - LEXICAL_BITS);
    this.isBroad[this.count++] = u8(isBroad);
  }

  ofCut(at: i32): void {
    const after = this.shapeAt(at - 1);
    this.count = 0;
    this.add(mix(mix(8, 0x90000), after % 16), true);
    this.add(mix(mix(9, 0x90000 + (this.shapeAt(at - 2) % 4)), after), true);
    for (
      let left = 0, before = 7;
      left <= WINDOW && left <= at + 1;
      before = mix(before, this.letterAt(at - ++left))
    ) {
      let hash = mix(before, 0x20000 + left);
      if (left > 0) this.add(hash, left < 3);
      for (let right = 1; left + right <= WINDOW && at + right <= this.word.length + 1; right++) {
        hash = mix(hash, this.letterAt(at + right - 1));
        this.add(hash, left + right < 3);
      }
    }
  }

  /** Of the place where a stem starts, or where one ends. */
  ofStemEdge(at: i32, isEnd: bool): void {
    const side = mix(isEnd ? 14 : 15, 0xa0000);
    const shape = this.shapeAt(isEnd ? at - 2 : at - 1);
    this.count = 0;
    for (let from = at - 2; from <= at; from++)
      this.add(mix(mix(mix(side, from - at + 3), this.letterAt(from)), this.letterAt(from + 1)), true);
    this.add(mix(mix(side, 4), this.letterAt(isEnd ? at : at - 1)), true);
    this.add(mix(mix(side, 5), shape), true);
    this.add(mix(mix(side, 6), (shape >> 2) % 4), true);
  }

  ofSpan(from: i32, to: i32, label: i32): void {
    const id = this.word.idOf(from, to);
    const size = to - from;
    const role = mix(11, roleOf(label));
    const edges = (from === 0 ? 1 : 0) + (to === this.word.length ? 2 : 0);
    this.count = 0;
    this.add(mix(mix(mix(12, label), 0x30000 + min(size, 8)), edges), true);
    this.add(mix(mix(role, 0x40000), this.letterAt(from)), true);
    this.add(mix(mix(role, 0x50000), this.letterAt(to - 1)), true);
    if (isAffix(label)) {
      this.add(
        mix(mix(role, 0xb0000), 16 * (this.shapeAt(from - 1) % 16) + (this.shapeAt(to - 1) % 16)),
        true,
      );
      this.add(
        mix(mix(role, 0xc0000 + size), this.shapeAt(from) % (size > 2 ? 64 : size > 1 ? 16 : 4)),
        true,
      );
    } else this.addBins(from, to);
    if (id === 0) return;
    this.add(mix(mix(role, 0x60000), id), size < 2);
    this.add(mix(mix(role, 0x70000 + edges), id), size < 2);
    this.add(mix(mix(13, 0x80000), id), size < 2);
  }

  /** What the corpus says of a stem, in bins, as the value that marks a stem differs between languages. */
  private addBins(from: i32, to: i32): void {
    const id = this.word.idOf(from, to);
    const size = to - from;
    const entropy = this.facts.innerEntropy;
    const rank = this.facts.rankAsWord[id];
    this.addBin(0, 2.5 * entropy[id], 0);
    this.addBin(1, 1.5 * entropy[id], min(5, size));
    this.addBin(2, size > 1 ? 2 * entropy[this.word.idOf(from, to - 1)] : 0, 0);
    this.addBin(3, Math.log(1 + this.facts.occurrences[id]), min(6, size));
    this.addBin(4, Math.log(1 + this.counts.others(id, AS_STEM)), 0);
    this.addBin(5, rank > 0 ? 1 - Math.log(rank) : 0, i32(size === this.word.length));
  }

  private addBin(feature: i32, value: f64, given: i32): void {
    this.add(mix(mix(mix(16 + feature, 0xd0000), i32(value)), given), true);
  }
}
