import { defineMethod } from '../method.ts';
import { SOURCES } from '../sources.ts';
import { parameters, scaledToCorpus } from './parameters.ts';

export const paramor = defineMethod({
  name: 'paramor',
  label: 'ParaMor',
  family: 'Lattice searches',
  summary: 'Climbs the lattice greedily, clusters the CICs it reaches and filters the clusters.',
  sources: [SOURCES.paramor, SOURCES.agglutinative],
  parameters,
  presets: [
    {
      name: 'agglutinative',
      label: 'Settings of the 2008 paper',
      help: 'The full system, which the paper calls +P +Seg.',
      settings: () => ({}),
    },
    {
      name: 'precise',
      label: '2008 paper, one cut a word',
      help: 'The filters of the 2008 paper, with one cut in each analysis. The paper calls this +P −Seg.',
      settings: () => ({ segmentation: 'one-cut' }),
    },
    {
      name: 'baseline',
      label: 'Settings of the 2007 paper',
      help: 'No length limit, no filter for cuts inside the affix, one cut in each analysis.',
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
