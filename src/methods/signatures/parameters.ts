import { DIRECTION, type SettingsOf } from '../parameters.ts';

export const parameters = [
  {
    kind: 'number',
    name: 'shortest-stem',
    label: 'Shortest stem',
    help: 'Fewest letters in a stem.',
    default: 4,
    min: 1,
    max: 10,
    step: 1,
  },
  {
    kind: 'number',
    name: 'longest-affix',
    label: 'Longest affix',
    help: 'Most letters in an affix.',
    default: 4,
    min: 1,
    max: 10,
    step: 1,
  },
  {
    kind: 'number',
    name: 'fewest-stems',
    label: 'Fewest stems',
    help: 'How many stems must take exactly the same affixes.',
    default: 5,
    min: 1,
    max: 100,
    step: 1,
  },
  DIRECTION,
] as const;

export type SignatureSettings = SettingsOf<typeof parameters>;
