import { useEffect } from 'react';
import { create } from 'zustand';
import type { ScoringReference } from '../../../engine/scoring/key-references.ts';
import type { Measures } from '../../../engine/scoring/sweep/measure.ts';
import type { RunRequest } from '../../../engine/run/workspace.ts';
import type { Scores } from '../../../evaluation/metric.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { completeSettings } from '../../../methods/parameters.ts';
import { report } from '../../state/messages.ts';
import { useQuery } from '../../state/queries.ts';
import { scoreQueries } from './assessed.ts';
import { onNewCorpus, type Thread, withThreads } from './pool.ts';

/** The oldest are forgotten beyond this. */
const KEPT = 500;

type BaselinedScores = Scores & { baseline: Scores };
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
const useStore = create(() => NOTHING);
onNewCorpus(() => useStore.setState(NOTHING));

const idOf = (run: RunRequest, scoring?: ScoringReference) =>
  JSON.stringify([
    run.method,
    completeSettings(methodNamed(run.method), run.settings),
    run.suppliedCuts,
    scoring,
  ]);

function keep(id: string, outcome: Outcome) {
  useStore.setState(({ outcomes, pending }) => ({
    outcomes: new Map([...outcomes, [id, outcome] as const].slice(-KEPT)),
    pending: pending.filter((other) => other !== id),
  }));
}

export function keepScores(run: RunRequest, scoring: ScoringReference, own: BaselinedScores): void {
  const id = idOf(run, scoring);
  const { scores } = useStore.getState();
  if (!scores.has(id)) useStore.setState({ scores: new Map([...scores, [id, own] as const].slice(-KEPT)) });
}

async function measureAll(runs: RunRequest[], scoring: ScoringReference | undefined): Promise<void> {
  const { outcomes, controller: earlier } = useStore.getState();
  const queue = runs.filter((run) => !outcomes.has(idOf(run, scoring)));
  if (queue.length === 0) return;
  earlier?.abort();
  const controller = new AbortController();
  useStore.setState({ controller, pending: queue.map((run) => idOf(run, scoring)) });

  async function work(thread: Thread) {
    for (let run = queue.shift(); run; run = queue.shift()) {
      const measurer = await thread.measurer(run, scoring);
      // One method's refusal must not stop the others.
      const outcome = await measurer.measure({}, { intervals: true }).catch((error: Error) => {
        if (error.name === 'Refusal') return { refusal: error.message };
        throw error;
      });
      keep(idOf(run, scoring), outcome);
    }
  }
  await withThreads(controller.signal, (threads) => Promise.all(threads.map(work))).catch(report);
  if (useStore.getState().controller === controller)
    useStore.setState({ controller: undefined, pending: [] });
}

/** Measures of runs, remembered while the corpus is open. The run in view is measured unasked, and others in the pool. */
export function useMeasuredRuns(scoring: ScoringReference | undefined) {
  const { outcomes, scores, pending, controller } = useStore();
  const { data, input } = useQuery(scoreQueries.measures, { scoring });
  useEffect(() => data && keep(idOf(data.run, input?.scoring), data.measures), [data, input]);
  return {
    stateOf(run: RunRequest): { measures?: Measures; refusal?: string; isPending: boolean } {
      const id = idOf(run, scoring);
      const outcome = outcomes.get(id);
      const isPending = pending.includes(id);
      return outcome && 'refusal' in outcome ? { ...outcome, isPending } : { measures: outcome, isPending };
    },
    scoresOf(run: RunRequest): BaselinedScores | undefined {
      const outcome = outcomes.get(idOf(run, scoring));
      return outcome && 'scores' in outcome ? outcome.scores : scores.get(idOf(run, scoring));
    },
    waiting: pending.length,
    measure: (runs: RunRequest[]) => void measureAll(runs, scoring),
    cancel: () => controller?.abort(),
  };
}
