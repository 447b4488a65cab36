import { DIRECTION, type SettingsOf, VOCABULARY_SIZE } from '../parameters.ts';

export const verticalParameters = (l1Size: number, ratio: number) =>
  [
    {
      kind: 'number',
      name: 'l1-size',
      label: 'Seed size',
      help: 'An affix starts a search if it has more stems than this.',
      term: 'L1 SIZE',
      default: l1Size,
      min: 0,
      max: 1000,
      step: 1,
    },
    {
      kind: 'number',
      name: 'ratio',
      label: 'Stem ratio',
      help: 'A step up must keep more than this share of its stems.',
      term: 'RATIO',
      default: ratio,
      min: 0,
      max: 1,
      step: 0.01,
    },
    {
      kind: 'number',
      name: 'top-size',
      label: 'Fewest stems',
      help: 'A step up must keep at least this many stems.',
      term: 'TOP SIZE',
      default: 2,
      min: 1,
      max: 100,
      step: 1,
    },
  ] as const;

export const horizontalParameters = (ratio: number, size: number) =>
  [
    {
      kind: 'number',
      name: 'horiz-ratio',
      label: 'Letter share',
      help: 'A boundary fails the letter test when more than this share of stems have the same letter next to it.',
      term: 'HORIZ RATIO',
      default: ratio,
      min: 0,
      max: 1,
      step: 0.01,
    },
    {
      kind: 'number',
      name: 'horiz-size',
      label: 'Stems for the letter test',
      help: 'The letter test applies only to a CIC with more stems than this.',
      term: 'HORIZ SIZE',
      default: size,
      min: 0,
      max: 1000,
      step: 1,
    },
  ] as const;

export const limits = [
  DIRECTION,
  { ...VOCABULARY_SIZE, default: 10_000 },
  {
    kind: 'number',
    name: 'visit-budget',
    label: 'Visit budget',
    help: 'The search stops, and says so, after visiting this many CICs.',
    default: 100_000,
    min: 100,
    max: 2_000_000,
    step: 1,
    logarithmic: true,
    advanced: true,
  },
] as const;

export type VerticalSettings = SettingsOf<[...ReturnType<typeof verticalParameters>, ...typeof limits]>;
export type HorizontalSettings = SettingsOf<ReturnType<typeof horizontalParameters>>;
