import { defineMethod, type Method, type Preset } from '../method.ts';
import { SOURCES } from '../sources.ts';
import type { Variant } from './blocking.ts';
import { verticalParameters, horizontalParameters, limits } from './parameters.ts';

/** The size of the corpus on which the paper tuned its thresholds. */
const PAPER_TYPES = 6975;

/** A count shrunk with the corpus. Below 3 a seed or a letter share means little, except in a toy vocabulary. */
const scaled = (size: number, types: number) =>
  Math.max(types < 100 ? 1 : 3, Math.round(size * Math.min(1, types / PAPER_TYPES)));

const presetsFor = (settings: Preset['settings']): Preset[] => [
  {
    name: 'paper',
    label: 'Settings of the 2004 paper',
    help: 'Tuned by hand on 7,000 Spanish types.',
    settings: () => ({}),
  },
  {
    name: 'scaled',
    label: 'Scaled to this corpus',
    help: 'Lower thresholds for corpora under 7,000 types.',
    settings,
  },
];

const family = 'Lattice searches';
const sources = [SOURCES.inflectionClasses];

// Every default is from Table 3 of Monson et al. 2004.
const vertical = defineMethod({
  name: 'vertical',
  label: 'Vertical search',
  family,
  sources,
  summary:
    'Climbs to every parent that keeps enough stems, and selects the CICs where it can climb no further.',
  parameters: [...verticalParameters(192, 0.3), ...limits],
  presets: presetsFor((types) => ({ 'l1-size': scaled(192, types) })),
  load: async () => (await import('./learn.ts')).verticalLearner,
});

function blockingSearch(
  about: Pick<Method, 'name' | 'label' | 'summary'>,
  variant: Variant,
  [l1Size, ratio, horizRatio, horizSize]: [number, number, number, number],
): Method {
  return defineMethod({
    ...about,
    family,
    sources,
    parameters: [
      ...verticalParameters(l1Size, ratio),
      ...horizontalParameters(horizRatio, horizSize),
      ...limits,
    ],
    presets: presetsFor((types) => ({
      'l1-size': scaled(l1Size, types),
      'horiz-size': Math.max(3, scaled(horizSize, types)),
    })),
    load: async () => (await import('./learn.ts')).blockingLearner(variant),
  });
}

/** The five searches of Monson et al. 2004, §4.2, in the paper's order. */
export const SEARCHES_OF_2004: readonly Method[] = [
  vertical,
  blockingSearch(
    {
      name: 'left-blocking',
      label: 'Left blocking',
      summary:
        'Vertical search that drops a CIC when too many of its stems have the same letter next to the boundary.',
    },
    { left: true },
    [64, 0.1, 0.3, 3],
  ),
  blockingSearch(
    {
      name: 'right-blocking',
      label: 'Right blocking',
      summary:
        'Vertical search that drops a CIC when its boundary could as well move one letter into the affixes.',
    },
    { right: 'neighbour' },
    [27, 0.2, 0.5, 27],
  ),
  blockingSearch(
    {
      name: 'right-blocking-recursive',
      label: 'Right blocking, recursive',
      summary: 'Right blocking that skips neighbours with too few stems for the letter test.',
    },
    { right: 'recursive' },
    [27, 0.05, 0.5, 243],
  ),
  blockingSearch(
    {
      name: 'full-blocking',
      label: 'Full blocking',
      summary: 'Vertical search that drops a CIC when its boundary looks misplaced on either side.',
    },
    { left: true, right: 'recursive' },
    [27, 0.2, 0.3, 3],
  ),
];
