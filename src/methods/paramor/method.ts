import { defineMethod } from '../method.ts';
import { parameters, scaledToCorpus } from './parameters.ts';

export const paramor = defineMethod({
  name: 'paramor',
  label: 'ParaMor',
  family: 'Lattice searches',
  summary: 'Climbs the lattice greedily, clusters the schemes it reaches and filters the clusters.',
  parameters,
  presets: [
    {
      name: 'agglutinative',
      label: '+P +Seg (2008)',
      help: 'The full system of the 2008 paper.',
      settings: () => ({}),
    },
    {
      name: 'precise',
      label: '+P −Seg (2008)',
      help: 'The 2008 filters, with one cut in each analysis.',
      settings: () => ({ segmentation: 'one-cut' }),
    },
    {
      name: 'baseline',
      label: 'Baseline (2007)',
      help: 'No length limit, no filter for late cuts, one cut in each analysis.',
      settings: () => ({ 'length-limit': false, 'late-cut-filter': false, segmentation: 'one-cut' }),
    },
    {
      name: 'scaled',
      label: 'Scaled to this corpus',
      help: 'Lower thresholds for corpora under 50,000 types.',
      settings: scaledToCorpus,
    },
  ],
  load: () => import('./learn.ts'),
});
