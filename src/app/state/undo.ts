import { create } from 'zustand';
import { methodNamed } from '../../methods/methods.ts';
import { adoptSettings } from './actions.ts';
import { currentProject } from './held-projects.ts';
import { report } from './messages.ts';
import { replaceProjectCorpus } from './opening.ts';
import type { Project } from './project.ts';
import { type OpenCorpus, setView, setWork, type State, useApp, type View, type Work } from './store.ts';

const STEPS_KEPT = 500;
const TYPED_IN = 'textarea, input:is([type=text], [type=search], :not([type]))';
const CONTINUOUS = `${TYPED_IN}, input:is([type=range], [type=number])`;

type Snapshot = Pick<View, 'method' | 'settings'> & Pick<Work, 'decisions'>;

/** What to go back to. `label` completes "Undo …". A change of corpus changes nothing else. */
type Step = { label: string } & (Snapshot | { corpus: OpenCorpus; left: OpenCorpus });

export const useUndo = create<{ past: Step[]; future: Step[] }>(() => ({ past: [], future: [] }));

/** A drag of a slider, or typing in a field: however many changes it makes, they are one step. */
let gesture: { field: Element; label?: string } | undefined;
let decisionLabel = 'a decision';
let isRestoring = false;

const snapshotOf = ({ view: { method, settings }, work: { decisions } }: State): Snapshot => ({
  method,
  settings,
  decisions,
});

function labelOf(before: Snapshot, now: Snapshot): string | undefined {
  if (before.decisions !== now.decisions) return decisionLabel;
  if (before.method !== now.method) return 'the change of method';
  const valueOf = ({ method, settings }: Snapshot, name: string) => settings[method]?.[name];
  const changed = methodNamed(now.method).parameters.filter(
    ({ name, default: usual }) => (valueOf(before, name) ?? usual) !== (valueOf(now, name) ?? usual),
  );
  if (changed.length === 0) return undefined;
  return changed.length === 1 ? `the change of “${changed[0].label}”` : 'the change of settings';
}

export function setDecisions(decisions: Work['decisions'], label: string): void {
  decisionLabel = label;
  setWork({ decisions });
}

const record = (step: Step) =>
  useUndo.setState(({ past }) => ({ past: [...past.slice(1 - STEPS_KEPT), step], future: [] }));

/** `make` gives the new corpus as JSON. It is no longer a sample, so that no link quotes the user's words. */
export async function changeCorpus(label: string, make: () => Promise<Blob>): Promise<void> {
  const [corpus, left] = await replaceProjectCorpus(async () => ({ json: await make() }));
  if (useApp.getState().project?.keep !== 'never') record({ label, corpus, left });
}

function travel(from: 'past' | 'future', to: 'past' | 'future') {
  const stacks = useUndo.getState();
  const step = stacks[from].at(-1);
  if (!step || useApp.getState().view.lesson !== undefined) return;
  const { label } = step;
  const back = 'corpus' in step ? { corpus: step.left, left: step.corpus } : snapshotOf(useApp.getState());
  useUndo.setState({ [from]: stacks[from].slice(0, -1), [to]: [...stacks[to], { ...back, label }] });
  gesture = undefined;
  if ('corpus' in step) return void replaceProjectCorpus(() => Promise.resolve(step.corpus)).catch(report);
  isRestoring = true;
  adoptSettings(step.method, step.settings[step.method] ?? {});
  setView({ settings: step.settings });
  setWork({ decisions: step.decisions });
  isRestoring = false;
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

function onKeyDown(event: KeyboardEvent) {
  const key = event.key.toLowerCase();
  if (key === 'enter') gesture = undefined;
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  // A text field has an undo of its own.
  if (event.target instanceof Element && event.target.matches(TYPED_IN)) return;
  // What would be undone is behind the dialog, where the user cannot see it.
  if (document.querySelector('dialog[open]')) return;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)();
}

export function startUndo(): void {
  let recordedFor: Project | undefined;
  useApp.subscribe((state, before) => {
    if (isRestoring || state.project?.keep === 'never') return;
    if (state.corpus !== before.corpus) {
      // After a lesson the same project comes back, and its steps still hold.
      if (currentProject() !== recordedFor) useUndo.setState({ past: [], future: [] });
      recordedFor = currentProject();
      return;
    }
    if (state.view === before.view && state.work === before.work) return;
    const label = labelOf(snapshotOf(before), snapshotOf(state));
    if (label === undefined || label === gesture?.label) return;
    if (gesture) gesture.label = label;
    record({ ...snapshotOf(before), label });
  });

  const capture = { capture: true };
  function onInput({ target }: Event) {
    if (target === gesture?.field) return;
    gesture = target instanceof Element && target.matches(CONTINUOUS) ? { field: target } : undefined;
  }
  addEventListener('input', onInput, capture);
  const endGesture = () => (gesture = undefined);
  addEventListener('pointerdown', endGesture, capture);
  addEventListener('popstate', endGesture);
  // A press on a slider moves it before the field that had the focus loses it.
  addEventListener('focusout', ({ target }) => target === gesture?.field && endGesture());
  addEventListener('keydown', onKeyDown);
}
