import { entropy, lowerBound } from '../support/collections.ts';
import type { Lattice } from './lattice.ts';
import { NULL_SUFFIX } from './suffix-table.ts';

/** A candidate inflection class, or scheme: a set of suffixes, and all the stems that take every one of them. */
export interface Cic {
  /** Ascending ids. Their number is the CIC's level. */
  readonly suffixes: readonly number[];
  /** Ascending ids: the adherents. */
  readonly stems: ArrayLike<number> & Iterable<number>;
}

/** A parent, by the suffix it adds and the number of stems it keeps. */
export interface Parent {
  suffix: number;
  size: number;
}

const ascending = (a: number, b: number) => a - b;

export const keyOf = (suffixes: readonly number[]): string => suffixes.join();

export function withSuffix(suffixes: readonly number[], added: number): number[] {
  return suffixes.toSpliced(lowerBound(suffixes, added), 0, added);
}

/** Results are gathered here and then copied, so that the many that are kept have no spare room. */
const gathered: number[] = [];

export function stemsTaking(lattice: Lattice, stems: Cic['stems'], suffix: number): number[] {
  let count = 0;
  const takers = lattice.sizeOf(suffix);
  if (takers > stems.length * 8) {
    for (let at = 0; at < stems.length; at++) {
      if (lattice.pairOf(stems[at], suffix) >= 0) gathered[count++] = stems[at];
    }
  } else {
    const { stems: others, stemsStart } = lattice.incidence;
    for (let at = 0, other = stemsStart[suffix], end = other + takers; at < stems.length && other < end;) {
      if (stems[at] < others[other]) at++;
      else if (stems[at] > others[other]) other++;
      else gathered[count++] = stems[at++];
    }
  }
  return gathered.slice(0, count);
}

/** It has no stems when no stem takes all these suffixes. */
export function cicOf(lattice: Lattice, suffixIds: readonly number[]): Cic {
  const suffixes = suffixIds.toSorted(ascending);
  let stems: Cic['stems'] = lattice.stemsOf(suffixes[suffixes.length - 1]);
  for (let at = suffixes.length - 2; at >= 0; at--) stems = stemsTaking(lattice, stems, suffixes[at]);
  return { suffixes, stems };
}

/** By spelling; undefined when there is no such CIC. */
export function findCic(lattice: Lattice, suffixes: readonly string[]): Cic | undefined {
  const ids = [...new Set(suffixes)].map((suffix) => lattice.findSuffix(suffix));
  if (ids.length === 0 || ids.includes(-1)) return undefined;
  const cic = cicOf(lattice, ids);
  return cic.stems.length > 0 ? cic : undefined;
}

export function parentOf(lattice: Lattice, cic: Cic, suffix: number): Cic {
  return { suffixes: withSuffix(cic.suffixes, suffix), stems: stemsTaking(lattice, cic.stems, suffix) };
}

const tallies = new WeakMap<Lattice, { sizes: Int32Array; met: Int32Array }>();

/** Visits every parent with at least `minStems` stems, in no set order. `visit` must not call this again. */
export function forEachParent(
  lattice: Lattice,
  { suffixes: own, stems }: Cic,
  minStems: number,
  visit: (suffix: number, size: number) => void,
): void {
  if (stems.length < minStems) return;
  let tally = tallies.get(lattice);
  if (!tally) {
    tally = { sizes: new Int32Array(lattice.suffixCount), met: new Int32Array(lattice.suffixCount) };
    tallies.set(lattice, tally);
  }
  const { sizes, met } = tally;
  const { suffixes, suffixesStart } = lattice.incidence;
  const tooRare = lattice.suffixesWithAtLeast(minStems);
  let metCount = 0;
  for (let at = 0; at < stems.length; at++) {
    const end = suffixesStart[stems[at] + 1];
    for (let pair = suffixesStart[stems[at]]; pair < end; pair++) {
      const suffix = suffixes[pair];
      if (suffix >= tooRare) break;
      if (sizes[suffix]++ === 0) met[metCount++] = suffix;
    }
  }
  for (let at = 0; at < own.length; at++) sizes[own[at]] = 0;
  for (let at = 0; at < metCount; at++) {
    const size = sizes[met[at]];
    sizes[met[at]] = 0;
    if (size >= minStems && size > 0) visit(met[at], size);
  }
}

/** Largest first, then alphabetical. */
export function parentsOf(lattice: Lattice, cic: Cic, minStems = 1): Parent[] {
  const parents: Parent[] = [];
  forEachParent(lattice, cic, minStems, (suffix, size) => parents.push({ suffix, size }));
  return parents.sort((a, b) => b.size - a.size || lattice.compareSuffixes(a.suffix, b.suffix));
}

/** The first few of `parentsOf`, without sorting what may be tens of thousands. */
export function largestParents(
  lattice: Lattice,
  cic: Cic,
  most: number,
): { parents: Parent[]; total: number } {
  const parents: Parent[] = [];
  let total = 0;
  forEachParent(lattice, cic, 1, (suffix, size) => {
    total++;
    let at = parents.length;
    while (
      at > 0 &&
      (parents[at - 1].size - size || lattice.compareSuffixes(suffix, parents[at - 1].suffix)) < 0
    ) {
      at--;
    }
    if (at < most) parents.splice(at, 0, { suffix, size });
    if (parents.length > most) parents.pop();
  });
  return { parents, total };
}

/** One for each suffix left out. A CIC of level 1 has none. */
export function childrenOf(lattice: Lattice, { suffixes }: Cic): Cic[] {
  if (suffixes.length < 2) return [];
  return suffixes.map((_, at) => cicOf(lattice, suffixes.toSpliced(at, 1)));
}

/** The CIC with the same stems and every suffix that they all take. */
export function closureOf(lattice: Lattice, { stems }: Cic): Cic {
  let suffixes = Array.from(lattice.suffixesOf(stems[0]));
  for (let at = 1; at < stems.length; at++) {
    suffixes = suffixes.filter((suffix) => lattice.pairOf(stems[at], suffix) >= 0);
  }
  return { suffixes, stems };
}

/** No parent has all of its stems. */
export const isClosed = (lattice: Lattice, cic: Cic): boolean =>
  closureOf(lattice, cic).suffixes.length === cic.suffixes.length;

export const hasRightLink = (lattice: Lattice, suffixes: readonly number[]): boolean =>
  suffixes[0] !== NULL_SUFFIX &&
  suffixes.every((suffix) => lattice.firstLetterOf(suffix) === lattice.firstLetterOf(suffixes[0]));

/** Strips the first letter that all its suffixes share. */
export function rightOf(lattice: Lattice, { suffixes }: Cic): Cic | undefined {
  if (!hasRightLink(lattice, suffixes)) return undefined;
  const stripped = suffixes.map((suffix) => lattice.restOf(suffix));
  return cicOf(lattice, stripped);
}

const stemsByLetter = new Int32Array(0x10000);

/** How many stems end in each letter, most first. */
export function finalLetters(lattice: Lattice, { stems }: Cic): { letter: string; stems: number }[] {
  const letters: number[] = [];
  for (let at = 0; at < stems.length; at++) {
    const letter = lattice.lastLetterOf(stems[at]);
    if (stemsByLetter[letter]++ === 0) letters.push(letter);
  }
  const counted = letters
    .sort((a, b) => stemsByLetter[b] - stemsByLetter[a] || a - b)
    .map((letter) => ({ letter: String.fromCharCode(letter), stems: stemsByLetter[letter] }));
  for (const letter of letters) stemsByLetter[letter] = 0;
  return counted;
}

/** In bits. */
export const finalEntropy = (lattice: Lattice, cic: Cic): number =>
  entropy(finalLetters(lattice, cic).map(({ stems }) => stems));

/** Moves a stem-final letter into the suffixes. There is none where that would leave only the empty stem. */
export function leftOf(lattice: Lattice, cic: Cic, letter: string): Cic | undefined {
  const longer = cic.suffixes.map((suffix) => letter + lattice.suffixText(suffix));
  return findCic(lattice, longer);
}

/** Largest first. */
export function leftLinksOf(lattice: Lattice, cic: Cic): Cic[] {
  const links = finalLetters(lattice, cic).flatMap(({ letter }) => leftOf(lattice, cic, letter) ?? []);
  return links.sort((a, b) => b.stems.length - a.stems.length);
}

/** Spellings, in alphabetical order. */
export const suffixTexts = (lattice: Lattice, suffixes: readonly number[]): string[] =>
  suffixes.map((suffix) => lattice.suffixText(suffix)).sort();

/** The ids of the words that it covers, each once. */
export function wordsOf(lattice: Lattice, { suffixes, stems }: Cic): Set<number> {
  const words = new Set<number>();
  for (const stem of stems)
    for (const suffix of suffixes) words.add(lattice.wordOf(lattice.pairOf(stem, suffix)));
  return words;
}

/**
 * The stems of some CICs, each once; only the first `most`, if given. A stem ranks by its rarest form in a CIC, as
 * one common word with rare look-alikes is a poor example.
 */
export function stemsByFrequency(lattice: Lattice, cics: readonly Cic[], most = Infinity): number[] {
  const ranks = new Map<number, number>();
  let cutOff = Infinity;
  // A rank and a stem are packed into one number, as typed arrays sort many times faster than lists of pairs.
  function ranked(): Float64Array {
    const keys = new Float64Array(ranks.size);
    let at = 0;
    ranks.forEach((rank, stem) => (keys[at++] = rank * lattice.stemCount + stem));
    return keys.sort().subarray(0, Math.min(most, keys.length));
  }
  for (const { suffixes, stems } of cics) {
    for (let at = 0; at < stems.length; at++) {
      let rank = 0;
      for (const suffix of suffixes) rank = Math.max(rank, lattice.wordOf(lattice.pairOf(stems[at], suffix)));
      if (rank > cutOff) continue;
      ranks.set(stems[at], Math.min(rank, ranks.get(stems[at]) ?? rank));
      if (ranks.size % (most * 8) === 0) cutOff = Math.floor(ranked()[most - 1] / lattice.stemCount);
    }
  }
  return Array.from(ranked(), (key) => key % lattice.stemCount);
}
