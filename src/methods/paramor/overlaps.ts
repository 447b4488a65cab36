import type { PairIndex } from './pair-index.ts';

/**
 * How many pairs the clusters share as they merge, found without comparing each with all. A cluster is named by
 * the index of one of its schemes.
 */
export class Overlaps {
  /** How many pairs each cluster has; 0 once it is absorbed. */
  readonly sizes: Int32Array;
  private readonly holders: Int32Array;
  private readonly held: Int32Array;
  /** The pairs that a cluster has gained by merging. */
  private readonly gains: (Int32Array[] | undefined)[];
  /** For the clusters asked about: other clusters and the pairs shared, by turns. A later entry outdates an earlier. */
  private readonly known: (number[] | undefined)[];
  private readonly tally: Int32Array;
  private readonly met: Int32Array;
  private metCount = 0;
  private room = new Int32Array(0);

  constructor(private readonly index: PairIndex) {
    const { pairsStart } = index;
    this.sizes = pairsStart.slice(1).map((end, scheme) => end - pairsStart[scheme]);
    this.holders = index.holders.slice();
    this.held = index.held.slice();
    this.tally = new Int32Array(this.sizes.length);
    this.met = new Int32Array(this.sizes.length);
    this.gains = new Array<undefined>(this.sizes.length).fill(undefined);
    this.known = new Array<undefined>(this.sizes.length).fill(undefined);
  }

  private count(pairs: Int32Array): void {
    const { held, holders, tally, met } = this;
    const { holdersStart } = this.index;
    for (let index = 0; index < pairs.length; index++) {
      const from = holdersStart[pairs[index]];
      for (let at = from, end = from + held[pairs[index]]; at < end; at++)
        if (tally[holders[at]]++ === 0) met[this.metCount++] = holders[at];
    }
  }

  private recall(known: readonly number[]): void {
    const { tally, met } = this;
    for (let at = 0; at < known.length; at += 2) {
      if (tally[known[at]] === 0) met[this.metCount++] = known[at];
      tally[known[at]] = known[at + 1];
    }
  }

  /** Empties the tally into what is known of the cluster. */
  private settle(cluster: number): number[] {
    const { tally, met, sizes, metCount } = this;
    const shared: number[] = (this.known[cluster] = []);
    this.metCount = 0;
    for (let at = 0; at < metCount; at++) {
      const other = met[at];
      if (other !== cluster && sizes[other] > 0) shared.push(other, tally[other]);
      tally[other] = 0;
    }
    return shared;
  }

  /** Before any merge: the schemes that share pairs with this one, and how many, by turns. */
  ofScheme(scheme: number): readonly number[] {
    const { overlaps } = this.index;
    if (!overlaps[scheme]) {
      this.count(this.index.pairsOf(scheme));
      overlaps[scheme] = this.settle(scheme).slice();
    } else this.known[scheme] = overlaps[scheme].slice();
    return overlaps[scheme];
  }

  /** Hands pairs over, and gives those that the survivor lacked. */
  private transfer(pairs: Int32Array, absorbed: number, survivor: number): Int32Array {
    const { held, holders } = this;
    const { holdersStart } = this.index;
    const gained =
      this.room.length < pairs.length ? (this.room = new Int32Array(2 * pairs.length)) : this.room;
    let count = 0;
    for (let index = 0; index < pairs.length; index++) {
      const pair = pairs[index];
      const last = holdersStart[pair] + held[pair] - 1;
      let place = -1;
      let both = false;
      for (let at = holdersStart[pair]; at <= last; at++) {
        if (holders[at] === absorbed) place = at;
        else if (holders[at] === survivor) both = true;
      }
      holders[place] = both ? holders[last] : survivor;
      if (both) held[pair]--;
      else gained[count++] = pair;
    }
    return gained.slice(0, count);
  }

  /** Costs only the pairs of `absorbed`, which should be the smaller. Gives the survivor's overlaps, by turns. */
  merge(survivor: number, absorbed: number): readonly number[] {
    const known = this.known[survivor];
    if (known) this.recall(known);
    else this.count(this.index.pairsOf(survivor));
    const gains = (this.gains[survivor] ??= []);
    for (const pairs of this.pairsOf(absorbed)) {
      const gained = this.transfer(pairs, absorbed, survivor);
      this.count(gained);
      this.sizes[survivor] += gained.length;
      if (gained.length > 0) gains.push(gained);
    }
    this.sizes[absorbed] = 0;
    this.known[absorbed] = this.gains[absorbed] = undefined;
    const shared = this.settle(survivor);
    for (let at = 0; at < shared.length; at += 2) this.known[shared[at]]?.push(survivor, shared[at + 1]);
    return shared;
  }

  /** In several parts. */
  pairsOf(cluster: number): Int32Array[] {
    return [this.index.pairsOf(cluster), ...(this.gains[cluster] ?? [])];
  }
}
