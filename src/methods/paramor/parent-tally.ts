import type { Lattice } from '../../lattice/lattice.ts';
import type { Scheme } from './scheme.ts';

/** Marks a scheme's own suffixes, however many stems are then taken away. */
const OWN = -1;

/** A parent needs more stems than it has suffixes. */
const fewestStems = (scheme: Scheme) => scheme.suffixes.length + 2;

/**
 * How many of one scheme's stems take each other suffix. A step up mostly keeps most of the stems, so the tally
 * follows the path by taking away the few that are lost, rather than counting the rest again.
 */
export class ParentTally {
  /** The id of the scheme counted. */
  private counted = -1;
  private readonly sizes: Int32Array;
  /** The suffixes whose sizes may not be 0, those that may still make a parent first. */
  private readonly met: Int32Array;
  private metCount = 0;
  private liveCount = 0;
  /** Rarer suffixes than this one were not counted. */
  private tooRare = 0;
  private readonly suffixes: Int32Array;
  private readonly suffixesStart: Int32Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly rankOf: Int32Array,
  ) {
    this.sizes = new Int32Array(rankOf.length);
    this.met = new Int32Array(rankOf.length);
    this.suffixes = lattice.incidence.suffixes;
    this.suffixesStart = lattice.incidence.suffixesStart;
  }

  private add({ pool, from, size }: Scheme): void {
    const { sizes, met, suffixes, suffixesStart, tooRare } = this;
    for (let at = from, metCount = 0; at < from + size; at++) {
      for (let pair = suffixesStart[pool[at]], end = suffixesStart[pool[at] + 1]; pair < end; pair++) {
        const suffix = suffixes[pair];
        if (suffix >= tooRare) break;
        if (sizes[suffix]++ === 0) met[metCount++] = suffix;
      }
      // Nothing follows the loop: V8 compiles it during the first, largest seed, before any such code has run.
      this.metCount = metCount;
    }
  }

  private remove(stem: number): void {
    const { sizes, suffixes, tooRare } = this;
    for (let pair = this.suffixesStart[stem], end = this.suffixesStart[stem + 1]; pair < end; pair++) {
      const suffix = suffixes[pair];
      if (suffix >= tooRare) break;
      sizes[suffix]--;
    }
  }

  private clear(): void {
    const { sizes, met, metCount } = this;
    this.metCount = 0;
    for (let at = 0; at < metCount; at++) sizes[met[at]] = 0;
  }

  private count(scheme: Scheme): void {
    const { suffixes } = scheme;
    this.clear();
    this.counted = scheme.id;
    this.tooRare = this.lattice.suffixesWithAtLeast(fewestStems(scheme));
    this.add(scheme);
    for (let at = 0; at < suffixes.length; at++) this.sizes[suffixes[at]] = OWN;
    this.liveCount = this.metCount;
  }

  /** Sets the scheme's `bestSize` and `bestSuffix`. */
  findBestParent(scheme: Scheme): void {
    const fewest = fewestStems(scheme);
    scheme.bestSize = 0;
    if (scheme.size < fewest) return;
    if (this.counted !== scheme.id) this.count(scheme);
    const { sizes, met, rankOf, liveCount } = this;
    this.liveCount = 0;
    for (let at = 0; at < liveCount; at++) {
      const suffix = met[at];
      const size = sizes[suffix];
      if (size < fewest) continue;
      met[at] = met[this.liveCount];
      met[this.liveCount++] = suffix;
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
      this.sizes[child.bestSuffix] = OWN;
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
