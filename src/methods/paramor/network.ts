import { withSuffix } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { ParentTally } from './parent-tally.ts';
import { NOT_ASKED, Scheme } from './scheme.ts';

export const SEED_STEMS = 3;

const POOL_SIZE = 1 << 18;

function hashOf(suffixes: readonly number[]): number {
  let hash = 0;
  for (let at = 0; at < suffixes.length; at++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ suffixes[at], 0x9e3779b1) + 1;
  // Small enough that a Map takes it as an integer.
  return hash >>> 2;
}

function areSame(a: readonly number[], b: readonly number[]): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}

/** The greedy choice at a scheme does not depend on the stem ratio, so every search of a lattice shares it. */
export class SchemeNetwork {
  /** Largest first, then alphabetical. */
  readonly seeds: Scheme[] = [];
  /** The alphabetical place of each seed's suffix. No scheme has any other suffix. */
  readonly rankOf: Int32Array;
  private count = 0;
  private readonly byHash = new Map<number, Scheme>();
  private readonly tally: ParentTally;
  private pool = new Int32Array(0);
  private used = 0;

  constructor(readonly lattice: Lattice) {
    const suffixes = Array.from({ length: lattice.suffixesWithAtLeast(SEED_STEMS) }, (_, suffix) => suffix);
    const rankOf = (this.rankOf = new Int32Array(suffixes.length));
    suffixes.sort(lattice.compareSuffixes).forEach((suffix, rank) => (rankOf[suffix] = rank));
    const { stems, stemsStart } = lattice.incidence;
    // Suffix ids are in order of size, so the seeds of one size take the places of its ids.
    const placed = new Int32Array(suffixes.length);
    this.seeds = new Array<Scheme>(suffixes.length);
    for (const suffix of suffixes) {
      const size = lattice.sizeOf(suffix);
      const first = lattice.suffixesWithAtLeast(size + 1);
      this.seeds[first + placed[first]++] = new Scheme(
        this.count++,
        [suffix],
        stems,
        stemsStart[suffix],
        size,
        undefined,
      );
    }
    this.tally = new ParentTally(lattice, rankOf);
  }

  private parent(child: Scheme): Scheme {
    const { bestSuffix: added, bestSize: size } = child;
    const suffixes = withSuffix(child.suffixes, added);
    const hash = hashOf(suffixes);
    const twin = this.byHash.get(hash);
    for (let known = twin; known; known = known.twin) if (areSame(known.suffixes, suffixes)) return known;

    const isClosing = size === child.size;
    if (!isClosing && this.used + size > this.pool.length) {
      this.pool = new Int32Array(Math.max(POOL_SIZE, size));
      this.used = 0;
    }
    const pool = isClosing ? child.pool : this.pool;
    const scheme = new Scheme(this.count++, suffixes, pool, isClosing ? child.from : this.used, size, twin);
    if (!isClosing) this.used += size;
    this.tally.climb(child, scheme);
    this.byHash.set(hash, scheme);
    return scheme;
  }

  /** One step up, or undefined where the path stops. */
  step(scheme: Scheme, stemRatio: number): Scheme | undefined {
    if (scheme.bestSize === NOT_ASKED) this.tally.findBestParent(scheme);
    if (scheme.bestSize / scheme.size <= stemRatio) return undefined;
    return (scheme.best ??= this.parent(scheme));
  }
}
