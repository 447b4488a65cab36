import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const moon = defineMethod({
  name: 'moon',
  label: 'Moon et al.',
  family: 'Other published methods',
  summary:
    'Keeps the affixes that share stems more than chance allows, and relates words that share a document.',
  sources: [SOURCES.moon],
  parameters,
  load: () => import('./learn.ts'),
});
