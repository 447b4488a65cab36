import type * as ScoreQueries from '../../../engine/queries/scores.ts';
import type { Metric } from '../../../evaluation/metric.ts';
import { queriesOf } from '../../state/queries.ts';

export const scoreQueries = queriesOf<typeof ScoreQueries>('scores');

/** What each part of the Evaluate view is given. */
export interface Assessed {
  assessment: ScoreQueries.Assessment;
  metric: Metric;
}
