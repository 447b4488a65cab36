import type { SettingsOf } from '../parameters.ts';

export const parameters = [
  {
    kind: 'number',
    name: 'sweeps',
    label: 'Sweeps',
    help: 'How many times each word is analysed anew. More sweeps take longer, and let the analyses settle.',
    term: 'iterations',
    default: 80,
    min: 1,
    max: 500,
    step: 1,
    logarithmic: true,
  },
  {
    kind: 'number',
    name: 'vocabulary-size',
    label: 'Vocabulary size',
    help: 'Learn from this many of the most frequent words, or fewer if they are very long. Every word is still analysed.',
    default: 15_000,
    min: 100,
    max: 100_000,
    step: 1,
    logarithmic: true,
  },
  {
    kind: 'number',
    name: 'seed',
    label: 'Random seed',
    help: 'Another seed gives another, equally valid, result. Trust what several seeds agree on.',
    default: 1,
    min: 1,
    max: 100,
    step: 1,
  },
] as const;

export type AdaptorSettings = SettingsOf<typeof parameters>;
