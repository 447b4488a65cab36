import { DIRECTION, type SettingsOf } from '../parameters.ts';

const SCOPES = [
  { value: 'global', label: 'The whole corpus' },
  { value: 'document', label: 'Each document' },
] as const;

export const parameters = [
  {
    kind: 'choice',
    name: 'candidates',
    label: 'Find affixes in',
    help: 'Whether stems and affixes are counted in one trie, or in one for each document.',
    term: 'CandGen-G, CandGen-D',
    default: 'global',
    choices: SCOPES,
  },
  {
    kind: 'choice',
    name: 'clustering',
    label: 'Relate words in',
    help: 'Whether two words must meet in a document to be related.',
    term: 'Clust-G, Clust-D',
    default: 'document',
    choices: SCOPES,
  },
  {
    kind: 'number',
    name: 'significance',
    label: 'Significance',
    help: 'The p-value that a pair of affixes must be below.',
    term: 'p',
    default: 0.05,
    min: 0.001,
    max: 1,
    step: 0.001,
    logarithmic: true,
  },
  {
    kind: 'number',
    name: 'smallest-cell',
    label: 'Smallest cell',
    help: 'Least count in each cell of a pair’s table.',
    term: 'lower bound on observed counts',
    default: 6,
    min: 0,
    max: 50,
    step: 1,
  },
  {
    kind: 'switch',
    name: 'merge-sets',
    label: 'Merge overlapping sets',
    help: 'Join conflation sets that share a word, so that each word is in one cluster. The paper leaves them overlapping.',
    default: false,
  },
  DIRECTION,
  {
    kind: 'number',
    name: 'group-budget',
    label: 'Group budget',
    help: 'Most steps spent on finding and applying affix groups.',
    default: 50_000,
    min: 100,
    max: 250_000,
    step: 1,
    logarithmic: true,
    advanced: true,
  },
] as const;

export type MoonSettings = SettingsOf<typeof parameters>;
