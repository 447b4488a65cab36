import { Ints, ints, Units } from '../../../support/assembly/arrays';
import { addressOf, Piece, pieceAt, Pieces } from './pieces';

/** 16 MiB. Pieces that find no room are looked up afresh each time. */
const MOST_ENTRIES = 1 << 22;

/**
 * Remembers which pieces are the beginnings and ends of a piece. Every epoch asks for the same ones, and looking them
 * up by hash misses the processor's cache several times each. A piece is never deleted, so only an absence can go stale.
 */
export class KnownParts {
  /** For each piece that has room: the newest piece when it was last opened, then its parts by place. */
  private readonly entries: Ints;
  private used: i32 = 1;
  /** Keeps the compiler from dropping reads whose values nobody wants. */
  private prefetched: i32 = 0;
  /** Of the piece that is open: where its entries start, or 0, and the newest piece that they go by. */
  private offset: i32 = 0;
  private checked: i32 = 0;

  constructor(private readonly pieces: Pieces) {
    this.entries = ints(min(MOST_ENTRIES, 3 * pieces.text.length));
  }

  /** Every part of the piece must then be asked for. Null stands for a string that is no piece. */
  open(piece: Piece | null): void {
    if (piece && piece.parts === 0 && this.used + 2 * piece.length <= this.entries.length) {
      piece.parts = this.used;
      this.used += 2 * piece.length;
    }
    this.offset = piece ? piece.parts : 0;
    if (this.offset === 0) return;
    this.checked = this.entries[this.offset];
    this.entries[this.offset] = this.pieces.last;
  }

  /** As `Pieces.claim`, for a part of the open piece. One that was out of use starts again unsplit. */
  claim(part: i32, from: i32, length: i32): Piece {
    const known = pieceAt(this.offset === 0 ? 0 : this.entries[this.offset + part]);
    const piece = known ? known : this.pieces.claim(from, length);
    if (piece.count === 0) piece.head = null;
    return piece;
  }

  /**
   * Reads what is held of some pieces and their parts. Words come in random order, so each would begin by waiting for
   * memory several times, whereas the processor overlaps these reads.
   */
  prefetch(batch: Ints, from: i32, to: i32): void {
    const entries = this.entries;
    let sum = 0;
    for (let at = from; at < to; at++) {
      const piece = pieceAt(batch[at]) as Piece;
      sum += this.pieces.text[piece.start] + entries[piece.parts];
    }
    for (let at = from; at < to; at++) {
      const piece = pieceAt(batch[at]) as Piece;
      const end = piece.parts === 0 ? 0 : piece.parts + 2 * piece.length;
      for (let entry = piece.parts + 2; entry < end; entry++) sum += load<i32>(entries[entry]);
    }
    this.prefetched = sum;
  }

  /** The piece in use with these letters. `part` is twice the place of the cut for a beginning, and one more for an end. */
  @inline
  find(part: i32, letters: Units, from: i32, length: i32, hash: i32): Piece | null {
    const offset = this.offset;
    let piece = pieceAt(offset === 0 ? 0 : this.entries[offset + part]);
    if (!piece && (offset === 0 || this.pieces.mayHaveSince(this.checked, hash))) {
      piece = this.pieces.lookUp(letters, from, length, hash);
      if (offset !== 0) this.entries[offset + part] = addressOf(piece);
    }
    return piece && piece.count > 0 ? piece : null;
  }
}
