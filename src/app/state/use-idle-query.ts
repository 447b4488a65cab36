import { useState } from 'react';
import { type Answered, type Query, useQuery } from './queries.ts';
import { useApp } from './store.ts';

/**
 * As `useQuery`, for what is always on screen. It gives way to a run and to the view's own queries, and meanwhile
 * keeps its last answer about the same corpus.
 */
export function useIdleQuery<Input, Answer>(
  query: Query<Input, Answer>,
  input: Input,
): Answered<Input, Answer> {
  const isIdle = useApp(({ run, progress }) => run !== undefined && progress === undefined);
  const corpus = useApp((state) => state.corpus);
  const answered = useQuery(query, isIdle ? input : null, 'last');
  const [kept, setKept] = useState({ answered, corpus });
  const isFresh = isIdle && !answered.isStale;
  if (isFresh && (answered.data !== kept.answered.data || answered.refusal !== kept.answered.refusal))
    setKept({ answered, corpus });
  return isFresh ? answered : { ...(kept.corpus === corpus && kept.answered), isStale: true };
}
