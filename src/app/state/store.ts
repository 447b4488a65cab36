import { create } from 'zustand';
import type { CorpusSummary, RunSummary } from '../../engine/run/summaries.ts';
import type { LessonPlace } from '../../formats/project/link.ts';
import type { SavedView } from '../../formats/project/view-schema.ts';
import type { Work } from '../../formats/project/work-schema.ts';
import type { Progress } from '../../support/task.ts';
import type { StandIn } from './stand-in.ts';

/** Where the user is, as plain JSON. Links, undo and saved projects are all made of this. */
export interface View extends SavedView {
  /** The lesson that drives the explorer. A new `visit` sets its page up afresh. */
  lesson?: LessonPlace & { visit?: number };
  /** A lesson lists the words uncut, where the cuts would give its answer away. */
  hidesCuts?: boolean;
  /** A lesson opens Score on “Gaming the metric”, with padding switched on. */
  showsPadding?: boolean;
}

/** What the inspector shows. */
export type Subject = NonNullable<View['subject']>;

export type { Work };

export interface OpenCorpus extends CorpusSummary {
  /** The corpus as JSON: the page never parses it, but hands it to workers and to storage. */
  json: Blob;
  /** The id of the sample that it is, if it is one. */
  sample?: string;
}

/** The project that holds the open corpus, with the view and the work. */
export interface OpenProject {
  id: string;
  name: string;
  /** From when it is saved: at once, on a change of settings or work, only once there is work, or, in a lesson, never. */
  keep: 'always' | 'changed' | 'worked' | 'never';
}

export interface Message {
  kind: 'error' | 'note';
  text: string;
  action?: { label: string; run(): void };
}

export interface State {
  view: View;
  work: Work;
  corpus?: OpenCorpus;
  project?: OpenProject;
  /** The newest finished run. It stays until the next is ready. */
  run?: RunSummary;
  standIn?: StandIn;
  /** Counts the times the engine's answers changed; 0 until there is something to show for this corpus. */
  revision: number;
  /** Set while a run is under way. */
  progress?: Progress;
  /** True when the run for the current settings was cancelled or failed. */
  halted: boolean;
  messages: Message[];
}

export const FIRST_VIEW: View = {
  tab: 'lattice',
  method: 'paramor',
  settings: {},
  side: 'suffix',
  closedOnly: false,
  whole: false,
  pinned: [],
};

export const useApp = create<State>(() => ({
  view: FIRST_VIEW,
  work: {},
  revision: 0,
  halted: false,
  messages: [],
}));

export const setView = (change: Partial<View>): void =>
  useApp.setState(({ view }) => ({ view: { ...view, ...change } }));

export const setWork = (change: Partial<Work>): void =>
  useApp.setState(({ work }) => ({ work: { ...work, ...change } }));

export const onNewCorpus = (listener: () => void): void =>
  void useApp.subscribe((state, before) => state.corpus?.json !== before.corpus?.json && listener());
