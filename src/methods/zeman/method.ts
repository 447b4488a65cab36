import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters } from './parameters.ts';

export const zeman = defineMethod({
  name: 'zeman',
  label: 'Zeman',
  family: 'Other published methods',
  summary: 'Groups the stems that take exactly the same affixes, then applies four filters.',
  sources: [SOURCES.zeman],
  parameters,
  load: () => import('./learn.ts'),
});
