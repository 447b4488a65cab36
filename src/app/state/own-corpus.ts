import type { View } from './store.ts';

/** A user's own corpus opens on Grammar's first view, under the one method that needs no thresholds fitted to it. */
export const OWN_CORPUS_VIEW: Partial<View> = { tab: 'sketch', method: 'auto', side: 'suffix' };
