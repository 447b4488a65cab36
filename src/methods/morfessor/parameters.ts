import type { SettingsOf } from '../parameters.ts';

export const morfessorParameters = [
  {
    kind: 'number',
    name: 'corpus-weight',
    label: 'Corpus weight',
    help: 'Higher values give longer morphs, and so fewer cuts.',
    term: 'α',
    default: 1,
    min: 0.01,
    max: 10,
    step: 0.01,
    logarithmic: true,
  },
  {
    kind: 'choice',
    name: 'word-counts',
    label: 'Word counts',
    help: 'How much a frequent word weighs. Frequent words that weigh more are cut less.',
    term: 'dampening',
    default: 'once',
    choices: [
      { value: 'once', label: 'Each word once' },
      { value: 'log', label: 'Logarithm of its count' },
      { value: 'raw', label: 'Its count' },
    ],
  },
  {
    kind: 'number',
    name: 'seed',
    label: 'Random seed',
    help: 'Decides the order in which words are visited.',
    default: 1,
    min: 1,
    max: 100,
    step: 1,
    advanced: true,
  },
] as const;

export type MorfessorSettings = SettingsOf<typeof morfessorParameters>;
