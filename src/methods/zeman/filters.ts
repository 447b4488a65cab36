import { hasRightLink, suffixTexts } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { append } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { bestSetFirst, type SuffixSet, type SuffixSets } from '../shared/suffix-sets.ts';
import type { ZemanSettings } from './parameters.ts';
import { mergeSubsets } from './subsets.ts';

/** In the paper's order, by the settings that switch them. */
export const FILTERS = [
  { setting: 'few-stems-filter', name: 'Too few stems', action: 'dropping those with too few stems' },
  { setting: 'border-letter-filter', name: 'Border letter', action: 'dropping those cut inside the stem' },
  { setting: 'merge-subsets', name: 'Merge subsets', action: 'merging subsets' },
  { setting: 'single-affix-filter', name: 'Single affix', action: 'dropping those with one affix' },
] as const;

export type FilterSetting = (typeof FILTERS)[number]['setting'];

export interface Filtered extends SuffixSets {
  /** Best first. Each is a paradigm followed by the subsets merged into it. */
  kept: SuffixSet[][];
  /** For each of `FILTERS`, what it took out. */
  removed: SuffixSet[][];
  mergedInto: Map<SuffixSet, SuffixSet>;
}

const moreSuffixesThanStems = ({ suffixes, stems }: SuffixSet) => suffixes.length > stems.length;
const singleSuffix = ({ suffixes }: SuffixSet) => suffixes.length === 1;

/** Zeman 2007, §2.1. */
export async function filterParadigms(
  unfiltered: SuffixSets,
  settings: ZemanSettings,
  task: Task,
): Promise<Filtered> {
  const { lattice } = unfiltered;
  let left = unfiltered.sets;
  let mergedInto = new Map<SuffixSet, SuffixSet>();
  const removes: Record<FilterSetting, (set: SuffixSet) => boolean> = {
    'few-stems-filter': moreSuffixesThanStems,
    'border-letter-filter': ({ suffixes }) => hasRightLink(lattice, suffixes),
    'merge-subsets': (set) => mergedInto.has(set),
    'single-affix-filter': singleSuffix,
  };

  const removed: SuffixSet[][] = FILTERS.map(() => []);
  for (const [index, { setting, name }] of FILTERS.entries()) {
    if (!settings[setting]) continue;
    if (setting === 'merge-subsets') mergedInto = await mergeSubsets(lattice, left, task);
    const judged = left;
    left = [];
    await inBatches(task, name, judged.length, (from, to) => {
      for (const set of judged.slice(from, to)) (removes[setting](set) ? removed[index] : left).push(set);
    });
  }

  const subsetsOf = new Map<SuffixSet, SuffixSet[]>();
  for (const [subset, superset] of mergedInto) append(subsetsOf, superset, subset);
  const kept = left.toSorted(bestSetFirst).map((set) => [set, ...(subsetsOf.get(set) ?? [])]);
  return { ...unfiltered, kept, removed, mergedInto };
}

export function whyRemoved(
  lattice: Lattice,
  set: SuffixSet,
  setting: FilterSetting,
  superset?: SuffixSet,
): Phrase {
  const texts = suffixTexts(lattice, set.suffixes);
  const terms = termsOf(lattice);
  switch (setting) {
    case 'few-stems-filter':
      return say`It has ${plural(texts.length, terms.affix, terms.affixes)} but only ${plural(set.stems.length, 'stem')}.`;
    case 'border-letter-filter':
      return say`Its ${terms.affixes} all have ${mention.letters(texts[0][0])} next to the stem. That letter belongs to
      the stem, which leaves ${mention.cic(texts.map((text) => text.slice(1)))}.`;
    case 'merge-subsets':
      return say`Its stems went to ${mention.cic(suffixTexts(lattice, superset?.suffixes ?? []))}, the only
      closest paradigm with all of its ${terms.affixes}.`;
    case 'single-affix-filter':
      return say`One ${terms.affix} alone shows only that some words share their ${terms.last} letters.`;
  }
}
