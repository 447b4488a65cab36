import { type AnswerKey, rolesIn } from '../corpus/answer-key.ts';
import { Refusal } from '../support/refusal.ts';
import type { Metric, Predictions } from './metric.ts';
import { KEY_KINDS, metricsFor, withoutRoles } from './metrics.ts';

/** Another program's output, as the metric reads it. */
export function predictionsIn(output: AnswerKey, metric: Metric): Predictions {
  if (metric.reads === 'templates')
    throw new Refusal(`${output.name} holds ${KEY_KINDS[output.kind]}, but ${metric.name} scores templates.`);
  if (!metric.keys.includes(output.kind)) {
    const cause =
      output.kind === 'labels' && output.misspelt && metric.reads === 'analyses'
        ? `${output.misspelt}, so ${metric.name} cannot place its cuts`
        : `${output.name} holds ${KEY_KINDS[output.kind]}, but ${metric.name} scores ${metric.reads}`;
    const names = metricsFor(output).map(({ name }) => name);
    throw new Refusal(`${cause}. It can be scored by: ${names.join(', ')}.`);
  }
  if (metric.reads === 'roles') {
    const roles = new Map(rolesIn(output));
    if (roles.size === 0)
      throw new Refusal(`${withoutRoles(output, metric)}, as segment --roles prints them.`);
    return { roles: (word) => roles.get(word) };
  }
  if (output.kind === 'clusters') return { clusters: output.clusters };
  if (output.kind === 'classes') return { paradigms: output.classes.map(({ affixes }) => affixes) };
  const labels =
    output.kind === 'segmentations' && metric.keys.includes('labels') ? output.labels : undefined;
  const analyses = new Map(labels ?? output.words);
  return { analyses: (word) => analyses.get(word) };
}
