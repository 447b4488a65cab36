import type { ComponentType } from 'react';
import { VIEW_LABELS, type ViewId } from '../state/view-labels.ts';
import { LatticeView } from '../views/step-through/lattice-view.tsx';

export interface ViewEntry {
  /** The value of `view.tab`. Links and saved projects hold it, so it stays when the label changes. */
  id: string;
  label: string;
  /** The view is its file's default export, loaded when it is first shown. */
  load(): Promise<{ default: ComponentType }>;
}

export interface Place {
  label: string;
  purpose: string;
  /** The first is where the place opens. */
  views: ViewEntry[];
}

const view = (id: ViewId, load: ViewEntry['load']): ViewEntry => ({ id, label: VIEW_LABELS[id], load });

export const PLACES: Place[] = [
  {
    label: 'Lattice',
    purpose: 'See how a method searched',
    views: [
      view('paths', () => import('../views/map/map-view.tsx')),
      // The first screen, which should not wait for a second script.
      view('lattice', () => Promise.resolve({ default: LatticeView })),
      view('method', () => import('../views/how-it-works/method-view.tsx')),
    ],
  },
  {
    label: 'Grammar',
    purpose: 'Describe a language',
    views: [
      view('sketch', () => import('../views/sketch/sketch-view.tsx')),
      view('morphemes', () => import('../views/morphemes/morphemes-view.tsx')),
      view('paradigms', () => import('../views/paradigms/paradigms-view.tsx')),
      view('words', () => import('../views/words/words-view.tsx')),
      view('text', () => import('../views/texts/text-view.tsx')),
    ],
  },
  {
    label: 'Tune',
    purpose: 'Choose settings',
    views: [
      view('evaluate', () => import('../views/score/score-view.tsx')),
      view('tune', () => import('../views/sweep/sweep-view.tsx')),
      view('compare', () => import('../views/compare/compare-view.tsx')),
    ],
  },
  {
    label: 'Learn',
    purpose: 'Take or teach a lesson',
    views: [
      view('learn', () => import('../views/lessons/lessons-view.tsx')),
      view('sandbox', () => import('../views/sandbox/sandbox-view.tsx')),
      view('exercises', () => import('../views/exercises/exercises-view.tsx')),
    ],
  },
];

export const findView = (id: string): { place: Place; entry: ViewEntry } | undefined =>
  PLACES.flatMap((place) => place.views.map((entry) => ({ place, entry }))).find(
    ({ entry }) => entry.id === id,
  );

/** A project saved by a later release may name a view that this one lacks. */
export const locate = (id: string) => findView(id) ?? { place: PLACES[0], entry: PLACES[0].views[0] };
