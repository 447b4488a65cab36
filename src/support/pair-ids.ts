import { zeros } from './collections.ts';

/** Numbers pairs of 32-bit integers in the order first seen, several times faster than a Map of joined keys. */
export class PairIds {
  size = 0;
  /** Triples of a pair and its id plus one, at most half of them in use. */
  private slots = new Int32Array(3 << 8);
  private shift = 32 - 8;

  /** -1 for a pair not seen. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second) + 2] - 1;
  }

  add(first: number, second: number): number {
    const slot = this.slotOf(first, second);
    if (this.slots[slot + 2] > 0) return this.slots[slot + 2] - 1;
    this.fill(slot, first, second, ++this.size);
    if (6 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    let slot = 3 * (Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b) >>> this.shift);
    while (slots[slot + 2] > 0 && (slots[slot] !== first || slots[slot + 1] !== second))
      slot = slot + 3 < slots.length ? slot + 3 : 0;
    return slot;
  }

  private fill(slot: number, first: number, second: number, entry: number) {
    this.slots[slot] = first;
    this.slots[slot + 1] = second;
    this.slots[slot + 2] = entry;
  }

  private grow() {
    const old = this.slots;
    this.slots = zeros(4 * old.length);
    this.shift -= 2;
    for (let at = 0; at < old.length; at += 3)
      if (old[at + 2] > 0) this.fill(this.slotOf(old[at], old[at + 1]), old[at], old[at + 1], old[at + 2]);
  }
}
