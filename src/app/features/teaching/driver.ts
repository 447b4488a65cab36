import type { Corpus } from '../../../corpus/corpus.ts';
import type { LessonPlace } from '../../../formats/project/link.ts';
import { openCorpus, openSample } from '../../state/corpus.ts';
import { currentProject } from '../../state/held-projects.ts';
import { report, tell } from '../../state/messages.ts';
import type { Project } from '../../state/project.ts';
import { FIRST_SAMPLE } from '../../state/samples.ts';
import { FIRST_VIEW, setView, useApp, type View } from '../../state/store.ts';
import { openListed, openProject } from '../project/projects.ts';
import { focusTabs } from './focus-tabs.ts';
import type { LessonPage } from './lesson.ts';

/** The project that the user had open before the first lesson. */
let own: Project | undefined;
let turns: Promise<unknown> = Promise.resolve();

/** One move at a time, so that a slow sample cannot land on top of a later one or of the user's corpus. */
function inTurn(move: () => Promise<void>): Promise<void> {
  const done = turns.then(move);
  turns = done.catch(() => undefined);
  return done;
}

const isLessonCorpus = () => currentProject()?.details.keep === 'never';

function whileLearning(move: (lesson: LessonPlace) => Promise<void> | void): Promise<void> {
  return inTurn(async () => {
    const { lesson } = useApp.getState().view;
    if (lesson === undefined) return;
    if (!isLessonCorpus()) own = currentProject();
    await move(lesson);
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
    const whole: View = { ...FIRST_VIEW, method: 'paramor', ...view, lesson };
    if (typeof corpus !== 'string') return openCorpus(jsonOf(corpus(lesson.words)), { view: whole });
    const { corpus: open, work } = useApp.getState();
    const isReady = open?.sample === corpus && isLessonCorpus() && Object.keys(work).length === 0;
    return isReady ? useApp.setState({ view: whole }) : openSample(corpus, whole);
  });
  await runEnded();
}

/** Changes the words under the student's feet, and keeps the view. */
export const replaceCorpus = (corpus: Corpus): Promise<void> =>
  whileLearning(() => openCorpus(jsonOf(corpus), { view: useApp.getState().view }));

/** Goes back to the user's project, as it now is. */
export function leaveLesson(): void {
  inTurn(async () => {
    if (!isLessonCorpus()) setView({ lesson: undefined });
    else if (!own || !(await openProject(own.details.id))) await openSample(FIRST_SAMPLE);
    focusTabs();
  }).catch(report);
}

/** For a link that leads nowhere. Going back to the user's project clears the messages, so this one comes after. */
export function refuse(tab: string, text: string): void {
  void leaveFor(tab).then(() => tell({ kind: 'error', text }));
}

export function leaveFor(tab: string): Promise<void> {
  leaveLesson();
  return inTurn(async () => {
    setView({ tab });
  });
}

// A lesson also ends by the browser's Back button, or when another corpus is opened.
useApp.subscribe(({ view, corpus, project }, before) => {
  if (before.project?.keep !== 'never' || before.view.lesson === undefined || view.lesson !== undefined)
    return;
  if (project?.keep === 'never') return leaveLesson();
  const left = own;
  if (!left || left.details.id === project?.id) return;
  if (corpus?.sample !== undefined && corpus.sample === left.details.sample) return;
  tell({
    kind: 'note',
    text: `The lesson has ended. Before it, you had “${left.details.name}” open.`,
    action: { label: 'Go back to it', run: () => void openListed(left.details).catch(report) },
  });
});
