import { doingNothing } from '../../../evaluation/baseline.ts';
import { bootstrap, type Interval, type Intervals } from '../../../evaluation/bootstrap.ts';
import { evaluateHalf, type Half } from '../../../evaluation/held-out.ts';
import { ratio, type Scores } from '../../../evaluation/metric.ts';
import type { Model } from '../../../methods/model.ts';
import type { Settings } from '../../../methods/parameters.ts';
import { plainText } from '../../../methods/phrase.ts';
import { inBatches, type Task, uninterrupted } from '../../../support/task.ts';
import { reportOn, type RunScorer, runScorer, type Scoring } from '../scoring.ts';
import type { RunRequest, Workspace } from '../../run/workspace.ts';

/** What all the runs of a sweep have in common. */
export interface SweepPlan {
  run: RunRequest;
  scoring?: Scoring;
}

/** What can be said of a run without a key. */
export interface Outline {
  paradigms: number;
  /** The share of the types that are cut. */
  coverage: number;
  /** In each type's first analysis. */
  cutsPerWord: number;
}

export interface Measures extends Outline {
  scores?: Scores & { figures: Record<string, number>; intervals?: Intervals; baseline: Scores };
  notices: string[];
}

export interface HalfScores extends Scores {
  /** How many words, clusters or suffixes of the key are in this half. */
  items: number;
  /** Of F1, for the held-out half. */
  interval?: Interval;
  /** The F1 of doing nothing, for the held-out half. */
  baseline?: number;
}

/** Runs the method with some settings changed. A sweep has one of these for each thread. */
export interface Measurer {
  measure(changes: Settings, options?: { intervals?: boolean }): Promise<Measures>;
  scoreHalf(changes: Settings, half: Half): Promise<HalfScores>;
}

async function outlineOf(workspace: Workspace, model: Model, task: Task): Promise<Outline> {
  const types = workspace.corpus.words.length;
  const analysesOf = await model.analyseAll(task);
  let [cutWords, cuts] = [0, 0];
  await inBatches(task, 'Counting cuts', types, (from, to) => {
    for (let id = from; id < to; id++) {
      const { length } = analysesOf(id)[0];
      cuts += length;
      if (length > 0) cutWords++;
    }
  });
  const paradigms = (await model.paradigms(task)).length;
  return { paradigms, coverage: ratio(cutWords, types), cutsPerWord: ratio(cuts, types) };
}

export async function measuresOf(
  workspace: Workspace,
  model: Model,
  { scorer, intervals }: { scorer?: RunScorer; intervals?: boolean },
  task: Task,
): Promise<Measures> {
  const measures = { ...(await outlineOf(workspace, model, task)), notices: model.notices.map(plainText) };
  if (!scorer) return measures;
  const evaluation = await scorer.evaluate(model, task);
  const { precision, recall, f1, figures } = evaluation;
  const scores = intervals ? await reportOn(evaluation, task) : { precision, recall, f1, figures };
  return { ...measures, scores: { ...scores, baseline: await scorer.baseline(task) } };
}

export function createMeasurer(
  workspace: Workspace,
  { run, scoring }: SweepPlan,
  task = uninterrupted,
): Measurer {
  const scorer = scoring && runScorer(workspace, scoring);
  const modelFor = async (changes: Settings) =>
    (await workspace.run({ ...run, settings: { ...run.settings, ...changes } }, task)).model;

  return {
    measure: async (changes, options) =>
      measuresOf(workspace, await modelFor(changes), { scorer, ...options }, task),

    async scoreHalf(changes, half) {
      if (!scorer) throw new Error('Tuning needs a key.');
      const predictions = await scorer.predictions(await modelFor(changes), task);
      const { precision, recall, f1, tallies } = await evaluateHalf(
        scoring.metric,
        predictions,
        scorer.key,
        half,
        task,
      );
      const items =
        scorer.key.kind === 'classes'
          ? tallies.filter(({ expected }) => expected > 0).length
          : tallies.length;
      if (half === 'tuning') return { precision, recall, f1, items };
      const idle = await evaluateHalf(scoring.metric, doingNothing(scorer.key), scorer.key, half, task);
      const interval = (await bootstrap(tallies, task)).f1;
      return { precision, recall, f1, items, interval, baseline: idle.f1 };
    },
  };
}
