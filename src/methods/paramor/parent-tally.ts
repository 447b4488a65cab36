import type { Lattice } from '../../lattice/lattice.ts';
import type { Scheme } from './scheme.ts';

/** Marks a scheme's own suffixes, however many stems are then taken away. */
const OWN = -1;
const HIGHEST_FLOOR = 2 ** 30;

/** A parent needs more stems than it has suffixes. */
const fewestStems = (scheme: Scheme) => scheme.suffixes.length + 2;

/**
 * How many of one scheme's stems take each other suffix. A step up mostly keeps most of the stems, so the tally
 * follows the path by taking away the few that are lost, rather than counting the rest again.
 */
export class ParentTally {
  /** The id of the scheme counted. */
  private counted = -1;
  /** A suffix's size is what it has here above `floor`. Raising the floor starts a new count, with nothing to clear. */
  private readonly heights: Int32Array;
  private floor = 0;
  private ceiling = 0;
  /** The suffixes that may still make a parent. */
  private readonly live: Int32Array;
  private liveCount = 0;
  /** Rarer suffixes than this one were not counted. */
  private tooRare = 0;
  private readonly suffixes: Int32Array;
  private readonly suffixesStart: Int32Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly rankOf: Int32Array,
  ) {
    this.heights = new Int32Array(rankOf.length);
    this.live = new Int32Array(rankOf.length);
    this.suffixes = lattice.incidence.suffixes;
    this.suffixesStart = lattice.incidence.suffixesStart;
  }

  private add(stem: number, fewest: number): void {
    const { heights, floor, suffixes, tooRare } = this;
    for (let pair = this.suffixesStart[stem], end = this.suffixesStart[stem + 1]; pair < end; pair++) {
      const suffix = suffixes[pair];
      if (suffix >= tooRare) break;
      const above = heights[suffix] - floor;
      // `Math.max(above, 0)` without a branch, which the processor would guess wrong half the time.
      const size = (above & ~(above >> 31)) + 1;
      heights[suffix] = floor + size;
      if (size === fewest) this.live[this.liveCount++] = suffix;
    }
  }

  /** Apart from `count`, which V8 would compile during its first, long loop and then keep discarding. */
  private addAll(pool: Int32Array, from: number, to: number, fewest: number): void {
    for (let at = from; at < to; at++) this.add(pool[at], fewest);
  }

  private remove(stem: number): void {
    const { heights, suffixes, tooRare } = this;
    for (let pair = this.suffixesStart[stem], end = this.suffixesStart[stem + 1]; pair < end; pair++) {
      const suffix = suffixes[pair];
      if (suffix >= tooRare) break;
      heights[suffix]--;
    }
  }

  private count(scheme: Scheme): void {
    const { suffixes, pool, from, size } = scheme;
    const fewest = fewestStems(scheme);
    if (this.ceiling > HIGHEST_FLOOR) this.heights.fill((this.ceiling = 0));
    this.floor = this.ceiling;
    this.ceiling += size;
    this.counted = scheme.id;
    this.liveCount = 0;
    this.tooRare = this.lattice.suffixesWithAtLeast(fewest);
    this.addAll(pool, from, from + size, fewest);
    for (let at = 0; at < suffixes.length; at++) this.heights[suffixes[at]] = OWN;
  }

  /** Sets the scheme's `bestSize` and `bestSuffix`. */
  findBestParent(scheme: Scheme): void {
    const fewest = fewestStems(scheme);
    scheme.bestSize = 0;
    if (scheme.size < fewest) return;
    if (this.counted !== scheme.id) this.count(scheme);
    const { heights, floor, live, rankOf, liveCount } = this;
    this.liveCount = 0;
    for (let at = 0; at < liveCount; at++) {
      const suffix = live[at];
      const size = heights[suffix] - floor;
      if (size < fewest) continue;
      live[this.liveCount++] = suffix;
      if (size < scheme.bestSize || (size === scheme.bestSize && rankOf[suffix] > rankOf[scheme.bestSuffix]))
        continue;
      scheme.bestSuffix = suffix;
      scheme.bestSize = size;
    }
  }

  /** Fills in the stems of the child's best parent, and moves the tally there if that is cheaper than counting. */
  climb(child: Scheme, parent: Scheme): void {
    const follows = this.counted === child.id && 2 * parent.size > child.size;
    if (follows) {
      this.counted = parent.id;
      this.heights[child.bestSuffix] = OWN;
    }
    if (parent.size === child.size) return;
    const { stems: takers, stemsStart } = this.lattice.incidence;
    const { pool, from, size, bestSuffix } = child;
    const end = stemsStart[bestSuffix + 1];
    const areFew = end - stemsStart[bestSuffix] < 8 * size;
    for (let at = from, kept = parent.from, taker = stemsStart[bestSuffix]; at < from + size; at++) {
      const stem = pool[at];
      while (areFew && taker < end - 1 && takers[taker] < stem) taker++;
      if (areFew ? takers[taker] === stem : this.lattice.pairOf(stem, bestSuffix) >= 0)
        parent.pool[kept++] = stem;
      else if (follows) this.remove(stem);
    }
  }
}
