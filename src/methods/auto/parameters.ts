import type { SettingsOf } from '../parameters.ts';

export const parameters = [
  {
    kind: 'number',
    name: 'confidence',
    label: 'Confidence needed',
    help: 'Lower it to find more of the cuts (recall), raise it to keep only the surest (precision).',
    default: 0.5,
    min: 0.01,
    max: 0.99,
    step: 0.01,
  },
] as const;

export type AutoSettings = SettingsOf<typeof parameters>;
