import { defineMethod } from '../method.ts';
import type { Settings } from '../parameters.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const chiSquareSearch = defineMethod({
  name: 'chi-square',
  label: 'χ² search',
  family: 'Lattice searches',
  summary:
    'Adds the affix most strongly associated with a CIC’s stems, then moves the boundary to where letters vary.',
  sources: [SOURCES.framework, SOURCES.inflectionClasses],
  parameters,
  presets: [
    {
      name: 'standard',
      label: 'Standard settings',
      help: 'For corpora of 2,000 types or more.',
      settings: () => ({}),
    },
    {
      name: 'scaled',
      label: 'Scaled to this corpus',
      help: 'Lower thresholds for corpora under 2,000 types.',
      settings(types): Settings {
        if (types >= 2000) return {};
        if (types >= 100) return { 'fewest-stems': 3, 'boundary-entropy': 1 };
        return {
          'fewest-stems': 2,
          'boundary-entropy': 0.5,
          significance: 0.05,
          bonferroni: false,
          'shortest-word': 1,
        };
      },
    },
  ],
  load: () => import('./learn.ts'),
});
