import { defineMethod } from '../method.ts';
import { morfessorParameters } from '../morfessor/parameters.ts';
import { paramor } from '../paramor/method.ts';
import { SOURCES } from '../sources.ts';

const shared = {
  family: 'Combinations',
  parameters: [...paramor.parameters, ...morfessorParameters],
  presets: paramor.presets,
};

export const paramorPlusMorfessor = defineMethod({
  ...shared,
  name: 'paramor-plus-morfessor',
  label: 'ParaMor + Morfessor',
  summary: 'Lists ParaMor’s analysis and Morfessor’s as alternatives.',
  sources: [SOURCES.challenge],
  load: async () => (await import('./learn.ts')).asAlternatives,
});

export const paramorUnionMorfessor = defineMethod({
  ...shared,
  name: 'paramor-union-morfessor',
  label: 'ParaMor ∪ Morfessor',
  summary: 'Puts ParaMor’s cuts and Morfessor’s in one analysis.',
  sources: [SOURCES.emma],
  load: async () => (await import('./learn.ts')).asOneAnalysis,
});
