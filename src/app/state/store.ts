import { create } from 'zustand';
import type { Direction } from '../../corpus/vocabulary.ts';
import type { PathChoice } from '../../engine/queries/paths.ts';
import type { AffixSet, CorpusSummary, RunSummary } from '../../engine/run/summaries.ts';
import type { Work } from '../../formats/project/work-schema.ts';
import type { Settings } from '../../methods/parameters.ts';
import type { Progress } from '../../support/task.ts';

/** What the inspector shows. */
export type Subject =
  | { kind: 'word'; text: string }
  | { kind: 'stem' | 'affix'; text: string; direction: Direction }
  | ({ kind: 'cic' | 'paradigm' } & AffixSet)
  | ({ kind: 'link'; added: string } & AffixSet);

/** Where the user is, as plain JSON. Links, undo and saved projects are all made of this. */
export interface View {
  tab: string;
  method: string;
  /** By method, so that each keeps its own. Those left out have their defaults. */
  settings: Partial<Record<string, Settings>>;
  /** Which lattice is shown. */
  side: Direction;
  /** Undefined lets the engine choose a telling path; null draws none. */
  path?: PathChoice | null;
  /** Undefined is the step at which the search ends. */
  step?: number;
  /** Undefined follows the path. */
  focus?: string[];
  /** Undefined follows the focus. */
  subject?: Subject;
  /** The paradigm whose table the Paradigms view shows instead of its list. */
  table?: AffixSet;
  /** What the Text view shows: a word's concordance, or else the text from this passage on. */
  reading?: { word?: string; passage?: number };
  /** While a lesson drives the explorer, nothing is saved or recorded for undo. */
  lesson?: string;
  /** A lesson lists the words uncut, where the cuts would give its answer away. */
  hidesCuts?: boolean;
  closedOnly: boolean;
  whole: boolean;
  pinned: string[];
}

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
  /** Undefined is the name of the corpus. */
  name?: string;
  /** The stored revision from which it was opened. */
  revision?: number;
  /** From when it is saved: at once, on a change of settings or work, or only once there is work. */
  keep: 'always' | 'changed' | 'worked';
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
