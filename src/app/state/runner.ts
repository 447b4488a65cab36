import { filesOf } from '../../engine/decisions/supplied-files.ts';
import { methodNamed } from '../../methods/methods.ts';
import { isCancellation, type Progress } from '../../support/task.ts';
import { callEngine, cancelChannel, onRestart, progressTo } from './engine.ts';
import { report } from './messages.ts';
import { type State, useApp } from './store.ts';

const CHANNEL = 'run';
/** A run younger than this may finish although newer settings wait, so that results follow a moving slider. */
const GRACE_MS = 250;
/** How long a new corpus waits for its first result before it is shown without one. */
const PATIENCE_MS = 600;
/** A larger corpus of the user's would keep them waiting, so its lattice is shown at once. */
const QUICK_TYPES = 20_000;
/** A correction is shown with what the method learns from it, unless that takes longer than this. */
const LEARNING_MS = 1000;

let inFlight: { since: number; cancelTimer?: number } | undefined;
let isWaiting = false;
let revisions = 0;

export const requestOf = ({ view: { method, settings } }: State) => ({ method, settings: settings[method] });

const isSameRequest = (a: State, b: State) => JSON.stringify(requestOf(a)) === JSON.stringify(requestOf(b));

/** All that a run depends on, apart from the corpus and the files. */
export function inputsOf(state: State): string {
  const { words = [], wordDetails } = state.work.decisions ?? {};
  return JSON.stringify([
    requestOf(state),
    methodNamed(state.view.method).learnsFromCuts && [words, wordDetails],
  ]);
}

/** A lesson's key is there to be scored against. */
export const suppliedIn = ({ work, project }: State) =>
  filesOf(project?.keep === 'never' ? { learnsFromFiles: false } : work);

export function suppliesOthers(state: State, before: State): boolean {
  const [now, then] = [suppliedIn(state), suppliedIn(before)];
  return (
    now.own !== then.own ||
    now.others.length !== then.others.length ||
    now.others.some((key, at) => key !== then.others[at])
  );
}

/** Has the views ask again, unless the corpus is not on screen yet. */
export function refreshViews(): void {
  if (useApp.getState().revision > 0) useApp.setState({ revision: ++revisions });
}

/** While the method learns, views that asked again would hold it up with a grammar that is about to be replaced. */
async function sendDecisions({ work, run }: State, isLearntFrom: boolean) {
  await callEngine((engine) => engine.decide(work.decisions));
  if (!run || !isLearntFrom) return refreshViews();
  setTimeout(() => useApp.getState().run === run && refreshViews(), LEARNING_MS);
}

const sendFiles = (state: State) =>
  callEngine((engine) => engine.supply(suppliedIn(state))).then(refreshViews, report);

async function runNewest() {
  const flight = (inFlight = { since: performance.now() } as NonNullable<typeof inFlight>);
  isWaiting = false;
  const state = useApp.getState();
  const isCurrent = () => useApp.getState().corpus === state.corpus;
  const onProgress = (progress: Progress) => inFlight === flight && useApp.setState({ progress });
  useApp.setState({ progress: state.progress ?? { stage: 'Starting', done: 0 }, halted: false });
  try {
    const run = await callEngine((engine) => engine.run(CHANNEL, requestOf(state), progressTo(onProgress)));
    if (isCurrent()) useApp.setState({ run, revision: ++revisions });
  } catch (error) {
    if (!isCancellation(error)) report(error);
    if (!isWaiting) useApp.setState({ halted: true });
  }
  clearTimeout(flight.cancelTimer);
  inFlight = undefined;
  if (isWaiting) void runNewest();
  else useApp.setState({ progress: undefined });
}

/** One run is in flight, and only the newest request waits. */
export function requestRun(): void {
  if (!inFlight) return void runNewest();
  isWaiting = true;
  const grace = inFlight.since + GRACE_MS - performance.now();
  inFlight.cancelTimer ??= window.setTimeout(() => cancelChannel(CHANNEL), grace);
}

export function cancelRun(): void {
  // The run in flight may yet finish, but it is not for the newest settings.
  if (isWaiting) useApp.setState({ halted: true });
  isWaiting = false;
  cancelChannel(CHANNEL);
}

/** From now on, a run follows every change of corpus, method or settings. */
export function startRunning(): void {
  useApp.subscribe((state, before) => {
    if (!state.corpus) return;
    const isNewCorpus = state.corpus !== before.corpus;
    const mayDiffer = state.view !== before.view || state.work !== before.work;
    const hasNewInputs = mayDiffer && inputsOf(state) !== inputsOf(before);
    // With a new corpus too: the user may have decided something while the engine was opening it.
    if (isNewCorpus || state.work.decisions !== before.work.decisions)
      sendDecisions(state, hasNewInputs).catch(report);
    const hasNewFiles = isNewCorpus || (mayDiffer && suppliesOthers(state, before));
    if (hasNewFiles) void sendFiles(state);
    // Cancelling a corpus's first run for the sake of a correction would throw away all that it has learnt.
    const isFirstRun = inFlight && !state.run && !hasNewFiles && isSameRequest(state, before);
    if (hasNewInputs && isFirstRun) isWaiting = true;
    else if (hasNewFiles || hasNewInputs) requestRun();
    if (!isNewCorpus) return;
    const show = () => !useApp.getState().run && useApp.setState({ revision: ++revisions });
    const isQuick = state.corpus.sample !== undefined || state.corpus.types < QUICK_TYPES;
    // The Sketch waits by itself, and may have a stand-in.
    setTimeout(show, isQuick && state.view.tab !== 'sketch' ? PATIENCE_MS : 0);
  });
  onRestart((isRepeat) => {
    if (!useApp.getState().corpus) return;
    void sendFiles(useApp.getState());
    if (isRepeat) useApp.setState({ run: undefined, halted: true });
    else requestRun();
  });
}
