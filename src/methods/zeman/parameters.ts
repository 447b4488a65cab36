import { DIRECTION, type SettingsOf } from '../parameters.ts';

export const parameters = [
  {
    kind: 'switch',
    name: 'few-stems-filter',
    label: 'Too few stems',
    help: 'Drop paradigms with more affixes than stems.',
    term: 'more suffixes than stems (§2.1.1)',
    default: true,
  },
  {
    kind: 'switch',
    name: 'border-letter-filter',
    label: 'Border letter',
    help: 'Drop paradigms whose affixes all have the same letter next to the stem.',
    term: 'uniform letter on the stem-suffix border (§2.1.2)',
    default: true,
  },
  {
    kind: 'switch',
    name: 'merge-subsets',
    label: 'Merge subsets',
    help: 'Merge a paradigm into the nearest one that has all its affixes, if there is just one.',
    term: 'subsets of paradigms (§2.1.3)',
    default: true,
  },
  {
    kind: 'switch',
    name: 'single-affix-filter',
    label: 'Single affix',
    help: 'Drop paradigms of one affix.',
    term: 'single suffix (§2.1.4)',
    default: true,
  },
  {
    kind: 'choice',
    name: 'first-analysis',
    label: 'First analysis',
    help: 'Which of a word’s analyses comes first, and so decides its cluster. The commonest affix is often none at all.',
    default: 'commonest-affix',
    choices: [
      { value: 'commonest-affix', label: 'Commonest affix' },
      { value: 'shortest-stem', label: 'Shortest stem' },
    ],
  },
  DIRECTION,
] as const;

export type ZemanSettings = SettingsOf<typeof parameters>;
