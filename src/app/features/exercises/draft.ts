import * as v from 'valibot';
import { create } from 'zustand';
import { type Exercise, exerciseSchema } from '../../../formats/project/exercise.ts';
import { mendView } from '../../../formats/project/mend-settings.ts';
import { FIRST_VIEW, type View } from '../../state/store.ts';

const KEY = 'morphlattice.exercise-draft';

export const BLANK: Exercise = {
  title: '',
  introduction: '',
  words: '',
  // Most methods find nothing in a few words, and this one has all of them in its lattice.
  view: {
    ...FIRST_VIEW,
    ...{ method: 'vertical', settings: { vertical: { 'l1-size': 1 } } },
    ...{ path: null, whole: true, closedOnly: true },
  },
  questions: [{ question: '', answer: '' }],
};

function stored(): Exercise {
  try {
    const draft = v.parse(exerciseSchema, JSON.parse(localStorage.getItem(KEY) ?? ''));
    return { ...draft, view: mendView(draft.view, []) };
  } catch {
    return BLANK;
  }
}

interface Drafting {
  /** The exercise that the teacher is writing. */
  draft: Exercise;
  /** The one that it took the place of. */
  replaced?: Exercise;
  isUnsaved?: boolean;
}

export const useDraft = create<Drafting>(() => ({ draft: stored() }));

export function editDraft(change: Partial<Exercise>): void {
  const draft = { ...useDraft.getState().draft, ...change };
  try {
    localStorage.setItem(KEY, JSON.stringify(draft));
    useDraft.setState({ draft, isUnsaved: false });
  } catch {
    useDraft.setState({ draft, isUnsaved: true });
  }
}

export function replaceDraft(next: Exercise): void {
  const { draft } = useDraft.getState();
  if (JSON.stringify(draft) !== JSON.stringify(BLANK)) useDraft.setState({ replaced: draft });
  editDraft({ sample: undefined, ...next });
}

/** What an exercise can hold of the explorer's view. */
export const startingViewOf = (view: View): Exercise['view'] => v.parse(exerciseSchema.entries.view, view);

// Otherwise the next key pressed here would overwrite what was written in another tab.
addEventListener('storage', ({ key }) => key === KEY && useDraft.setState({ draft: stored() }));
