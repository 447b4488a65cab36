import { writeLink } from '../../../formats/project/link.ts';
import { useSaving } from '../../state/held-projects.ts';
import { type OpenProject, type State, useApp, type View } from '../../state/store.ts';

/** Browsers refuse to change the address more than a few times a second. */
const PAUSE_MS = 350;

/** Kept with each step of the browser's history. Unlike the address it is never shared, so it may hold words. */
export interface Entry {
  project: OpenProject;
  sample?: string;
  view: View;
}

export function currentEntry(): Entry | undefined {
  const state = history.state as Partial<Entry> | null;
  return state?.project && state.view ? (state as Entry) : undefined;
}

/** For another person: it leaves out the project, which only this browser has. */
export function shareableLink({ corpus, view }: State): string {
  return new URL(`#${writeLink({ sample: corpus?.sample, lesson: view.lesson }, view)}`, location.href).href;
}

const differs = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

/** Names what changed. A run of steps, or of moves of one slider, is one entry, and a lesson is one too. */
function changeOf({ project, view: before }: Entry, { project: next, view }: Entry, isSameCorpus: boolean) {
  const { lesson } = view;
  if (lesson)
    return lesson.id === before.lesson?.id && lesson.exercise === before.lesson.exercise
      ? undefined
      : 'place';
  if (project.id !== next.id && !isSameCorpus) return 'place';
  const parts = ['lesson', 'tab', 'method', 'side', 'path', 'table', 'reading'] as const;
  if (parts.some((part) => differs(before[part], view[part]))) return 'place';
  if (before.step !== view.step) return 'step';
  if (differs(before.focus, view.focus) || differs(before.subject, view.subject)) return 'place';
  const [old, own] = [before.settings[view.method], view.settings[view.method]];
  const names = Object.keys({ ...old, ...own }).filter((name) => old?.[name] !== own?.[name]);
  return names.length > 0 ? `settings ${names.join()}` : undefined;
}

let lastChange: string | undefined;
let lastCorpus: State['corpus'];
let lastWrite = -Infinity;
let timer: number | undefined;
let following = 0;
let turn = Promise.resolve();

function record(mayAdd = true) {
  const { corpus, project, view } = useApp.getState();
  clearTimeout(timer);
  if (!corpus || !project || following > 0) return;
  const entry: Entry = { project, sample: corpus.sample, view };
  const before = currentEntry();
  const change = before && mayAdd ? changeOf(before, entry, corpus === lastCorpus) : undefined;
  const isNew = change === 'place' || (change !== undefined && change !== lastChange);
  const wait = lastWrite + PAUSE_MS - performance.now();
  if (!isNew && change !== undefined && wait > 0) return void (timer = window.setTimeout(record, wait));

  const isKept = useSaving.getState().status !== 'untouched' || corpus.sample === undefined;
  const target = { sample: corpus.sample, project: isKept ? project.id : undefined, lesson: view.lesson };
  const address = `#${writeLink(target, view)}`;
  if (!isNew && address === location.hash && !differs(before, entry)) return;
  try {
    history[isNew ? 'pushState' : 'replaceState'](entry, '', address);
  } catch {
    return void (timer = window.setTimeout(record, 10 * PAUSE_MS));
  }
  [lastChange, lastCorpus, lastWrite] = [change ?? lastChange, corpus, performance.now()];
}

/** While the page catches up with the address, the address does not follow the page. Calls take turns. */
export async function whileFollowing(follow: () => Promise<void>): Promise<void> {
  following++;
  clearTimeout(timer);
  try {
    await (turn = turn.then(follow, follow));
  } finally {
    following--;
    lastChange = undefined;
    record(false);
  }
}

export function startRecording(): void {
  // After the event, as one click may change the view in several steps.
  const recordSoon = () => queueMicrotask(record);
  useApp.subscribe(
    (state, before) => (state.view !== before.view || state.project !== before.project) && recordSoon(),
  );
  useSaving.subscribe(
    (now, before) => before.status === 'untouched' && now.status !== before.status && recordSoon(),
  );
  addEventListener('beforeunload', () => record());
  record(false);
}
