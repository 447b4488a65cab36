import { defineMethod } from '../method.ts';
import { parameters } from './parameters.ts';

export const auto = defineMethod({
  name: 'auto',
  label: 'Automatic',
  family: 'Automatic',
  summary:
    'Finds prefixes, suffixes and compounds with nothing to tune, and says how sure it is of each cut.',
  parameters,
  learnsFromCuts: true,
  load: () => import('./learn.ts'),
});
