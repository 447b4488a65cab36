import type { Cic } from '../../lattice/cic.ts';

export const NOT_ASKED = -1;

/** A CIC that some path reached. There is one object for each, so they can be compared by identity. */
export class Scheme implements Cic {
  /** The parent with the most stems, if that has more stems than suffixes: its size, or 0 for none. */
  bestSize = NOT_ASKED;
  bestSuffix = -1;
  best?: Scheme = undefined;
  // What the last search made of it. The next stem ratio mostly gives the same, and a table by scheme is slower.
  /** For a seed: its path's schemes. */
  route?: readonly Scheme[] = undefined;
  /** Its place among the selected schemes. */
  slot = NOT_ASKED;

  /** Its stems are `size` items of a pool that many schemes share, as an array each costs more than the search. */
  constructor(
    /** Counts from 0 within its network. */
    readonly id: number,
    readonly suffixes: Cic['suffixes'],
    readonly pool: Int32Array,
    readonly from: number,
    readonly size: number,
    /** Another scheme whose suffixes have the same hash. */
    readonly twin: Scheme | undefined,
  ) {}

  get stems(): Int32Array {
    return this.pool.subarray(this.from, this.from + this.size);
  }
}
