import type { Corpus } from '../../../corpus/corpus.ts';
import { openCorpus, openSample } from '../../state/corpus.ts';
import { report, tell } from '../../state/messages.ts';
import { FIRST_VIEW, setView, type State, useApp, type View } from '../../state/store.ts';
import { focusTabs } from './focus-tabs.ts';
import type { LessonPage } from './lesson.ts';

const UNSET = {
  path: undefined,
  step: undefined,
  focus: undefined,
  subject: undefined,
  hidesCuts: undefined,
};

/** What the user had open before the first lesson. */
let own: State | undefined;
/** The corpus that was open after the lesson's last move. */
let borrowed: Blob | undefined;
let turns: Promise<unknown> = Promise.resolve();

/** One move at a time, so that a slow sample cannot land on top of a later one or of the user's corpus. */
function inTurn(move: () => Promise<void>): Promise<void> {
  const done = turns.then(move);
  turns = done.catch(() => undefined);
  return done;
}

function whileLearning(move: (lesson: string) => Promise<void> | void): Promise<void> {
  return inTurn(async () => {
    const state = useApp.getState();
    if (state.view.lesson === undefined) return;
    own ??= state;
    borrowed = state.corpus?.json;
    await move(state.view.lesson);
    borrowed = useApp.getState().corpus?.json;
  });
}

async function reopen({ corpus, view, work, project }: State) {
  if (!corpus) return;
  await openCorpus(corpus.json, {
    sample: corpus.sample,
    view: { ...view, lesson: undefined },
    work,
    project,
  });
}

const jsonOf = (corpus: Corpus) => new Blob([JSON.stringify(corpus)]);

function runEnded(): Promise<void> {
  return new Promise((resolve) => {
    if (!useApp.getState().progress) return resolve();
    const stop = useApp.subscribe(({ progress }) => {
      if (progress) return;
      stop();
      resolve();
    });
  });
}

/** Sets the explorer as a page needs it, and waits for the result. */
export async function showPage({ corpus, view }: LessonPage): Promise<void> {
  await whileLearning((lesson) => {
    const whole: View = { ...FIRST_VIEW, ...UNSET, method: 'paramor', ...view, lesson };
    if (typeof corpus !== 'string') return openCorpus(jsonOf(corpus()), { view: whole });
    const { corpus: open, work } = useApp.getState();
    const isReady =
      open?.sample === corpus && open.json !== own?.corpus?.json && Object.keys(work).length === 0;
    return isReady ? setView(whole) : openSample(corpus, whole);
  });
  await runEnded();
}

/** Changes the words under the student's feet, and keeps the view. */
export const replaceCorpus = (corpus: Corpus): Promise<void> =>
  whileLearning(() => openCorpus(jsonOf(corpus), { view: useApp.getState().view }));

/** Puts back the user's corpus, view and work. */
export function leaveLesson(): void {
  inTurn(async () => {
    const state = own;
    own = undefined;
    if (!state) return setView({ lesson: undefined });
    await reopen(state).catch((error: unknown) => {
      own = state;
      throw error;
    });
    focusTabs();
  }).catch(report);
}

// A lesson also ends by the browser's Back button, or when another corpus is opened.
useApp.subscribe(({ view, corpus }, before) => {
  const state = own;
  if (!state?.corpus || view.lesson !== undefined || before.view.lesson === undefined) return;
  if (corpus?.json === borrowed) return leaveLesson();
  own = undefined;
  if (corpus?.sample !== undefined && corpus.sample === state.corpus.sample) return;
  tell({
    kind: 'note',
    text: `The lesson has ended. Before it, you had “${state.corpus.name}” open.`,
    action: { label: 'Go back to it', run: () => void reopen(state).catch(report) },
  });
});
