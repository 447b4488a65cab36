import { useEffect, useState } from 'react';
import type * as CompareQueries from '../../../engine/queries/compare.ts';
import type { RunChoice } from '../../../formats/project/work-schema.ts';
import { isCancellation, type Progress } from '../../../support/task.ts';
import { cancelChannel } from '../../state/engine.ts';
import { ask, queriesOf } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';

export const compare = queriesOf<typeof CompareQueries>('compare');

const CHANNEL = 'compare';

/** Until the user chooses, run B is another quick method that looks at the same end of the word. */
export function useRunB(): RunChoice {
  const { method, settings, comparison: chosen } = useApp(({ view }) => view);
  const direction = settings[method]?.direction;
  return (
    chosen ?? {
      method: method === 'paramor' ? 'chi-square' : 'paramor',
      settings: direction ? { direction } : {},
    }
  );
}

/** Makes run B and sets it against the current run. The old overview stays until the new one is ready. */
export function useComparison(other: RunChoice) {
  const revision = useApp((state) => state.revision);
  const hasRun = useApp(({ run }) => run !== undefined);
  const [attempt, setAttempt] = useState(0);
  const [overview, setOverview] = useState<CompareQueries.Overview>();
  const [progress, setProgress] = useState<Progress>();
  const [ended, setEnded] = useState<{ key: string; problem?: string }>();
  const request = JSON.stringify(other);
  const key = `${revision} ${attempt} ${request}`;

  useEffect(() => {
    if (!hasRun) return;
    let isWanted = true;
    const onProgress = (now: Progress) => isWanted && setProgress(now);
    ask(compare.overview, { other: JSON.parse(request) as RunChoice }, { channel: CHANNEL, onProgress }).then(
      (answer) => {
        if (!isWanted) return;
        setOverview(answer);
        setEnded({ key });
      },
      (error: unknown) => {
        const cause = error instanceof Error ? error.message : String(error);
        if (isWanted) setEnded({ key, problem: isCancellation(error) ? 'Stopped.' : cause });
      },
    );
    return () => {
      isWanted = false;
      setProgress(undefined);
      cancelChannel(CHANNEL);
    };
  }, [key, request, hasRun]);

  const isRunning = hasRun && ended?.key !== key;
  return {
    overview,
    progress: isRunning ? (progress ?? { stage: 'Starting', done: 0 }) : undefined,
    problem: isRunning ? undefined : ended?.problem,
    cancel: () => cancelChannel(CHANNEL),
    retry: () => setAttempt(attempt + 1),
  };
}
