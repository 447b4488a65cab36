import type { Lattice } from '../../lattice/lattice.ts';
import { lowerBound } from '../../support/collections.ts';
import type { Scheme } from './scheme.ts';

/**
 * Numbers the (stem, suffix) pairs that any search of a lattice has selected, in the order met. Tables by this number
 * are smaller than those by the lattice's, and a scheme's pairs lie close together in them.
 */
export class PairNumbers {
  size = 0;
  /** By number, the word that the pair spells. */
  readonly words: Int32Array;
  /** By the lattice's id: the number plus one. */
  private readonly numbers: Int32Array;

  constructor(private readonly lattice: Lattice) {
    this.words = new Int32Array(lattice.pairCount);
    this.numbers = new Int32Array(lattice.pairCount);
  }

  /** Writes the numbers of a scheme's pairs, starting `at` some place. */
  list({ pool, from, size, suffixes }: Scheme, into: Int32Array, at: number): void {
    const { numbers } = this;
    const { suffixes: rows, suffixesStart, words } = this.lattice.incidence;
    for (let stem = from; stem < from + size; stem++) {
      const end = suffixesStart[pool[stem] + 1];
      for (let suffix = 0, pair = suffixesStart[pool[stem]]; suffix < suffixes.length; suffix++, pair++) {
        if (rows[pair] !== suffixes[suffix]) pair = lowerBound(rows, suffixes[suffix], pair + 1, end);
        if (numbers[pair] === 0) {
          this.words[this.size] = words[pair];
          numbers[pair] = ++this.size;
        }
        into[at++] = numbers[pair] - 1;
      }
    }
  }
}

function countEach(pairs: Int32Array, size: number): Int32Array {
  const counts = new Int32Array(size);
  for (let at = 0; at < pairs.length; at++) counts[pairs[at]]++;
  return counts;
}

function runningTotals(counts: Int32Array): Int32Array {
  const totals = new Int32Array(counts.length);
  for (let at = 0, total = 0; at < counts.length; at++) totals[at] = total += counts[at];
  return totals;
}

/** The pairs of some schemes, and the way back from a pair to the schemes that hold it. */
export class PairIndex {
  /** A scheme's pairs lie from `pairsStart[scheme]`. */
  readonly pairs: Int32Array;
  readonly pairsStart: Int32Array;
  /** A pair's schemes lie from `holdersStart[pair]`, for `held[pair]` places. */
  readonly holders: Int32Array;
  readonly holdersStart: Int32Array;
  readonly held: Int32Array;
  /** What `Overlaps.ofScheme` has found, which holds for every cluster size. */
  readonly overlaps: (number[] | undefined)[];

  /** Most schemes are selected at the next stem ratio too, so their pairs are copied from an `earlier` index. */
  constructor(
    numbers: PairNumbers,
    private readonly schemes: readonly Scheme[],
    earlier?: PairIndex,
  ) {
    this.overlaps = new Array<undefined>(schemes.length).fill(undefined);
    const pairsStart = (this.pairsStart = new Int32Array(schemes.length + 1));
    schemes.forEach(
      ({ size, suffixes }, at) => (pairsStart[at + 1] = pairsStart[at] + size * suffixes.length),
    );
    const pairs = (this.pairs = new Int32Array(pairsStart[schemes.length]));
    schemes.forEach((scheme, at) => {
      if (scheme.slot >= 0 && earlier?.schemes[scheme.slot] === scheme)
        earlier.copyPairs(scheme.slot, pairs, pairsStart[at]);
      else numbers.list(scheme, pairs, pairsStart[at]);
      scheme.slot = at;
    });

    this.held = countEach(pairs, numbers.size);
    // A pair's room fills from its end.
    const holdersStart = (this.holdersStart = runningTotals(this.held));
    const holders = (this.holders = new Int32Array(pairs.length));
    schemes.forEach((_, scheme) => {
      for (let at = pairsStart[scheme]; at < pairsStart[scheme + 1]; at++)
        holders[--holdersStart[pairs[at]]] = scheme;
    });
  }

  /** Most schemes have too few pairs to repay making a view. */
  private copyPairs(scheme: number, into: Int32Array, at: number): void {
    const { pairs, pairsStart } = this;
    for (let pair = pairsStart[scheme]; pair < pairsStart[scheme + 1]; pair++) into[at++] = pairs[pair];
  }

  pairsOf(scheme: number): Int32Array {
    return this.pairs.subarray(this.pairsStart[scheme], this.pairsStart[scheme + 1]);
  }
}
