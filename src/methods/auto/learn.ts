import { onceDone } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';
import type { Context } from '../method.ts';
import type { GrammarSupplier, Label, Model } from '../model.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { analysisOf } from './analysis.ts';
import { confidencesOf, cutsFrom } from './confidences.ts';
import { corrected } from './corrections/corrected.ts';
import { explain } from './explain.ts';
import type { AutoSettings } from './parameters.ts';
import { describe } from './profile.ts';
import { suggest } from './suggestions.ts';
import { crfFor, FITTED_WEIGHTS, study } from './train.ts';
import { walkthroughParts } from './walkthrough.ts';
import { type Taught, withLabels } from './with-labels.ts';

const LATTICE_TYPES = 500_000;

export const studied = ({ vocabulary, task, stage }: Context): ReturnType<typeof study> =>
  stage('auto evidence', [], () => study(vocabulary, task));

export async function learn(
  context: Context,
  settings: AutoSettings,
  weights = FITTED_WEIGHTS,
): Promise<Model> {
  const { vocabulary, task, stage, labels } = context;
  const { words } = vocabulary;
  const { corpus, evidence } = await studied(context);
  const fit = weights.dense.join();
  const unlabelled = await stage('auto confidences', [fit], async () =>
    confidencesOf(corpus, await crfFor(evidence, weights, task), new Map(), task),
  );
  const isCorrection = ({ local, confirmed }: Label) => local || confirmed;
  const taught = labels.filter(([, label]) => !isCorrection(label)).sort(([a], [b]) => (a < b ? -1 : 1));
  const { confidences: broad, untrained }: Taught =
    taught.length === 0
      ? { confidences: unlabelled, untrained: [] }
      : await stage('auto labels', [fit, JSON.stringify(taught)], () =>
          withLabels(corpus, unlabelled, new Map(taught), task),
        );
  const corrections = [...untrained, ...labels.filter(([, label]) => isCorrection(label))];
  const { confidences, rolesAt, heldBack } = await corrected(corpus, broad, corrections, task);

  const percent = Math.round(100 * settings.confidence);
  const analysis = analysisOf(corpus, confidences, rolesAt(percent), percent);
  const analyse = (word: string) => [cutsFrom(confidences.ofWord(word).percents, percent)];
  const paradigms = onceDone(async ({ task, grammar }: { task: Task; grammar?: GrammarSupplier }) =>
    (await import('./paradigms.ts')).paradigmsOf(vocabulary, corpus.sample, analysis, task, grammar),
  );
  const model: Model = {
    stages: [
      { name: 'Words learnt from', count: corpus.sample.length, caption: 'words learnt from' },
      { name: 'Lexemes', count: confidences.lexemes.length, caption: 'lexemes among them' },
    ],
    notices: [describe(words, analysis.rolesOfId)],
    analyse,
    analyseAll: () => Promise.resolve((id: number) => [analysis.cutsOf(id)]),
    roles: analysis.rolesOf,
    stemVariants: analysis.stemVariants,
    clusters: analysis.clusters,
    paradigms: (task, grammar) => paradigms({ task, grammar }),
    suggestions: (count, among, task) => suggest(words, confidences, count, among, task),
    dropped: () => [],
    confidences: (word) => Array.from(confidences.ofWord(word).percents, (value) => value / 100),
    explain: (word) => explain({ vocabulary, confidences, percent }, word),
    heldBack: (word) => heldBack.get(word) ?? 0,
    browsedTypes: LATTICE_TYPES,
  };
  return withWalkthrough(vocabulary, model, walkthroughParts(corpus, confidences, percent));
}
