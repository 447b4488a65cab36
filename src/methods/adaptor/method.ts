import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const adaptor = defineMethod({
  name: 'adaptor',
  label: 'Adaptor grammar',
  family: 'Other published methods',
  summary: 'Analyses each word as prefixes, a stem and suffixes, preferring the pieces that other words use.',
  sources: [SOURCES.adaptorGrammars, SOURCES.morphagram],
  parameters,
  load: () => import('./learn.ts'),
});
