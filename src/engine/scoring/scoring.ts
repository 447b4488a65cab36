import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Orthography } from '../../corpus/orthography.ts';
import { baselineOf } from '../../evaluation/baseline.ts';
import { bootstrap, type Intervals } from '../../evaluation/bootstrap.ts';
import { evaluate, type Evaluation } from '../../evaluation/evaluate.ts';
import { filterWords, respelt, wordsOf } from '../../evaluation/fit-key.ts';
import type { Predictions, Scores } from '../../evaluation/metric.ts';
import { metricFor } from '../../evaluation/metrics.ts';
import type { Model } from '../../methods/model.ts';
import { onceDone } from '../../support/collections.ts';
import { Refusal } from '../../support/refusal.ts';
import type { Task } from '../../support/task.ts';
import { predictionsOf, schemesOf, wordTest } from '../run/predictions.ts';
import type { Workspace } from '../run/workspace.ts';

/** How to score. */
export interface Scoring {
  key: AnswerKey;
  metric: string;
  /** Leaves out the key's words that have no prediction, instead of counting them as unsegmented. */
  coveredOnly?: boolean;
  /** Scores the CICs that a method selected, rather than the paradigms that it merged them into. */
  schemes?: boolean;
}

export interface ScoreReport extends Scores {
  intervals: Intervals;
  figures: Record<string, number>;
}

/** The key as it is to be used, given which words have a prediction. */
export function keyFor(
  { key, coveredOnly }: Omit<Scoring, 'metric'>,
  isKnown: (word: string) => boolean,
  orthography: Orthography,
): AnswerKey {
  const fitted = respelt(key, isKnown, orthography);
  if (!coveredOnly || key.kind === 'classes') return fitted;
  if (!wordsOf(fitted).some(isKnown)) throw new Refusal(`No word of ${key.name} has a prediction.`);
  return filterWords(fitted, isKnown);
}

export async function reportOn(evaluation: Evaluation, task: Task, seed = 0): Promise<ScoreReport> {
  const { precision, recall, f1, figures, tallies } = evaluation;
  return { precision, recall, f1, intervals: await bootstrap(tallies, task, seed), figures };
}

export interface RunScorer {
  /** In the corpus's spelling. */
  key: AnswerKey;
  predictions(model: Model, task: Task): Promise<Predictions>;
  evaluate(model: Model, task: Task): Promise<Evaluation>;
  baseline(task: Task): Promise<Scores>;
}

/** Prepares the key once, for any number of runs on this corpus. */
export function runScorer(workspace: Workspace, scoring: Scoring): RunScorer {
  const { name, reads } = metricFor(scoring.key, scoring.metric);
  const key = keyFor(scoring, wordTest(workspace), workspace.corpus.orthography);
  const predictions = (model: Model, task: Task) =>
    scoring.schemes && reads === 'paradigms'
      ? schemesOf(model, task)
      : predictionsOf(workspace, model, reads, task);
  return {
    key,
    predictions,
    evaluate: async (model, task) => evaluate(name, await predictions(model, task), key, { task }),
    baseline: onceDone((task: Task) => baselineOf(name, key, { task })),
  };
}
