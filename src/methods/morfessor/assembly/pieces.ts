import { allocate, Bytes, Ints, ints, Units } from '../../../support/assembly/arrays';
import { mix } from '../../../support/assembly/mix';

export const HASH_BASE = 0x01000193;

export function extendHash(hash: i32, letter: i32): i32 {
  return hash * HASH_BASE + letter + 1;
}

export function hashOf(letters: Units, from: i32, length: i32): i32 {
  let hash = 0;
  for (let at = from; at < from + length; at++) hash = extendHash(hash, letters[at]);
  return hash;
}

function markOf(mixed: i32): u8 {
  return u8(1) << u8((mixed >>> 4) & 7);
}

const NEWEST_BITS = 12;

/** A stretch of the text. One with halves is split, one without is a morph, and one whose count is 0 is out of use. */
@unmanaged
export class Piece {
  count: i64 = 0;
  head: Piece | null = null;
  tail: Piece | null = null;
  /** For `KnownParts`. */
  parts: i32 = 0;

  constructor(
    readonly start: i32,
    readonly length: i32,
  ) {}
}

/** Memory is never used twice, so a piece's address also says how old it is. No piece is at 0. */
export function addressOf(piece: Piece | null): i32 {
  return changetype<i32>(piece);
}

export function pieceAt(address: i32): Piece | null {
  return changetype<Piece | null>(address);
}

/** The nodes of the split trees, which all words share, found by hash. */
export class Pieces {
  /** The address of the newest. */
  last: i32 = 0;
  /** Pairs of a hash and an address, at most half of them in use. */
  slots: Ints = ints(2 << 11);
  private size: i32 = 0;
  private shift: i32 = 32 - 11;
  /** By the first bits of a hash, the last piece that was made with them. */
  private readonly newest: Ints = ints(1 << NEWEST_BITS);
  /** A byte for each slot, with a bit set for each hash that starts there. It fits the processor's cache, and most misses end here. */
  private marks: Bytes = allocate(1 << 11);

  constructor(readonly text: Units) {}

  /** False only if no piece with this hash is newer than the one at an address. */
  mayHaveSince(address: i32, hash: i32): bool {
    return u32(this.newest[mix(hash, 0) >>> (32 - NEWEST_BITS)]) > u32(address);
  }

  /** The piece with these letters, in use or not. */
  lookUp(letters: Units, from: i32, length: i32, hash: i32): Piece | null {
    const mixed = mix(hash, 0);
    if ((this.marks[mixed >>> this.shift] & markOf(mixed)) === 0) return null;
    const slots = this.slots;
    for (
      let slot = 2 * (mixed >>> this.shift);
      slots[slot + 1] !== 0;
      slot = (slot + 2) & (slots.length - 1)
    ) {
      const piece = pieceAt(slots[slot + 1]) as Piece;
      if (slots[slot] !== hash || piece.length !== length) continue;
      let at = 0;
      while (at < length && this.text[piece.start + at] === letters[from + at]) at++;
      if (at === length) return piece;
    }
    return null;
  }

  /** The piece for a stretch of the text, which is made if there is none. */
  claim(from: i32, length: i32): Piece {
    const hash = hashOf(this.text, from, length);
    const known = this.lookUp(this.text, from, length, hash);
    if (known) return known;
    if (4 * ++this.size > this.slots.length) this.grow();
    const piece = new Piece(from, length);
    this.last = addressOf(piece);
    this.place(hash, this.last);
    this.newest[mix(hash, 0) >>> (32 - NEWEST_BITS)] = this.last;
    return piece;
  }

  private place(hash: i32, address: i32): void {
    const slots = this.slots;
    const mixed = mix(hash, 0);
    this.marks[mixed >>> this.shift] |= markOf(mixed);
    let slot = 2 * (mixed >>> this.shift);
    while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
    slots[slot] = hash;
    slots[slot + 1] = address;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = ints(2 * old.length);
    this.marks = allocate(old.length);
    this.shift--;
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot + 1] !== 0) this.place(old[slot], old[slot + 1]);
  }
}
