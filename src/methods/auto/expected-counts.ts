/** Smaller shares are dropped, which spares most of the updates. */
export const NEGLIGIBLE = 1e-3;

/** What a substring is counted as. A run is all of a word's prefixes, or all of its suffixes. */
export const [AS_STEM, AS_PREFIX_RUN, AS_SUFFIX_RUN, AS_PREFIX, AS_SUFFIX] = [0, 1, 2, 3, 4];
export const USES = 5;

/** A count that is small is mostly the chance shares of unrelated words, so it is discounted. */
export const discounted = (count: number): number => (count * count) / (count + 1);

/**
 * How often each substring is used in each way, in fractions of a word. Each word's own shares are kept, so that
 * they can be taken back and the word judged by the other words alone. Every pass visits the words in one order.
 */
export class ExpectedCounts {
  /** By substring and use. */
  readonly counts: Float32Array;
  readonly totals = new Float64Array(USES);
  /** The shares of this pass and of the last, each as an index into `counts` and an amount. */
  private indexes = new Int32Array(1024);
  private amounts = new Float32Array(1024);
  private lastIndexes = new Int32Array(1024);
  private lastAmounts = new Float32Array(1024);
  private written = 0;
  private read = 0;
  private readonly sizes: Int32Array;
  private word = 0;

  constructor(substrings: number, words: number) {
    this.counts = new Float32Array(USES * substrings);
    this.sizes = new Int32Array(words);
  }

  startPass(): void {
    [this.indexes, this.lastIndexes] = [this.lastIndexes, this.indexes];
    [this.amounts, this.lastAmounts] = [this.lastAmounts, this.amounts];
    this.written = this.read = 0;
  }

  /** Later shares belong to this word. */
  takeBack(word: number): void {
    const { counts, totals, lastIndexes, lastAmounts } = this;
    const end = this.read + this.sizes[word];
    for (let at = this.read; at < end; at++) {
      const index = lastIndexes[at];
      if (index >= USES) counts[index] -= lastAmounts[at];
      totals[index % USES] -= lastAmounts[at];
    }
    this.read = end;
    this.sizes[word] = 0;
    this.word = word;
  }

  add(substring: number, use: number, share: number): void {
    if (share < NEGLIGIBLE) return;
    if (this.written === this.indexes.length) this.grow();
    const amount = Math.fround(share);
    this.indexes[this.written] = USES * substring + use;
    this.amounts[this.written++] = amount;
    this.sizes[this.word]++;
    if (substring > 0) this.counts[USES * substring + use] += amount;
    this.totals[use] += amount;
  }

  private grow() {
    const { indexes, amounts } = this;
    (this.indexes = new Int32Array(2 * indexes.length)).set(indexes);
    (this.amounts = new Float32Array(2 * amounts.length)).set(amounts);
  }
}
