import { sidedTerms, type SidedTerms } from '../../methods/sided-terms.ts';
import { useApp } from '../state/store.ts';

/** For the side that is in view. */
export const useSidedTerms = (): SidedTerms => sidedTerms(useApp(({ view }) => view.side));
