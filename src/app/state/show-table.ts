import type { AffixSet } from '../../engine/run/summaries.ts';
import { setView } from './store.ts';

/** Closes the inspector, to give the table the room. */
export const showTable = ({ affixes, direction }: AffixSet): void =>
  setView({ tab: 'paradigms', table: { affixes, direction }, subject: undefined });
