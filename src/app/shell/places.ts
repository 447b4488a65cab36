import { type ComponentType, lazy } from 'react';
import { LatticeView } from '../views/step-through/lattice-view.tsx';

export interface ViewEntry {
  /** The value of `view.tab`. Links and saved projects hold it, so it stays when the label changes. */
  id: string;
  label: string;
  View: ComponentType;
}

export interface Place {
  label: string;
  purpose: string;
  /** The first is where the place opens. */
  views: ViewEntry[];
}

/** The view is its file's default export, loaded when it is first shown. */
const view = (id: string, label: string, load: () => Promise<{ default: ComponentType }>): ViewEntry => ({
  id,
  label,
  View: lazy(load),
});

export const PLACES: Place[] = [
  {
    label: 'Lattice',
    purpose: 'See how a method searched',
    views: [
      view('paths', 'Map', () => import('../views/map/map-view.tsx')),
      // The first screen, which should not wait for a second script.
      { id: 'lattice', label: 'Step through', View: LatticeView },
      view('method', 'How it works', () => import('../views/how-it-works/method-view.tsx')),
    ],
  },
  {
    label: 'Grammar',
    purpose: 'Describe a language',
    views: [
      view('sketch', 'Sketch', () => import('../views/sketch/sketch-view.tsx')),
      view('morphemes', 'Morphemes', () => import('../views/morphemes/morphemes-view.tsx')),
      view('paradigms', 'Paradigms', () => import('../views/paradigms/paradigms-view.tsx')),
      view('words', 'Words', () => import('../views/words/words-view.tsx')),
      view('text', 'Texts', () => import('../views/texts/text-view.tsx')),
    ],
  },
  {
    label: 'Tune',
    purpose: 'Choose settings',
    views: [
      view('evaluate', 'Score', () => import('../views/score/score-view.tsx')),
      view('tune', 'Sweep', () => import('../views/sweep/sweep-view.tsx')),
      view('compare', 'Compare', () => import('../views/compare/compare-view.tsx')),
    ],
  },
  {
    label: 'Learn',
    purpose: 'Take or teach a lesson',
    views: [
      view('learn', 'Lessons', () => import('../views/lessons/lessons-view.tsx')),
      view('sandbox', 'Sandbox', () => import('../views/sandbox/sandbox-view.tsx')),
    ],
  },
];

export const findView = (id: string): { place: Place; entry: ViewEntry } | undefined =>
  PLACES.flatMap((place) => place.views.map((entry) => ({ place, entry }))).find(
    ({ entry }) => entry.id === id,
  );

/** A project saved by a later release may name a view that this one lacks. */
export const locate = (id: string) => findView(id) ?? { place: PLACES[0], entry: PLACES[0].views[0] };
