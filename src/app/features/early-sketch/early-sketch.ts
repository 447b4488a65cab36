import { once } from '../../../support/collections.ts';
import { cancelChannel } from '../../state/engine.ts';
import { currentProject, useSaving } from '../../state/held-projects.ts';
import { refreshViews } from '../../state/runner.ts';
import { type State, useApp } from '../../state/store.ts';
import { inTurn } from '../../state/turns.ts';
import { draft, needsDraft } from './draft.ts';
import { areSameParts, KEEPING, keepSketch, keptSketch, partsOfBasis } from './kept-sketch.ts';

/** A smaller corpus is analysed about as soon as its Sketch could be read from storage. */
const FEWEST_TYPES = 1000;
/** Typing a gloss should not write the Sketch at every letter. */
const QUIET_MS = 300;

const isLarge = ({ corpus }: State) => (corpus?.types ?? 0) >= FEWEST_TYPES;

let standing: { parts: unknown[]; controller: AbortController } | undefined;

async function findStandIn(signal: AbortSignal): Promise<void> {
  // Under the development server a file keeps its name when it changes, so builds cannot be told apart.
  const mayBeKept = !import.meta.env.DEV && (currentProject()?.revision ?? 0) > 0;
  const kept = mayBeKept ? await keptSketch(signal) : undefined;
  signal.throwIfAborted();
  const standIn = kept ?? (needsDraft(useApp.getState()) ? await draft(signal) : undefined);
  if (!signal.aborted) useApp.setState({ standIn });
}

/** A stand-in lasts from when the Sketch is first wanted until the corpus's first run ends or is stopped. */
function standIn(): void {
  const state = useApp.getState();
  const { corpus, run, progress, view } = state;
  const parts = [corpus, view.method];
  const isAwaited = !run && progress !== undefined && isLarge(state);
  if (standing && !(isAwaited && areSameParts(parts, standing.parts))) {
    standing.controller.abort();
    standing = undefined;
    return useApp.setState({ standIn: undefined });
  }
  if (standing || !isAwaited || view.tab !== 'sketch') return;
  standing = { parts, controller: new AbortController() };
  // The whole run is under way, and reports whatever is wrong with the corpus or the engine.
  findStandIn(standing.controller.signal).catch(() => undefined);
}

let kept: { parts: unknown[]; timer?: number } | undefined;

function keep(): void {
  const state = useApp.getState();
  const { run, progress, halted, view, project } = state;
  // Away from the Sketch, only `auto` has derived its grammar anyway.
  const isCheap = view.tab === 'sketch' || view.method === 'auto';
  const isSaved = useSaving.getState().status === 'saved';
  const isReady = run && !progress && !halted && isCheap && isSaved && isLarge(state);
  const parts = [...partsOfBasis(state), project?.id, view.sketch, isReady];
  if (kept && areSameParts(parts, kept.parts)) return;
  if (kept?.timer !== undefined) {
    clearTimeout(kept.timer);
    cancelChannel(KEEPING);
  }
  const own: typeof kept = (kept = { parts });
  if (!isReady) return;
  const write = () => inTurn('last', async () => kept === own && keepSketch(state)).catch(() => undefined);
  own.timer = window.setTimeout(write, QUIET_MS);
}

/** From now on the Sketch is shown before a first run ends: as it was kept, or else as a draft. */
export const startEarlySketch = once(() => {
  useApp.subscribe((state, before) => {
    const changesSource =
      state.standIn !== before.standIn || (state.standIn && state.view.tab !== before.view.tab);
    if (changesSource && !state.run) refreshViews();
    standIn();
    keep();
  });
  useSaving.subscribe(keep);
  standIn();
  keep();
});
