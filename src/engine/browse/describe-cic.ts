import {
  type Cic,
  childrenOf,
  findCic,
  leftLinksOf,
  parentsOf,
  rightOf,
  withSuffix,
} from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatAffixes } from '../../lattice/notation.ts';
import { recentAnswers } from '../../support/collections.ts';
import { Refusal } from '../../support/refusal.ts';
import { byCodePoint, plural } from '../../support/text.ts';

export interface CicLink {
  /** In code point order. The null suffix is the empty string. */
  suffixes: string[];
  stemCount: number;
}

export interface CicDescription {
  suffixes: string[];
  /** All of them, in code point order. */
  stems: string[];
  /** Largest first. */
  parents: CicLink[];
  children: CicLink[];
  /** The CICs whose boundary is one letter further into the stem: one for each stem-final letter. */
  left: CicLink[];
  /** The CIC whose boundary is one letter further into the suffixes, if they all begin alike. */
  right: CicLink | null;
}

/** Suffix ids as the user's text. */
export const affixesOf = (lattice: Lattice, suffixes: readonly number[]): string[] =>
  suffixes.map((suffix) => lattice.vocabulary.show(lattice.suffixText(suffix))).sort(byCodePoint);

export const stemOf = (lattice: Lattice, stem: number): string =>
  lattice.vocabulary.show(lattice.stemText(stem));

/** A step or a click asks again for most of the CICs on screen. */
const recentCics = recentAnswers<Cic | undefined>(100);

/** By the user's text. */
export const cicNamed = (lattice: Lattice, affixes: readonly string[]): Cic | undefined =>
  recentCics(lattice, JSON.stringify(affixes), () => findCic(lattice, affixes.map(lattice.vocabulary.spell)));

export function requireCic(lattice: Lattice, affixes: readonly string[]): Cic {
  const cic = cicNamed(lattice, affixes);
  if (!cic) {
    throw new Refusal(
      `${formatAffixes(affixes)} is not a CIC: no stem takes all of it among the ${plural(lattice.types.used, 'word')} of the lattice.`,
    );
  }
  return cic;
}

export function describeCic(lattice: Lattice, affixes: readonly string[]): CicDescription {
  const cic = requireCic(lattice, affixes);
  const link = ({ suffixes, stems }: Cic) => ({
    suffixes: affixesOf(lattice, suffixes),
    stemCount: stems.length,
  });
  const right = rightOf(lattice, cic);
  return {
    suffixes: affixesOf(lattice, cic.suffixes),
    stems: Array.from(cic.stems, (stem) => stemOf(lattice, stem)).sort(byCodePoint),
    parents: parentsOf(lattice, cic).map(({ suffix, size }) => ({
      suffixes: affixesOf(lattice, withSuffix(cic.suffixes, suffix)),
      stemCount: size,
    })),
    children: childrenOf(lattice, cic)
      .map(link)
      .sort((a, b) => b.stemCount - a.stemCount || byCodePoint(a.suffixes.join('\n'), b.suffixes.join('\n'))),
    left: leftLinksOf(lattice, cic).map(link),
    right: right ? link(right) : null,
  };
}
