export const NONE = -1;

const BASE = 0x01000193;
export const extendHash = (hash: number, letter: number): number => (Math.imul(hash, BASE) + letter + 1) | 0;

/** By length: what `extendHash` multiplies a hash by over so many letters. */
export function hashPowers(length: number): Int32Array {
  const powers = new Int32Array(length).fill(1, 0, 1);
  for (let at = 1; at < length; at++) powers[at] = Math.imul(powers[at - 1], BASE);
  return powers;
}

export function lettersOf(word: string): Uint16Array {
  const letters = new Uint16Array(word.length);
  for (let at = 0; at < word.length; at++) letters[at] = word.charCodeAt(at);
  return letters;
}

const NEWEST_BITS = 12;

const mix = (hash: number) => Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
const markOf = (mixed: number) => 1 << ((mixed >>> 4) & 7);

function doubled<T extends Int32Array | Float64Array>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(2 * values.length);
  larger.set(values);
  return larger;
}

/**
 * The nodes of the split trees, which all words share: stretches of one text, found by hash. A piece with
 * halves is split, one without is a morph, and one whose count is 0 is out of use.
 */
export class Pieces {
  size = 0;
  start = new Int32Array(1024);
  length = new Int32Array(1024);
  head = new Int32Array(1024);
  tail = new Int32Array(1024);
  count = new Float64Array(1024);
  /** For `KnownParts`. */
  parts = new Int32Array(1024);
  /** By the first bits of a hash, the last piece that was made with them. */
  private readonly newest = new Int32Array(1 << NEWEST_BITS);
  /** Pairs of hash and piece + 1. */
  private slots = new Int32Array(4 * 1024);
  private shift = 32 - 11;
  /** A byte for each slot, with a bit set for each hash that starts there. It fits the processor's cache, and most misses end here. */
  private marks = new Uint8Array(2 * 1024);

  constructor(readonly text: Uint16Array) {}

  /** False only if no piece with this hash is newer than the first `size`. */
  mayHaveSince(size: number, hash: number): boolean {
    return this.newest[mix(hash) >>> (32 - NEWEST_BITS)] >= size;
  }

  /** The piece with these letters, in use or not, or NONE. */
  lookUp(letters: Uint16Array, from: number, length: number, hash: number): number {
    const mixed = mix(hash);
    if ((this.marks[mixed >>> this.shift] & markOf(mixed)) === 0) return NONE;
    const { slots, text } = this;
    for (
      let slot = 2 * (mixed >>> this.shift);
      slots[slot + 1] !== 0;
      slot = (slot + 2) & (slots.length - 1)
    ) {
      const piece = slots[slot + 1] - 1;
      if (slots[slot] !== hash || this.length[piece] !== length) continue;
      const start = this.start[piece];
      let at = 0;
      while (at < length && text[start + at] === letters[from + at]) at++;
      if (at === length) return piece;
    }
    return NONE;
  }

  /** The piece in use with these letters, or NONE. */
  find(letters: Uint16Array, from: number, length: number, hash: number): number {
    const piece = this.lookUp(letters, from, length, hash);
    return piece !== NONE && this.count[piece] > 0 ? piece : NONE;
  }

  /** The piece for a stretch of the text. One that was out of use starts again unsplit. */
  claim(from: number, length: number): number {
    let hash = 0;
    for (let at = 0; at < length; at++) hash = extendHash(hash, this.text[from + at]);
    let piece = this.lookUp(this.text, from, length, hash);
    if (piece === NONE) {
      if (this.size === this.start.length) this.grow();
      piece = this.size++;
      this.start[piece] = from;
      this.length[piece] = length;
      this.place(hash, piece + 1);
      this.newest[mix(hash) >>> (32 - NEWEST_BITS)] = piece;
    }
    return this.reclaim(piece);
  }

  reclaim(piece: number): number {
    if (this.count[piece] === 0) this.head[piece] = NONE;
    return piece;
  }

  private place(hash: number, entry: number) {
    const { slots } = this;
    const mixed = mix(hash);
    this.marks[mixed >>> this.shift] |= markOf(mixed);
    let slot = 2 * (mixed >>> this.shift);
    while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
    slots[slot] = hash;
    slots[slot + 1] = entry;
  }

  private grow() {
    this.start = doubled(this.start);
    this.length = doubled(this.length);
    this.head = doubled(this.head);
    this.tail = doubled(this.tail);
    this.count = doubled(this.count);
    this.parts = doubled(this.parts);
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.marks = new Uint8Array(old.length);
    this.shift--;
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot + 1] !== 0) this.place(old[slot], old[slot + 1]);
  }
}
