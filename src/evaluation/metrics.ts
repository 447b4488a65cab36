import type { AnswerKey } from '../corpus/answer-key.ts';
import { Refusal } from '../support/refusal.ts';
import type { Metric } from './metric.ts';

/** In the order in which they are offered. Retrieval needs documents instead of a key, and stands apart. */
export const METRICS: readonly Metric[] = [
  {
    name: 'paradigms',
    label: 'Paradigms',
    summary: 'Counts the suffixes found in paradigms that lie wholly within an inflection class of the key.',
    reads: 'paradigms',
    keys: ['classes'],
    items: 'suffixes',
    load: () => import('./paradigms.ts'),
  },
  {
    name: 'bpr',
    label: 'Boundaries',
    summary: 'Compares the places where each word is cut, and averages over words.',
    reads: 'analyses',
    keys: ['segmentations'],
    items: 'words',
    load: () => import('./bpr.ts'),
  },
  {
    name: 'emma',
    label: 'EMMA',
    summary: 'Matches morphs one to one with the labels of the key, then compares each word’s analyses.',
    reads: 'analyses',
    keys: ['segmentations', 'labels'],
    items: 'words',
    load: () => import('./emma.ts'),
  },
  {
    name: 'morpho-challenge',
    label: 'Morpho Challenge',
    summary: 'Draws pairs of words that share a morpheme on one side, and checks that they do on the other.',
    reads: 'analyses',
    keys: ['segmentations', 'labels'],
    items: 'words',
    load: () => import('./morpho-challenge.ts'),
  },
  {
    name: 'stems',
    label: 'Stems',
    summary: 'Counts the words whose stem starts and ends where it does in the key.',
    reads: 'roles',
    keys: ['segmentations'],
    needsRoles: true,
    items: 'words',
    load: () => import('./stems.ts'),
  },
  {
    name: 'order',
    label: 'Order of affixes',
    summary:
      'Counts the key’s neighbouring affixes that the templates allow in that order, less those allowed swapped.',
    reads: 'templates',
    keys: ['segmentations'],
    needsRoles: true,
    items: 'words',
    load: () => import('./order.ts'),
  },
  {
    name: 'best-match',
    label: 'Best match',
    summary: 'Matches clusters one to one with those of the key, and counts the words they share.',
    reads: 'clusters',
    keys: ['clusters'],
    items: 'clusters',
    load: () => import('./best-match.ts'),
  },
  {
    name: 'conflation',
    label: 'Conflation',
    summary: 'For each word that was put with another, compares its cluster with its cluster in the key.',
    reads: 'clusters',
    keys: ['clusters'],
    items: 'clusters',
    load: () => import('./conflation.ts'),
  },
];

export const KEY_KINDS: Record<AnswerKey['kind'], string> = {
  segmentations: 'segmentations',
  labels: 'morpheme labels',
  clusters: 'word clusters',
  classes: 'inflection classes',
};

const namesOf = (metrics: readonly Metric[]) => metrics.map(({ name }) => name).join(', ');

export const metricsFor = (key: Pick<AnswerKey, 'kind'> & { roles?: unknown }): Metric[] =>
  METRICS.filter(({ keys, needsRoles }) => keys.includes(key.kind) && (!needsRoles || key.roles));

export function metricNamed(name: string): Metric {
  const metric = METRICS.find((candidate) => candidate.name === name);
  if (metric) return metric;
  if (name === 'retrieval')
    throw new Refusal('Retrieval takes documents, not a key: run "morphlattice retrieval".');
  throw new Refusal(`There is no metric "${name}". Choose one of: ${namesOf(METRICS)}.`);
}

export const withoutRoles = (key: AnswerKey, metric: Metric): string =>
  `${key.name} has no roles, but ${metric.name} needs morphs written as un/PRE lock/STM ed/SUF`;

/** The metric of that name, if the key supports it. With no name, the first that it supports. */
export function metricFor(key: AnswerKey, name?: string): Metric {
  const metric = name === undefined ? metricsFor(key)[0] : metricNamed(name);
  if (metricsFor(key).includes(metric)) return metric;
  const cause = metric.keys.includes(key.kind)
    ? withoutRoles(key, metric)
    : key.kind === 'labels' && key.misspelt && metric.keys.includes('segmentations')
      ? `${key.misspelt}, so ${metric.name} cannot place its cuts`
      : `${key.name} holds ${KEY_KINDS[key.kind]}, but ${metric.name} needs ${metric.keys.map((kind) => KEY_KINDS[kind]).join(' or ')}`;
  throw new Refusal(`${cause}. This key supports: ${namesOf(metricsFor(key))}.`);
}
