import { create } from 'zustand';
import type * as LatticeQueries from '../../../engine/queries/lattice.ts';
import type * as PathQueries from '../../../engine/queries/paths.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { lastSearchStep } from './path-marks.ts';

const paths = queriesOf<typeof PathQueries>('paths');
const lattice = queriesOf<typeof LatticeQueries>('lattice');

/** The CIC on which the lattice view stands, for the inspector beside it, which the user may close to make room. */
export const useStanding = create<{ on?: AffixSet; isClosed: boolean }>(() => ({ isClosed: false }));

/** Fills in what the view state leaves to the engine: which path, which step, which CIC. */
export function usePlace() {
  const side = useApp(({ view }) => view.side);
  const path = useApp(({ view }) => view.path);
  const wantedStep = useApp(({ view }) => view.step);
  const wantedFocus = useApp(({ view }) => view.focus);
  const traced = useQuery(paths.trace, path === null ? null : { side, path });
  const chain = useApp(({ view }) => (view.path === null ? view.chain : undefined));
  const chained = useQuery(paths.chain, chain ? { side, affixes: chain.affixes } : null);
  const known = useQuery(lattice.facts, side);

  const trace = traced.data;
  const steps = trace?.steps ?? chained.data ?? [];
  const step = Math.max(0, Math.min(wantedStep ?? lastSearchStep(steps), steps.length - 1));
  return {
    side,
    trace,
    chain,
    /** Of the path or the chain. */
    steps,
    step,
    facts: known.data,
    focus: wantedFocus ?? steps.at(step)?.at ?? known.data?.start,
    /** While true, the parts above may belong to different runs. */
    isStale: traced.isStale || chained.isStale || known.isStale,
  };
}

/** Goes to a step, and fixes the path, which the engine may have chosen. */
export function goToStep(step: number, trace?: PathQueries.Trace): void {
  setView({
    ...(trace && { path: { id: trace.id, seed: trace.summary.seed } }),
    step,
    focus: undefined,
    subject: undefined,
  });
}
