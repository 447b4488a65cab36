import { create } from 'zustand';
import { rememberProject } from './last-project.ts';
import { onProjectEvent, type Project, type SavingStatus } from './project.ts';
import { type State, useApp } from './store.ts';

interface Saving {
  /** Of the open project. */
  status: SavingStatus;
  /** Counts changes to the list of projects, in any tab. */
  changes: number;
}

export const useSaving = create<Saving>(() => ({ status: 'untouched', changes: 0 }));

/** Every project that this tab has opened. Those that storage refused are nowhere else. */
const held = new Map<string, Project>();
let current: Project | undefined;

export const heldProjects = (): Project[] => [...held.values()];
export const heldProject = (id: string): Project | undefined => held.get(id);
export const currentProject = (): Project | undefined => current;
export const release = (id: string): void => void held.delete(id);

/** Makes it the owner of its id. A lesson's corpus is not held, as nobody comes back to it. */
export function hold(project: Project): void {
  if (project.details.keep !== 'never') held.set(project.details.id, project);
}

/** Tells the page how the open project stands. */
export function showDetails(): void {
  if (!current) return;
  const { status, details } = current;
  const { id, name, keep } = details;
  const shown = useApp.getState().project;
  if (shown?.id !== id || shown.name !== name) useApp.setState({ project: { id, name, keep } });
  if (status === 'saved') rememberProject(id);
  useSaving.setState({ status });
}

/** The only way onto the screen. From here on, the page's view and work are this project's. */
export function makeCurrent(project: Project, state: Partial<State>): void {
  const { id, name, keep } = project.details;
  const { view, work } = project.contents;
  current = project;
  project.isStopped = false;
  hold(project);
  useApp.setState({ project: { id, name, keep }, view, work, ...state });
  showDetails();
  void project.save();
}

useApp.subscribe(({ corpus, view, work }) => {
  if (!current || !corpus) return;
  const { sample, types, json } = corpus;
  current.details = { ...current.details, sample, types };
  // A lesson starts over the user's project, which should come back without it.
  current.update({ json, work, view: view.lesson === undefined ? view : current.contents.view });
});

onProjectEvent((project, event) => {
  if (event.kind === 'conflict') {
    if (held.get(event.id) === project) release(event.id);
    hold(project);
  }
  if (project === current) showDetails();
});
