import type { Context } from '../method.ts';
import type { Model, Paradigm } from '../model.ts';
import { say } from '../phrase.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import { byCoverage, droppedAt, paradigmOfCic } from '../shared/cic-search.ts';
import { fromParadigms } from '../shared/from-paradigms.ts';
import { learningLattice, leftOutNotices } from '../shared/learning-lattice.ts';
import { boundaryReason } from './boundary-steps.ts';
import type { ChiSquareSettings } from './parameters.ts';
import { replay } from './replay.ts';
import { type Path, type Rules, rulesFor, search } from './search.ts';
import { testedBy } from './tested.ts';
import { walkthroughParts } from './walkthrough.ts';

declare module '../model.ts' {
  interface Details {
    /** The Q that a step up must exceed. */
    criticalQ(): number;
  }
}

const BOUNDARY_STAGE = 'Boundary search';

const misplacedCics = (rules: Rules, paths: Path[]): Paradigm[] =>
  paths
    .flatMap(({ misplaced }, path) =>
      misplaced.map(({ cic, decision }) => ({
        ...paradigmOfCic(rules.lattice, cic, path),
        dropped: droppedAt(BOUNDARY_STAGE, () => boundaryReason(rules, cic, decision)),
      })),
    )
    .sort(byCoverage);

export async function learn(context: Context, settings: ChiSquareSettings): Promise<Model> {
  const lattice = await learningLattice(context, {
    minLength: settings['shortest-word'],
    maxTypes: settings['vocabulary-size'],
  });
  const rules = rulesFor(lattice, settings);
  const paths = await context.stage(
    'chi-square search',
    [JSON.stringify({ ...settings, direction: '' })],
    () => search(rules, context.task),
  );
  const selected = paths
    .flatMap(({ end, outcome }, path) => (outcome === 'settled' ? paradigmOfCic(lattice, end, path) : []))
    .sort(byCoverage);

  const tops = paths.reduce((count, { misplaced }) => count + misplaced.length, selected.length);
  const notices = leftOutNotices(lattice);
  if (selected.length === 0) {
    notices.push(say`Nothing is selected. The thresholds suit 2,000 words or more: choose the settings scaled to this corpus (the preset “scaled”), or lower the
      fewest stems and the boundary entropy.`);
  }
  const replayed = replay(rules, paths);
  const model: Model = {
    ...fromParadigms(context.vocabulary, selected, { dropped: () => misplacedCics(rules, paths) }),
    stages: [
      { name: 'Seeds', count: paths.length, caption: `${termsOf(lattice).affixes} start a path` },
      { name: 'Climbing', count: tops, caption: 'CICs reached by climbing' },
      ...(settings['boundary-search']
        ? [{ name: BOUNDARY_STAGE, count: selected.length, caption: 'left after moving their boundaries' }]
        : []),
    ],
    notices,
    lattice,
    search: replayed,
    tested: (task) => testedBy(rules, replayed, task),
    details: { criticalQ: () => rules.criticalQ },
  };
  return withWalkthrough(context.vocabulary, model, walkthroughParts(model, rules));
}
