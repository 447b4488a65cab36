import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const truncate = defineMethod({
  name: 'truncate',
  label: 'Truncation',
  family: 'Baselines',
  summary: 'Takes the first few letters of every word as its stem, and learns nothing.',
  sources: [SOURCES.moon],
  parameters,
  load: () => import('./learn.ts'),
});
