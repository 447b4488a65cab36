/** Smaller shares are dropped, which spares most of the updates. */
export const NEGLIGIBLE = 4e-3;

/** A count that is small is mostly the chance shares of unrelated words, so it is discounted. */
export const discounted = (count: number): number => (count * count) / (count + 1);

/**
 * How often each substring is used in one way, in fractions of a word. Each word's own shares are kept, so that
 * they can be taken back and the word judged by the other words alone. Every pass visits the words in one order.
 */
export class ExpectedCounts {
  /** By substring. Item 0, for those that occur once, stays 0. */
  readonly counts: Float32Array;
  total = 0;
  /** The shares of this pass and of the last, each as a substring and an amount. -1 ends a word's. */
  private ids = new Int32Array(1024);
  private amounts = new Float32Array(1024);
  private lastIds = new Int32Array(1024);
  private lastAmounts = new Float32Array(1024);
  private written = 0;
  private read = 0;

  constructor(substrings: number) {
    this.counts = new Float32Array(substrings);
  }

  startPass(): void {
    [this.ids, this.lastIds] = [this.lastIds, this.ids];
    [this.amounts, this.lastAmounts] = [this.lastAmounts, this.amounts];
    this.written = this.read = 0;
  }

  /** Takes out the shares that the next word had in the last pass. */
  takeBack(): void {
    const { counts, lastIds, lastAmounts } = this;
    let at = this.read;
    let sum = 0;
    for (; lastIds[at] >= 0; at++) {
      if (lastIds[at] > 0) counts[lastIds[at]] -= lastAmounts[at];
      sum += lastAmounts[at];
    }
    this.total -= sum;
    this.read = at + 1;
  }

  add(substring: number, share: number): void {
    if (share < NEGLIGIBLE) return;
    const amount = Math.fround(share);
    this.write(substring, amount);
    if (substring > 0) this.counts[substring] += amount;
    this.total += amount;
  }

  endWord(): void {
    this.write(-1, 0);
  }

  private write(id: number, amount: number) {
    if (this.written === this.ids.length) this.grow();
    this.ids[this.written] = id;
    this.amounts[this.written++] = amount;
  }

  private grow() {
    const { ids, amounts } = this;
    (this.ids = new Int32Array(2 * ids.length)).set(ids);
    (this.amounts = new Float32Array(2 * amounts.length)).set(amounts);
  }
}
