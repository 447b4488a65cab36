import type { Cic } from '../../lattice/cic.ts';
import type { Cluster } from './cluster.ts';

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
  /** Where it was selected: as a cluster of its own, and its place among the selected. */
  single?: Cluster = undefined;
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
