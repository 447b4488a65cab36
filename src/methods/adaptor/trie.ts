import { NONE } from './categories.ts';

export const ROOT = 0;

/** Parent, letter and child. A child of 0 marks a free slot, as the root is nobody's child. */
const SLOT = 3;

/** Numbers strings, and all their beginnings, from 0 for the empty string. Open addressing. */
export class Trie {
  size = 1;
  private bits = 10;
  private slots = new Int32Array(SLOT << this.bits);
  /** By node: a bit for each letter, modulo 32, that leads on. Every walk ends in a miss, which this answers. */
  private onward = new Int32Array(1 << this.bits);

  private slotOf(parent: number, letter: number): number {
    const { slots, bits } = this;
    let index = Math.imul(Math.imul(parent, 0x9e3779b1) ^ letter, 0x85ebca6b) >>> (32 - bits);
    for (; ; index = (index + 1) & ((1 << bits) - 1)) {
      const slot = SLOT * index;
      if (slots[slot + 2] === 0 || (slots[slot] === parent && slots[slot + 1] === letter)) return slot;
    }
  }

  private put(parent: number, letter: number, child: number): void {
    const slot = this.slotOf(parent, letter);
    this.slots[slot] = parent;
    this.slots[slot + 1] = letter;
    this.slots[slot + 2] = child;
    this.onward[parent] |= 1 << letter;
  }

  child(parent: number, letter: number): number {
    if ((this.onward[parent] & (1 << letter)) === 0) return NONE;
    return this.slots[this.slotOf(parent, letter) + 2] || NONE;
  }

  /** Like `child`, but makes the node if there is none. */
  extend(parent: number, letter: number): number {
    const child = this.child(parent, letter);
    if (child !== NONE) return child;
    if (3 * this.size > 1 << this.bits) this.grow();
    this.put(parent, letter, this.size);
    return this.size++;
  }

  add(text: Uint16Array, from: number, to: number): number {
    let node = ROOT;
    for (let at = from; at < to; at++) node = this.extend(node, text[at]);
    return node;
  }

  clear(): void {
    this.size = 1;
    this.slots.fill(0);
    this.onward.fill(0);
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(SLOT << ++this.bits);
    this.onward = new Int32Array(1 << this.bits);
    for (let slot = 0; slot < old.length; slot += SLOT) {
      if (old[slot + 2] !== 0) this.put(old[slot], old[slot + 1], old[slot + 2]);
    }
  }
}
