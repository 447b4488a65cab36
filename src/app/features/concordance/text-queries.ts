import type * as ConcordanceQueries from '../../../engine/queries/concordance.ts';
import type * as TextQueries from '../../../engine/queries/text.ts';
import { queriesOf } from '../../state/queries.ts';
import { setView, type View } from '../../state/store.ts';

export const text = queriesOf<typeof TextQueries>('text');
export const concordance = queriesOf<typeof ConcordanceQueries>('concordance');

export const showText = (reading: View['reading']): void => setView({ tab: 'text', reading });
