import { type Cic, stemsByFrequency, suffixTexts, wordsOf } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatCount } from '../../support/text.ts';
import type { Paradigm } from '../model.ts';
import { mention, type Mention, type Phrase, say } from '../phrase.ts';
import type { Fate, PathSummary, Search, Step, Waypoint } from '../trace.ts';

// What the searches that select single CICs have in common.

/** The suffixes with at least so many stems: largest first, then alphabetical. */
export const seedsOf = (lattice: Lattice, minStems: number): number[] =>
  Array.from({ length: lattice.suffixesWithAtLeast(Math.max(1, minStems)) }, (_, suffix) => suffix).sort(
    (a, b) => lattice.sizeOf(b) - lattice.sizeOf(a) || lattice.compareSuffixes(a, b),
  );

export const mentionCic = (lattice: Lattice, { suffixes }: Cic): Mention =>
  mention.cic(suffixTexts(lattice, suffixes));

export function paradigmOfCic(lattice: Lattice, cic: Cic, path: number): Paradigm {
  return {
    affixes: suffixTexts(lattice, cic.suffixes),
    stemCount: cic.stems.length,
    stems: () => stemsByFrequency(lattice, [cic]).map((stem) => lattice.stemText(stem)),
    covers: wordsOf(lattice, cic).size,
    path,
  };
}

/** The reason is worded when read: thousands are dropped, and few are looked at. */
export const droppedAt = (stage: string, word: () => Phrase): Paradigm['dropped'] => ({
  stage,
  get reason() {
    return word();
  },
});

/** Most words first. Ties go by the suffixes, so that the order does not depend on the search's. */
export function byCoverage(a: Paradigm, b: Paradigm): number {
  if (a.covers !== b.covers || a.stemCount !== b.stemCount)
    return b.covers - a.covers || b.stemCount - a.stemCount;
  const at = a.affixes.findIndex((affix, index) => affix !== b.affixes[index]);
  if (at < 0 || at >= b.affixes.length) return a.affixes.length - b.affixes.length;
  return a.affixes[at] < b.affixes[at] ? -1 : 1;
}

export const KEPT: Fate = { name: 'Kept', kind: 'kept' };
export const MET: Fate = { name: 'Met an earlier path', kind: 'met' };
export const STOPPED: Fate = { name: 'Stopped at its seed', kind: 'stopped' };

export const waypointOf = ({ suffixes, stems }: Cic): Waypoint => ({ suffixes, size: stems.length });

/** A search's `summary`, which follows from its routes and fates. */
export const summariser =
  (lattice: Lattice, routeOf: Search['routeOf'], fateOf: Search['fateOf']) =>
  (path: number): PathSummary => {
    const route = routeOf(path);
    const [seed, end] = [route[0], route[route.length - 1]];
    const { name, kind } = fateOf(path);
    return {
      seed: lattice.suffixText(seed.suffixes[0]),
      seedStems: seed.size,
      end: suffixTexts(lattice, end.suffixes),
      endStems: end.size,
      fate: name,
      kept: kind === 'kept',
    };
  };

/** The last step of a path that has stepped onto a CIC which the earlier path `met` visited. */
export function abandonStep(lattice: Lattice, cic: Cic, met: number, itsSeed: number): Step {
  return {
    kind: 'stop',
    at: suffixTexts(lattice, cic.suffixes),
    headline: say`Abandon the path.`,
    reason: say`Path ${formatCount(met + 1)}, from ${mention.affix(lattice.suffixText(itsSeed))}, has already visited
      ${mentionCic(lattice, cic)}, and this one would only repeat it.`,
    comparisons: [],
    candidates: [],
    continuesAs: met,
  };
}
