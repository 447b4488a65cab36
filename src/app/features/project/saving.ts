import { create } from 'zustand';

interface Saving {
  /** Of the open project. `untouched` has nothing to save yet. */
  status: 'untouched' | 'saving' | 'saved' | 'failed';
  /** Counts changes to the list of projects, in any tab. */
  changes: number;
}

export const useSaving = create<Saving>(() => ({ status: 'untouched', changes: 0 }));
