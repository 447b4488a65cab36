import { DIRECTION, type SettingsOf } from '../parameters.ts';

export const parameters = [
  {
    kind: 'number',
    name: 'successor-variety',
    label: 'Successor variety',
    help: 'Fewest different letters that can continue the stem.',
    term: 'successor count',
    default: 2,
    min: 1,
    max: 30,
    step: 1,
  },
  {
    kind: 'number',
    name: 'predecessor-variety',
    label: 'Predecessor variety',
    help: 'Fewest different letters that the affix can attach to.',
    term: 'predecessor count',
    default: 5,
    min: 1,
    max: 30,
    step: 1,
  },
  {
    kind: 'number',
    name: 'successor-entropy',
    label: 'Successor entropy',
    help: 'Least uncertainty, in bits, about the letter that continues the stem.',
    default: 0,
    min: 0,
    max: 5,
    step: 0.05,
  },
  {
    kind: 'number',
    name: 'predecessor-entropy',
    label: 'Predecessor entropy',
    help: 'Least uncertainty, in bits, about the letter that the affix attaches to.',
    default: 0,
    min: 0,
    max: 5,
    step: 0.05,
  },
  {
    kind: 'choice',
    name: 'peak',
    label: 'Cut only at a peak of',
    help: 'A measure that must be no lower at a cut than on either side of it.',
    default: 'none',
    choices: [
      { value: 'none', label: 'Nothing' },
      { value: 'successor-variety', label: 'Successor variety' },
      { value: 'predecessor-variety', label: 'Predecessor variety' },
      { value: 'successor-entropy', label: 'Successor entropy' },
      { value: 'predecessor-entropy', label: 'Predecessor entropy' },
    ],
  },
  DIRECTION,
] as const;

export type HarrisSettings = SettingsOf<typeof parameters>;
