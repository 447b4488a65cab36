import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const harris = defineMethod({
  name: 'harris',
  label: 'Harris',
  family: 'Baselines',
  summary: 'Cuts a word where many different letters could come next, and many could come before.',
  sources: [SOURCES.harris, SOURCES.haferWeiss],
  parameters,
  presets: [
    {
      name: 'peaks',
      label: 'Peaks',
      help: 'Cut wherever successor variety peaks, whatever comes before.',
      settings: () => ({ 'predecessor-variety': 1, peak: 'successor-variety' }),
    },
    {
      name: 'hafer-weiss',
      label: 'Hafer and Weiss (1974)',
      help: 'More than 5 successors and more than 17 predecessors.',
      settings: () => ({ 'successor-variety': 6, 'predecessor-variety': 18 }),
    },
  ],
  load: () => import('./learn.ts'),
});
