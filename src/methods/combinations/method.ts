import { defineMethod } from '../method.ts';
import { morfessorParameters } from '../morfessor/parameters.ts';
import { paramor } from '../paramor/method.ts';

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
  load: async () => (await import('./learn.ts')).asAlternatives,
});

export const paramorUnionMorfessor = defineMethod({
  ...shared,
  name: 'paramor-union-morfessor',
  label: 'ParaMor ∪ Morfessor',
  summary: 'Puts ParaMor’s cuts and Morfessor’s in one analysis.',
  load: async () => (await import('./learn.ts')).asOneAnalysis,
});
