import { parseAffixes } from '../../../lattice/notation.ts';
import type { View } from '../../state/store.ts';

/** The vocabulary of Figure 1 in Monson (2004). */
export const BLAME = 'blame blames blamed roams roamed roaming solve solves solving';

/** A method whose lattice has every word, however short, with no search path drawn over it. */
export const TOY: Partial<View> = {
  method: 'vertical',
  settings: { vertical: { 'l1-size': 1 } },
  path: null,
};

/** The lattice around one CIC. */
export const around = (name: string): Partial<View> => ({
  tab: 'lattice',
  path: null,
  focus: parseAffixes(name),
  subject: undefined,
});

/** The corpus as a method meets it. */
export const BARE_WORDS: Partial<View> = { tab: 'words', hidesCuts: true };
