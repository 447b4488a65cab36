import type { PastRun } from '../../../formats/project/work-schema.ts';
import { setWork, useApp } from '../../state/store.ts';

export const UNNAMED_KEPT = 20;
/** The runs that a moving slider passes through are not worth keeping. */
const SETTLED_MS = 800;

export const isSameRun = (a: Omit<PastRun, 'id'>, b: Omit<PastRun, 'id'>): boolean =>
  a.method === b.method && Object.entries(a.settings).every(([name, value]) => b.settings[name] === value);

/** A run that is there already keeps its place and its name. */
export function withRun(
  history: readonly PastRun[],
  { method, settings }: Omit<PastRun, 'id'>,
): PastRun[] | undefined {
  if (history.some((past) => isSameRun(past, { method, settings }))) return undefined;
  const id = 1 + history.reduce((highest, past) => Math.max(highest, past.id), 0);
  let unnamed = 0;
  return [{ id, method, settings }, ...history].filter(
    ({ name }: PastRun) => name || ++unnamed <= UNNAMED_KEPT,
  );
}

export function recordRuns(): void {
  let timer: number | undefined;
  function record() {
    const { run, work } = useApp.getState();
    const history = run && withRun(work.history ?? [], run);
    if (history) setWork({ history });
  }
  useApp.subscribe(({ run }, before) => {
    if (run === before.run) return;
    clearTimeout(timer);
    timer = window.setTimeout(record, SETTLED_MS);
  });
}

export function changeHistory(change: (history: PastRun[]) => PastRun[]): void {
  setWork({ history: change(useApp.getState().work.history ?? []) });
}
