import { Floats, floats, Ints, ints } from '../../../support/assembly/arrays';

/** Smaller shares are dropped, which spares most of the updates. */
export const NEGLIGIBLE = 4e-3;

/** A count that is small is mostly the chance shares of unrelated words, so it is discounted. */
export function discounted(count: f64): f64 {
  return (count * count) / (count + 1);
}

const BLOCK = 1 << 12;

/** Part of a queue of shares, each a substring and then an amount's bits. -1 ends a word's. */
class Block {
  readonly shares: Ints = ints(BLOCK);
  next: Block | null = null;
}

/**
 * How often each substring is used in one way, in fractions of a word. Each word's own shares are kept, so that
 * they can be taken back and the word judged by the other words alone. Every pass visits the words in one order.
 */
export class ExpectedCounts {
  /** By substring. Item 0, for those that occur once, stays 0. */
  readonly counts: Floats;
  total: f64 = 0;
  // The shares not yet taken back. The blocks form a ring, so that those which have been read are written again.
  private writing: Block;
  private reading: Block;
  private written: i32 = 0;
  private read: i32 = 0;

  constructor(substrings: i32) {
    this.counts = floats(substrings);
    const block = new Block();
    block.next = block;
    this.writing = block;
    this.reading = block;
  }

  /** Takes out the shares that the next word had in the last pass. */
  takeBack(): void {
    const counts = this.counts;
    let sum = 0.0;
    for (let id = 0; id >= 0;) {
      if (this.read === BLOCK) {
        this.reading = this.reading.next as Block;
        this.read = 0;
      }
      id = this.reading.shares[this.read];
      const amount = reinterpret<f32>(this.reading.shares[this.read + 1]);
      this.read += 2;
      if (id > 0) counts[id] -= amount;
      sum += amount;
    }
    this.total -= sum;
  }

  @inline
  add(substring: i32, share: f64): void {
    if (share < NEGLIGIBLE) return;
    const amount = f32(share);
    this.write(substring, amount);
    if (substring > 0) this.counts[substring] += amount;
    this.total += amount;
  }

  endWord(): void {
    this.write(-1, 0);
  }

  @inline
  private write(id: i32, amount: f32): void {
    if (this.written === BLOCK) this.startBlock();
    this.writing.shares[this.written] = id;
    this.writing.shares[this.written + 1] = reinterpret<i32>(amount);
    this.written += 2;
  }

  private startBlock(): void {
    if (this.writing.next === this.reading) {
      const added = new Block();
      added.next = this.reading;
      this.writing.next = added;
    }
    this.writing = this.writing.next as Block;
    this.written = 0;
  }
}
