import type * as SketchQueries from '../../../engine/queries/sketch.ts';
import { queriesOf } from '../../state/queries.ts';

export const sketch = queriesOf<typeof SketchQueries>('sketch');

/** How much of a stem's table is shown until the user asks for more. */
export const FIRST_EXTENT = { rows: { least: 3, most: 8 }, columns: { least: 2, most: 4 } };
