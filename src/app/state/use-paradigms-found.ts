import type * as ThresholdQueries from '../../engine/queries/thresholds.ts';
import { queriesOf } from './queries.ts';
import { useApp } from './store.ts';
import { useIdleQuery } from './use-idle-query.ts';

const queries = queriesOf<typeof ThresholdQueries>('thresholds');

/** How many paradigms the run on screen has. It comes after the view, as some methods take long to find them. */
export function useParadigmsFound(): ThresholdQueries.ParadigmsFound | undefined {
  const method = useApp(({ run }) => run?.method);
  const { data } = useIdleQuery(queries.paradigmsFound, undefined);
  return data?.method === method ? data : undefined;
}
