import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const signatures = defineMethod({
  name: 'signatures',
  label: 'Signatures',
  family: 'Baselines',
  summary: 'Groups the stems that take exactly the same affixes, as Linguistica does at its start.',
  sources: [SOURCES.goldsmith],
  parameters,
  load: () => import('./learn.ts'),
});
