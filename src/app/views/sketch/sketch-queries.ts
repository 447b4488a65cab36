import type * as SketchQueries from '../../../engine/queries/sketch.ts';
import { queriesOf } from '../../state/queries.ts';

export const sketch = queriesOf<typeof SketchQueries>('sketch');
