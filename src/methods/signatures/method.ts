import { defineMethod } from '../method.ts';
import { parameters } from './parameters.ts';

export const signatures = defineMethod({
  name: 'signatures',
  label: 'Signatures',
  family: 'Baselines',
  summary: 'Groups the stems that take exactly the same affixes, as Linguistica does at its start.',
  parameters,
  load: () => import('./learn.ts'),
});
