import type { Lattice } from '../../lattice/lattice.ts';
import type { Cluster, Group } from './cluster.ts';
import type { SchemeNetwork } from './network.ts';
import { PairIndex, PairNumbers } from './pair-index.ts';
import type { SearchResult } from './search.ts';

const CACHE_BITS = 16;

/** Whether two suffixes share a stem. Clustering asks about the same few again and again, so the last are kept. */
function coOccurrence(lattice: Lattice): (a: number, b: number) => boolean {
  const { stems, stemsStart } = lattice.incidence;
  const cache = new Int32Array(3 << CACHE_BITS).fill(-1);
  function shareStem(common: number, rare: number): boolean {
    for (let at = stemsStart[rare]; at < stemsStart[rare + 1]; at++)
      if (lattice.pairOf(stems[at], common) >= 0) return true;
    return false;
  }
  return (a, b) => {
    const common = Math.min(a, b);
    const rare = Math.max(a, b);
    const slot = 3 * (Math.imul(Math.imul(common, 0x85ebca6b) + rare, 0x9e3779b1) >>> (32 - CACHE_BITS));
    if (cache[slot] !== common || cache[slot + 1] !== rare) {
      cache[slot] = common;
      cache[slot + 1] = rare;
      cache[slot + 2] = Number(shareStem(common, rare));
    }
    return cache[slot + 2] === 1;
  };
}

function coverCounter({ vocabulary }: Lattice, { words }: PairNumbers) {
  const lastCounted = new Int32Array(vocabulary.words.length);
  let round = 0;
  function countNew(pairs: Int32Array): number {
    let covers = 0;
    for (let at = 0; at < pairs.length; at++) {
      if (lastCounted[words[pairs[at]]] !== round) covers++;
      lastCounted[words[pairs[at]]] = round;
    }
    return covers;
  }
  return (parts: readonly Int32Array[]): number => {
    round++;
    return parts.reduce((covers, pairs) => covers + countNew(pairs), 0);
  };
}

/** What one search of a network leaves for the next. */
interface Kept {
  numbers: PairNumbers;
  index?: PairIndex;
  /** By scheme id. */
  singles: (Cluster | undefined)[];
  shareStem: ReturnType<typeof coOccurrence>;
  countCovered: ReturnType<typeof coverCounter>;
}

const keptByNetwork = new WeakMap<SchemeNetwork, Kept>();

function keptFor(network: SchemeNetwork): Kept {
  let kept = keptByNetwork.get(network);
  if (!kept) {
    const { lattice } = network;
    const numbers = new PairNumbers(lattice);
    kept = {
      numbers,
      singles: [],
      shareStem: coOccurrence(lattice),
      countCovered: coverCounter(lattice, numbers),
    };
    keptByNetwork.set(network, kept);
  }
  return kept;
}

/** What clustering needs of a search's schemes, whatever the cluster size. */
export function selectionOf({ network, paths, selecting }: SearchResult) {
  const { rankOf } = network;
  const kept = keptFor(network);
  const { numbers, shareStem, countCovered } = kept;
  const schemes = selecting.map((path) => paths[path].end);
  const index = (kept.index = new PairIndex(numbers, schemes, kept.index));
  const alphabetical = (a: number, b: number) => rankOf[a] - rankOf[b];

  function byName(a: Group, b: Group): number {
    const shared = Math.min(a.suffixes.length, b.suffixes.length);
    for (let at = 0; at < shared; at++)
      if (a.suffixes[at] !== b.suffixes[at]) return rankOf[a.suffixes[at]] - rankOf[b.suffixes[at]];
    return a.suffixes.length - b.suffixes.length || a.paths[0] - b.paths[0];
  }
  const singles = schemes.map((scheme, slot): Cluster => {
    while (kept.singles.length <= scheme.id) kept.singles.push(undefined);
    const single = kept.singles[scheme.id];
    if (single?.paths[0] === selecting[slot]) return single;
    return (kept.singles[scheme.id] = {
      suffixes: single?.suffixes ?? scheme.suffixes.toSorted(alphabetical),
      schemes: [scheme],
      paths: [selecting[slot]],
      merge: undefined,
      covers: single?.covers ?? countCovered([index.pairsOf(slot)]),
    });
  });
  const largestFirst = (a: Cluster, b: Cluster) => b.covers - a.covers || byName(a, b);
  return {
    index,
    /** Each scheme as a cluster of its own. */
    singles,
    alphabetical,
    byName,
    largestFirst,
    countCovered,
    shareStem,
  };
}

export type Selection = ReturnType<typeof selectionOf>;
