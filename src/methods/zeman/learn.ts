import { suffixTexts } from '../../lattice/cic.ts';
import { EVERY_WORD } from '../../lattice/lattice.ts';
import { once, onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Context } from '../method.ts';
import type { Model, Paradigm } from '../model.ts';
import { say } from '../phrase.ts';
import { fromCuts } from '../shared/from-cuts.ts';
import { learningLattice } from '../shared/learning-lattice.ts';
import { bestSetFirst, droppedAt, groupBySuffixSet, paradigmOfSets } from '../shared/suffix-sets.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { detailsOf } from './details.ts';
import { type Filtered, filterParadigms, FILTERS, whyRemoved } from './filters.ts';
import type { ZemanSettings } from './parameters.ts';
import { Segmenter } from './segmenter.ts';
import { walkthroughParts } from './walkthrough.ts';

async function keptParadigms({ lattice, kept }: Filtered, task: Task): Promise<Paradigm[]> {
  const paradigms: Paradigm[] = [];
  function describe(from: number, to: number) {
    for (const sets of kept.slice(from, to)) {
      const schemes = () =>
        sets.map(({ suffixes, stems }) => ({
          affixes: suffixTexts(lattice, suffixes),
          stemCount: stems.length,
        }));
      paradigms.push({ ...paradigmOfSets(lattice, sets), schemes });
    }
  }
  await inBatches(task, 'Listing paradigms', kept.length, describe, 16);
  return paradigms;
}

function droppedParadigms({ lattice, removed, mergedInto }: Filtered): Paradigm[] {
  return FILTERS.flatMap((filter, index) => removed[index].map((set) => ({ set, filter })))
    .sort((a, b) => bestSetFirst(a.set, b.set))
    .map(({ set, filter }) => ({
      ...paradigmOfSets(lattice, [set]),
      dropped: droppedAt(filter.name, () => whyRemoved(lattice, set, filter.setting, mergedInto.get(set))),
    }));
}

export async function learn(context: Context, settings: ZemanSettings): Promise<Model> {
  const { vocabulary, task, stage } = context;
  const switches = FILTERS.map(({ setting }) => settings[setting]);
  const filtered = await stage('zeman filters', switches, async () => {
    const unfiltered = await stage('zeman paradigms', [], async () => {
      const lattice = await learningLattice(context, EVERY_WORD);
      return groupBySuffixSet(lattice, (stem) => lattice.suffixesOf(stem), task);
    });
    return filterParadigms(unfiltered, settings, task);
  });

  let count = filtered.sets.length;
  const stages = [{ name: 'Grouping', count, caption: 'sets of stems with the same affixes' }];
  for (const [index, { name, action }] of FILTERS.entries()) {
    count -= filtered.removed[index].length;
    if (switches[index]) stages.push({ name, count, caption: `left after ${action}` });
  }

  const segmenter = new Segmenter(filtered, settings['first-analysis']);
  const model: Model = {
    ...fromCuts(vocabulary, {
      analyse: segmenter.analyse,
      analyseAll: onceDone((task: Task) => segmenter.analyseAll(task)),
    }),
    explain: segmenter.explain,
    paradigms: onceDone((task: Task) => keptParadigms(filtered, task)),
    dropped: once(() => droppedParadigms(filtered)),
    stages,
    notices:
      count > 0 ? [] : [say`No paradigm survives. On a small corpus, switch off the filter “Too few stems”.`],
    lattice: filtered.lattice,
    details: detailsOf(filtered, settings),
  };
  return withWalkthrough(vocabulary, model, walkthroughParts(model, filtered, settings));
}
