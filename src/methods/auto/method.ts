import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const auto = defineMethod({
  name: 'auto',
  label: 'Automatic',
  family: 'Automatic',
  summary:
    'Finds prefixes, suffixes and compounds with nothing to tune, and says how sure it is of each cut.',
  sources: [SOURCES.adaptorGrammars, SOURCES.harris],
  parameters,
  learnsFromCuts: true,
  load: () => import('./learn.ts'),
});
