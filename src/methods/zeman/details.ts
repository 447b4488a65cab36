import { stemsByFrequency, suffixTexts } from '../../lattice/cic.ts';
import { once } from '../../support/collections.ts';
import { byCodePoint } from '../../support/text.ts';
import type { Details } from '../model.ts';
import { bestSetFirst, type SuffixSet } from '../shared/suffix-sets.ts';
import { type Filtered, FILTERS, type FilterSetting } from './filters.ts';
import type { ZemanSettings } from './parameters.ts';

export interface ShownSet {
  affixes: string[];
  stemCount: number;
  /** The most frequent few. */
  stems: string[];
}

export interface ZemanFilter {
  setting: FilterSetting;
  name: string;
  isOn: boolean;
  before: number;
  removed: number;
  /** The largest of those removed. `successor` is the paradigm that stands for it, where one does. */
  examples: (ShownSet & { successor?: string[] })[];
}

export interface ZemanMerges {
  /** How many paradigms took in subsets. */
  total: number;
  /** The one asked for, then its subsets. */
  sets: ShownSet[];
}

declare module '../model.ts' {
  interface Details {
    zemanFilters(): ZemanFilter[];
    /** By rank among the paradigms that took in subsets, most subsets first. */
    zemanMerges(rank: number): ZemanMerges;
  }
}

const EXAMPLES = 8;
const STEMS_NAMED = 4;

export function detailsOf(filtered: Filtered, settings: ZemanSettings): Partial<Details> {
  const { lattice, sets, kept, removed, mergedInto } = filtered;
  const { show } = lattice.vocabulary;
  const affixesOf = (suffixes: readonly number[]) =>
    suffixTexts(lattice, suffixes).map(show).sort(byCodePoint);
  const shown = (set: SuffixSet): ShownSet => ({
    affixes: affixesOf(set.suffixes),
    stemCount: set.stems.length,
    stems: stemsByFrequency(lattice, [set], STEMS_NAMED).map((stem) => show(lattice.stemText(stem))),
  });
  function successorOf(set: SuffixSet, setting: FilterSetting) {
    const suffixes =
      setting === 'border-letter-filter'
        ? set.suffixes.map((suffix) => lattice.restOf(suffix))
        : mergedInto.get(set)?.suffixes;
    return suffixes && affixesOf(suffixes);
  }
  const merged = once(() => kept.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length));

  return {
    zemanFilters: once(() =>
      FILTERS.map(({ setting, name }, index) => ({
        setting,
        name,
        isOn: settings[setting],
        before: removed.slice(0, index).reduce((left, taken) => left - taken.length, sets.length),
        removed: removed[index].length,
        examples: removed[index]
          .toSorted(bestSetFirst)
          .slice(0, EXAMPLES)
          .map((set) => ({ ...shown(set), successor: successorOf(set, setting) })),
      })),
    ),
    zemanMerges: (rank) => ({ total: merged().length, sets: merged()[rank]?.map(shown) ?? [] }),
  };
}
