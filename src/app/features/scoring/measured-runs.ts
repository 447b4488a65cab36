import { useEffect } from 'react';
import type { ScoringReference } from '../../../engine/scoring/key-references.ts';
import type { Measures } from '../../../engine/scoring/sweep/measure.ts';
import type { RunRequest } from '../../../engine/run/workspace.ts';
import { report } from '../../state/messages.ts';
import { useQuery } from '../../state/queries.ts';
import { scoreQueries } from './assessed.ts';
import { type BaselinedScores, idOf, keep, useMeasures } from './measures.ts';
import { type Thread, withThreads } from './pool.ts';

async function measureAll(runs: RunRequest[], scoring: ScoringReference | undefined): Promise<void> {
  const { outcomes, controller: earlier } = useMeasures.getState();
  const queue = runs.filter((run) => !outcomes.has(idOf(run, scoring)));
  if (queue.length === 0) return;
  earlier?.abort();
  const controller = new AbortController();
  useMeasures.setState({ controller, pending: queue.map((run) => idOf(run, scoring)) });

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
  if (useMeasures.getState().controller === controller)
    useMeasures.setState({ controller: undefined, pending: [] });
}

/** Measures of runs, remembered while the corpus is open. The run in view is measured unasked, and others in the pool. */
export function useMeasuredRuns(scoring: ScoringReference | undefined) {
  const { outcomes, scores, pending, controller } = useMeasures();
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
