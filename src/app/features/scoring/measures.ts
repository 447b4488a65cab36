import { create } from 'zustand';
import type { RunRequest } from '../../../engine/run/workspace.ts';
import type { ScoringReference } from '../../../engine/scoring/key-references.ts';
import type { Measures } from '../../../engine/scoring/sweep/measure.ts';
import type { Scores } from '../../../evaluation/metric.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { completeSettings } from '../../../methods/parameters.ts';
import { onNewCorpus } from '../../state/store.ts';

/** The oldest are forgotten beyond this. */
const KEPT = 500;

export type BaselinedScores = Scores & { baseline: Scores };
type Outcome = Measures | { refusal: string };

interface Measured {
  outcomes: ReadonlyMap<string, Outcome>;
  /** Of the runs that the user has stopped at, which may not have been measured. */
  scores: ReadonlyMap<string, BaselinedScores>;
  /** The runs that wait or are under way. */
  pending: readonly string[];
  controller?: AbortController;
}

const NOTHING: Measured = { outcomes: new Map(), scores: new Map(), pending: [], controller: undefined };
export const useMeasures = create(() => NOTHING);
onNewCorpus(() => useMeasures.setState(NOTHING));

export const idOf = (run: RunRequest, scoring?: ScoringReference) =>
  JSON.stringify([
    run.method,
    completeSettings(methodNamed(run.method), run.settings),
    run.suppliedCuts,
    scoring,
  ]);

export function keep(id: string, outcome: Outcome) {
  useMeasures.setState(({ outcomes, pending }) => ({
    outcomes: new Map([...outcomes, [id, outcome] as const].slice(-KEPT)),
    pending: pending.filter((other) => other !== id),
  }));
}

export function keepScores(run: RunRequest, scoring: ScoringReference, own: BaselinedScores): void {
  const id = idOf(run, scoring);
  const { scores } = useMeasures.getState();
  if (!scores.has(id))
    useMeasures.setState({ scores: new Map([...scores, [id, own] as const].slice(-KEPT)) });
}
