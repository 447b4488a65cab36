import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { morfessorParameters } from './parameters.ts';

export const morfessor = defineMethod({
  name: 'morfessor',
  label: 'Morfessor Baseline',
  family: 'Other published methods',
  summary: 'Splits words into the morphs that describe the corpus most briefly.',
  sources: [SOURCES.morfessor],
  parameters: morfessorParameters,
  load: () => import('./learn.ts'),
});
