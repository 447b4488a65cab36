import type { Inventory } from './inventory.ts';
import type { MorphTable } from './morph-table.ts';
import { STEM } from './role.ts';
import type { Stem } from './stem-classes.ts';

/** Only the commonest affixes are considered. */
export const MOST_AFFIXES = 1000;
/** Those affixes, and the first pairs of them that are met. */
export const MOST_FEATURES = 2500;

/** The words of each stem. A compound belongs to its last stem. */
export class StemWords {
  /** A stem's words are a linked list in ascending order, which ends in -1. By morpheme, and by word. */
  readonly firstWord: Int32Array;
  readonly nextWord: Int32Array;
  /** By word, as morphs of the table. */
  readonly firstStem: Int32Array;
  readonly lastStem: Int32Array;

  private readonly pairIds = new Int16Array(MOST_AFFIXES * MOST_AFFIXES);
  private featureCount = MOST_AFFIXES;
  /** By feature, the stem that last had it. */
  private readonly lastOwner = new Int32Array(MOST_FEATURES).fill(-1);

  /** `rankOf` is by morpheme, with -1 for one that is not among the commonest affixes. */
  constructor(
    private readonly table: MorphTable,
    private readonly inventory: Inventory,
    private readonly rankOf: Int16Array,
  ) {
    this.firstWord = new Int32Array(inventory.size).fill(-1);
    this.nextWord = new Int32Array(table.wordCount);
    this.firstStem = new Int32Array(table.wordCount);
    this.lastStem = new Int32Array(table.wordCount);
    for (let word = table.wordCount - 1; word >= 0; word--) this.link(word);
  }

  private link(word: number) {
    const { starts, roles } = this.table;
    let first = starts[word];
    let last = starts[word + 1] - 1;
    while (roles[first] !== STEM) first++;
    while (roles[last] !== STEM) last--;
    const stem = this.inventory.morphemes[last];
    this.firstStem[word] = first;
    this.lastStem[word] = last;
    this.nextWord[word] = this.firstWord[stem];
    this.firstWord[stem] = word;
  }

  /**
   * Describes a stem, once, by the first two affixes on either side. One alone is often a linking vowel, and the
   * outer ones say little of the stem: a verb takes case endings once it is made a noun.
   */
  featuresOf(stem: number): Stem {
    const { starts } = this.table;
    const found: number[] = [];
    for (let word = this.firstWord[stem]; word >= 0; word = this.nextWord[word]) {
      for (let step = -1; step <= 1; step += 2) {
        const feature =
          step < 0
            ? this.featureAt(this.firstStem[word] - 1, starts[word] - 1, step)
            : this.featureAt(this.lastStem[word] + 1, starts[word + 1], step);
        if (feature < 0 || this.lastOwner[feature] === stem) continue;
        this.lastOwner[feature] = stem;
        found.push(feature);
      }
    }
    return found;
  }

  private featureAt(inner: number, beyond: number, step: number): number {
    const { rankOf, pairIds } = this;
    const { morphemes } = this.inventory;
    const rank = inner === beyond ? -1 : rankOf[morphemes[inner]];
    const next = rank < 0 || inner + step === beyond ? -1 : rankOf[morphemes[inner + step]];
    if (next < 0) return rank;
    const pair = rank * MOST_AFFIXES + next;
    if (pairIds[pair] === 0 && this.featureCount < MOST_FEATURES) pairIds[pair] = this.featureCount++;
    return pairIds[pair] || rank;
  }
}
