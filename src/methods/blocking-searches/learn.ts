import { inBatches } from '../../support/task.ts';
import { formatCount, plural } from '../../support/text.ts';
import type { Context, Learner } from '../method.ts';
import type { Model, Paradigm, Stage } from '../model.ts';
import { type Phrase, say } from '../phrase.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import { byCoverage, droppedAt, paradigmOfCic } from '../shared/cic-search.ts';
import { fromParadigms } from '../shared/from-paradigms.ts';
import { learningLattice, leftOutNotices } from '../shared/learning-lattice.ts';
import { blockingReason, faultOf } from './blocking-steps.ts';
import { type Blocking, NO_BLOCKING, type Variant } from './blocking.ts';
import type { HorizontalSettings, VerticalSettings } from './parameters.ts';
import { replay } from './replay.ts';
import { search, type SearchResult, type Thresholds } from './search.ts';
import { testedBy } from './tested.ts';
import { walkthroughParts } from './walkthrough.ts';

function stagesOf({ lattice, seeds, visits, ends, thresholds }: SearchResult, selected: number): Stage[] {
  const stages: Stage[] = [
    { name: 'Seeds', count: seeds, caption: `${termsOf(lattice).affixes} start a path` },
    { name: 'CICs visited', count: visits, caption: 'CICs visited' },
  ];
  let count = visits;
  for (const side of ['left', 'right'] as const) {
    count -= ends.filter(({ outcome }) => outcome === side).length;
    const fault = faultOf(lattice, side);
    if (thresholds.blocking[side])
      stages.push({ name: `Cut ${fault}`, count, caption: `left after blocking those cut ${fault}` });
  }
  return [...stages, { name: 'Selected', count: selected, caption: 'selected as paradigms' }];
}

function noticesOf(
  { lattice, complete, visits, seeds, thresholds }: SearchResult,
  selected: number,
): Phrase[] {
  if (!complete) {
    return [
      say`The search used up its visit budget of ${formatCount(thresholds.budget)}${visits < thresholds.budget ? ` on ${plural(visits, 'very large CIC')}` : ''}
      and stopped, so some paradigms are missing. Raise the stem ratio (ratio) or the fewest stems (top-size) to narrow it, or
      raise the budget (visit-budget).`,
    ];
  }
  if (selected > 0) return [];
  const cause =
    seeds === 0
      ? `no ${termsOf(lattice).affix} has more than ${plural(thresholds.l1Size, 'stem')}`
      : 'every path is blocked or stops at its seed';
  return [
    say`Nothing is selected: ${cause}. The paper’s thresholds suit about 7,000 words: choose the settings scaled to this corpus (the preset “scaled”), or lower the
    seed size and the stem ratio.`,
  ];
}

function blockedCics({ lattice, ends, thresholds }: SearchResult): Paradigm[] {
  const blocked = ends.flatMap((end, path) => {
    const side = end.outcome;
    if (side !== 'left' && side !== 'right') return [];
    const paradigm = paradigmOfCic(lattice, end, path);
    paradigm.dropped = droppedAt(
      `Cut ${faultOf(lattice, side)}`,
      () => blockingReason(lattice, end, side, thresholds.blocking).reason,
    );
    return paradigm;
  });
  return blocked.sort(byCoverage);
}

async function learn(context: Context, settings: VerticalSettings, blocking: Blocking): Promise<Model> {
  const { vocabulary, task, stage } = context;
  const maxTypes = settings['vocabulary-size'];
  const thresholds: Thresholds = {
    l1Size: settings['l1-size'],
    topSize: settings['top-size'],
    ratio: settings.ratio,
    budget: settings['visit-budget'],
    blocking,
  };
  const { found, selected } = await stage('2004 search', [maxTypes, JSON.stringify(thresholds)], async () => {
    const lattice = await learningLattice(context, { minLength: 1, maxTypes });
    const found = await search(lattice, thresholds, task);
    const selected: Paradigm[] = [];
    const collect = (from: number, to: number) => {
      for (let path = from; path < to; path++) {
        if (found.ends[path].outcome === 'selected')
          selected.push(paradigmOfCic(lattice, found.ends[path], path));
      }
    };
    await inBatches(task, 'Ranking paradigms', found.ends.length, collect, 64);
    return { found, selected: selected.sort(byCoverage) };
  });
  const replayed = replay(found);
  const model: Model = {
    ...fromParadigms(vocabulary, selected, { dropped: () => blockedCics(found) }),
    stages: stagesOf(found, selected.length),
    notices: [...noticesOf(found, selected.length), ...leftOutNotices(found.lattice)],
    lattice: found.lattice,
    search: replayed,
    tested: (task) => testedBy(found, replayed, task),
  };
  return withWalkthrough(vocabulary, model, walkthroughParts(model, found));
}

export const verticalLearner: Learner<VerticalSettings> = {
  learn: (context, settings) => learn(context, settings, NO_BLOCKING),
};

export const blockingLearner = (variant: Variant): Learner<VerticalSettings & HorizontalSettings> => ({
  learn: (context, settings) =>
    learn(context, settings, { ...variant, ratio: settings['horiz-ratio'], size: settings['horiz-size'] }),
});
