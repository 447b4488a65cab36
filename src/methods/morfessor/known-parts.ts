import { NONE, type Pieces } from './pieces.ts';

/** 16 MiB. Pieces that find no room are looked up afresh each time. */
const MOST_ENTRIES = 1 << 22;

/**
 * Remembers which pieces are the beginnings and ends of a piece. Every epoch asks for the same ones, and looking them
 * up by hash misses the processor's cache several times each. A piece is never deleted, so only an absence can go stale.
 */
export class KnownParts {
  /** For each piece that has room: how many pieces there were when it was last opened, then its parts by place. */
  private readonly entries: Int32Array;
  private used = 1;
  /** Keeps the compiler from dropping reads whose values nobody wants. */
  private readonly prefetched = new Float64Array(1);
  /** Of the piece that is open: where its entries start, or 0, and the count of pieces that they go by. */
  private offset = 0;
  private checked = 0;

  constructor(private readonly pieces: Pieces) {
    this.entries = new Int32Array(Math.min(MOST_ENTRIES, 3 * pieces.text.length));
  }

  /** Every part of the piece must then be asked for. NONE stands for a string that is no piece. */
  open(piece: number): void {
    const { entries, pieces } = this;
    this.offset = piece === NONE ? 0 : pieces.parts[piece];
    if (this.offset === 0 && piece !== NONE && this.used + 2 * pieces.length[piece] <= entries.length) {
      this.offset = pieces.parts[piece] = this.used;
      this.used += 2 * pieces.length[piece];
      entries.fill(NONE, this.offset + 1, this.used);
    }
    if (this.offset === 0) return;
    this.checked = entries[this.offset];
    entries[this.offset] = pieces.size;
  }

  /** As `Pieces.claim`, for a part of the open piece. */
  claim(part: number, from: number, length: number): number {
    const piece = this.offset === 0 ? NONE : this.entries[this.offset + part];
    return piece === NONE ? this.pieces.claim(from, length) : this.pieces.reclaim(piece);
  }

  /**
   * Reads what is held of some pieces and their parts. Words come in random order, so each would begin by waiting for
   * memory several times, whereas the processor overlaps these reads.
   */
  prefetch(batch: Int32Array, from: number, to: number): void {
    const { entries } = this;
    const { start, length, head, tail, count, parts, text } = this.pieces;
    let sum = 0;
    for (let at = from; at < to; at++) {
      const piece = batch[at];
      sum +=
        text[start[piece]] + length[piece] + head[piece] + tail[piece] + count[piece] + entries[parts[piece]];
    }
    for (let at = from; at < to; at++) {
      const offset = parts[batch[at]];
      const end = offset === 0 ? 0 : offset + 2 * length[batch[at]];
      for (let entry = offset + 2; entry < end; entry++) {
        const part = entries[entry] & ~(entries[entry] >> 31);
        sum += count[part] + head[part];
      }
    }
    this.prefetched[0] = sum;
  }

  /** As `Pieces.find`. `part` is twice the place of the cut for a beginning, and one more for an end. */
  find(part: number, letters: Uint16Array, from: number, length: number, hash: number): number {
    const { entries, pieces, offset } = this;
    let piece = offset === 0 ? NONE : entries[offset + part];
    if (piece === NONE) {
      if (offset !== 0 && !pieces.mayHaveSince(this.checked, hash)) return NONE;
      piece = pieces.lookUp(letters, from, length, hash);
      if (piece === NONE) return NONE;
      if (offset !== 0) entries[offset + part] = piece;
    }
    return pieces.count[piece] > 0 ? piece : NONE;
  }
}
