import { STEM } from '../../grammar/role.ts';
import { ln } from '../../support/arithmetic.ts';
import { isAffix, ROLE_OF } from './chart.ts';
import { mix } from './context-means.ts';
import type { Evidence, WordEvidence } from './evidence.ts';
import type { MorphCounts } from './morph-counts.ts';
import { spanOffset } from './substrings.ts';

export const LEXICAL_BITS = 19;
/** The most letters in a feature of a cut, on both sides together. A word's edge counts as one. */
const WINDOW = 5;

const letterAt = (word: string, at: number) => (at < 0 || at >= word.length ? 0x10000 : word.charCodeAt(at));
const indexOf = (hash: number) => hash >>> (32 - LEXICAL_BITS);

/** The features that name letters, morphs and ranges of counts, as hashed indexes. Only a user's labels give them weight. */
export class LexicalFeatures {
  readonly indexes = new Int32Array((WINDOW + 1) * (WINDOW + 2));
  /** By feature: whether many unrelated words have it. */
  readonly isBroad = new Uint8Array(this.indexes.length);
  count = 0;

  /** Unless this is 0, half of the features are left out, chosen by it (dropout). */
  dropoutSeed = 0;

  constructor(
    private readonly evidence: Evidence,
    private readonly counts: MorphCounts,
  ) {}

  /** Whether the three letters from `at` are vowels, consonants or beyond the word, with the first in the lowest two bits. */
  private shapeAt(word: string, at: number): number {
    let shape = 0;
    for (let next = at + 2; next >= at; next--)
      shape =
        4 * shape + (next < 0 || next >= word.length ? 2 : this.evidence.isVowel[word.charCodeAt(next)]);
    return shape;
  }

  private add(hash: number, isBroad: boolean) {
    if (this.dropoutSeed !== 0 && mix(mix(hash, this.dropoutSeed), 1) >= 0) return;
    this.indexes[this.count] = indexOf(hash);
    this.isBroad[this.count++] = isBroad ? 1 : 0;
  }

  ofCut(word: string, at: number): void {
    const after = this.shapeAt(word, at - 1);
    this.count = 0;
    this.add(mix(mix(8, 0x90000), after % 16), true);
    this.add(mix(mix(9, 0x90000 + (this.shapeAt(word, at - 2) % 4)), after), true);
    for (
      let left = 0, before = 7;
      left <= WINDOW && left <= at + 1;
      before = mix(before, letterAt(word, at - ++left))
    ) {
      let hash = mix(before, 0x20000 + left);
      if (left > 0) this.add(hash, left < 3);
      for (let right = 1; left + right <= WINDOW && at + right <= word.length + 1; right++) {
        hash = mix(hash, letterAt(word, at + right - 1));
        this.add(hash, left + right < 3);
      }
    }
  }

  /** Of the place where a stem starts, or where one ends. */
  ofStemEdge(word: string, at: number, isEnd: boolean): void {
    const side = mix(isEnd ? 14 : 15, 0xa0000);
    const shape = this.shapeAt(word, isEnd ? at - 2 : at - 1);
    this.count = 0;
    for (let from = at - 2; from <= at; from++)
      this.add(mix(mix(mix(side, from - at + 3), letterAt(word, from)), letterAt(word, from + 1)), true);
    this.add(mix(mix(side, 4), letterAt(word, isEnd ? at : at - 1)), true);
    this.add(mix(mix(side, 5), shape), true);
    this.add(mix(mix(side, 6), (shape >> 2) % 4), true);
  }

  /** What the corpus says of a stem, in bins, as the value that marks a stem differs between languages. */
  private addBins(id: number, idLessOne: number, size: number, isWhole: boolean) {
    const { occurrences, rankAsWord, innerEntropy } = this.evidence.facts;
    const entropy = innerEntropy();
    const rank = rankAsWord[id];
    this.addBin(0, 2.5 * entropy[id], 0);
    this.addBin(1, 1.5 * entropy[id], Math.min(5, size));
    this.addBin(2, 2 * entropy[idLessOne], 0);
    this.addBin(3, ln(1 + occurrences[id]), Math.min(6, size));
    this.addBin(4, ln(1 + this.counts.others(id, STEM)), 0);
    this.addBin(5, rank > 0 ? 1 - ln(rank) : 0, Number(isWhole));
  }

  private addBin(feature: number, value: number, given: number) {
    this.add(mix(mix(mix(16 + feature, 0xd0000), Math.floor(value)), given), true);
  }

  ofSpan({ text: word, ids, firstSpan }: WordEvidence, from: number, to: number, label: number): void {
    const span = firstSpan + spanOffset(word.length, from) + to;
    const id = ids[span];
    const role = mix(11, ROLE_OF[label]);
    const edges = (from === 0 ? 1 : 0) + (to === word.length ? 2 : 0);
    this.count = 0;
    this.add(mix(mix(mix(12, label), 0x30000 + Math.min(to - from, 8)), edges), true);
    this.add(mix(mix(role, 0x40000), word.charCodeAt(from)), true);
    this.add(mix(mix(role, 0x50000), word.charCodeAt(to - 1)), true);
    if (isAffix(label)) {
      const [first, last] = [this.shapeAt(word, from - 1) % 16, this.shapeAt(word, to - 1) % 16];
      this.add(mix(mix(role, 0xb0000), 16 * first + last), true);
      this.add(
        mix(
          mix(role, 0xc0000 + to - from),
          this.shapeAt(word, from) % (to - from > 2 ? 64 : to - from > 1 ? 16 : 4),
        ),
        true,
      );
    } else this.addBins(id, to - from > 1 ? ids[span - 1] : 0, to - from, edges === 3);
    if (id === 0) return;
    this.add(mix(mix(role, 0x60000), id), to - from < 2);
    this.add(mix(mix(role, 0x70000 + edges), id), to - from < 2);
    this.add(mix(mix(13, 0x80000), id), to - from < 2);
  }
}
