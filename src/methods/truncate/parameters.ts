import { DIRECTION, type SettingsOf } from '../parameters.ts';

export const parameters = [
  {
    kind: 'number',
    name: 'stem-length',
    label: 'Stem length',
    help: 'How many letters of each word are its stem.',
    term: 'k',
    default: 5,
    min: 1,
    max: 20,
    step: 1,
  },
  DIRECTION,
] as const;

export type TruncateSettings = SettingsOf<typeof parameters>;
