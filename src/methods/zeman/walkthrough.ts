import { suffixTexts } from '../../lattice/cic.ts';
import type { Model } from '../model.ts';
import { placesIn } from '../shared/cuts.ts';
import {
  aboutCovering,
  type Covering,
  filterStages,
  splittingStage,
} from '../shared/walkthrough-paradigms.ts';
import { figureOf, type WalkthroughParts } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import { type Filtered, FILTERS, whyRemoved } from './filters.ts';
import { parameters, type ZemanSettings } from './parameters.ts';

/** Each stem of a word is in one set. Those that survive come first. */
function setsOf({ lattice, sets, setOf, removed, mergedInto }: Filtered, word: string): Covering[] {
  const covering = [...placesIn(word), word.length].flatMap((at): Covering[] => {
    const stem = lattice.findStem(word.slice(0, at));
    if (stem < 0) return [];
    const set = sets[setOf[stem]];
    const affixes = suffixTexts(lattice, set.suffixes);
    if (!affixes.includes(word.slice(at))) return [];
    const filter = FILTERS.find((_, index) => removed[index].includes(set));
    const dropped = filter && {
      stage: filter.name,
      reason: whyRemoved(lattice, set, filter.setting, mergedInto.get(set)),
    };
    return [{ affixes, at, dropped }];
  });
  return covering.sort((a, b) => Number(!b.dropped) - Number(!a.dropped) || b.at - a.at);
}

const CLUSTERING: Record<ZemanSettings['first-analysis'], string> = {
  'commonest-affix':
    'Words are clustered by the stem of their first analysis. That is often the whole word, as the null affix has the most stems, so many words stay alone. Set “First analysis” to “Shortest stem” for larger clusters.',
  'shortest-stem': 'Words are clustered by the stem of their first analysis, which is the shortest.',
};

export function walkthroughParts(
  model: Model,
  filtered: Filtered,
  settings: ZemanSettings,
): WalkthroughParts {
  const { lattice } = filtered;
  const terms = termsOf(lattice);
  const [grouping, ...filters] = model.stages;
  const ruled = FILTERS.filter(({ setting }) => settings[setting]).map(({ setting }, at) => ({
    ...filters[at],
    rule: parameters.find(({ name }) => name === setting)?.help ?? '',
  }));
  return {
    learning(word) {
      const covering = setsOf(filtered, word);
      return [
        splittingStage(lattice, word),
        {
          name: grouping.name,
          rule: `Stems that take exactly the same ${terms.affixes} form a paradigm.`,
          corpus: figureOf(grouping),
          word: aboutCovering(lattice, word, covering, 'paradigm'),
        },
        ...filterStages(lattice, word, ruled, covering, 'paradigm'),
      ];
    },
    cutting: `Each split whose stem and ${terms.affix} both survive is an analysis. If there is none, one surviving half will do.`,
    clustering: CLUSTERING[settings['first-analysis']],
  };
}
