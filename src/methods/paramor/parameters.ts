import { DIRECTION, type SettingsOf, VOCABULARY_SIZE } from '../parameters.ts';

export const parameters = [
  {
    kind: 'number',
    name: 'stem-ratio',
    label: 'Stem ratio',
    help: 'Share of its stems that a step up must keep.',
    term: 'parent-child stem ratio',
    default: 0.25,
    min: 0,
    max: 1,
    step: 0.01,
  },
  {
    kind: 'number',
    name: 'shortest-word',
    label: 'Shortest word',
    help: 'Shorter words are cut, but not learnt from.',
    term: 'type length',
    default: 6,
    min: 1,
    max: 15,
    step: 1,
  },
  {
    kind: 'number',
    name: 'cluster-size',
    label: 'Cluster size',
    help: 'Fewest words that a paradigm must cover.',
    term: 'scheme size threshold',
    default: 37,
    min: 0,
    max: 200,
    step: 1,
  },
  {
    kind: 'number',
    name: 'boundary-entropy',
    label: 'Boundary entropy',
    help: 'How varied the stems’ letters next to a boundary must be, in bits.',
    term: 'stem-final character entropy',
    default: 0.5,
    min: 0,
    max: 4,
    step: 0.05,
  },
  DIRECTION,
  {
    kind: 'switch',
    name: 'length-limit',
    label: 'Length limit',
    help: 'Leave out words below the shortest length when learning.',
    default: true,
    advanced: true,
  },
  {
    kind: 'switch',
    name: 'size-filter',
    label: 'Size filter',
    help: 'Drop clusters that cover too few words.',
    default: true,
    advanced: true,
  },
  {
    kind: 'switch',
    name: 'early-cut-filter',
    label: 'Filter cuts inside the stem',
    help: 'Drop clusters whose affixes hold part of the stem. Suffixes are then cut too early.',
    term: 'stem-internal boundary filter',
    default: true,
    advanced: true,
  },
  {
    kind: 'switch',
    name: 'late-cut-filter',
    label: 'Filter cuts inside the affix',
    help: 'Drop clusters whose stems hold part of the affix. Suffixes are then cut too late.',
    term: 'suffix-internal boundary filter',
    default: true,
    advanced: true,
  },
  {
    kind: 'choice',
    name: 'segmentation',
    label: 'Segmentation',
    help: 'Whether one analysis may hold several cuts.',
    default: 'agglutinative',
    advanced: true,
    choices: [
      { value: 'agglutinative', label: 'All cuts together (2008)' },
      { value: 'one-cut', label: 'One cut each (2007)' },
    ],
  },
  { ...VOCABULARY_SIZE, term: 'paradigm induction vocabulary' },
] as const;

export type ParamorSettings = SettingsOf<typeof parameters>;

/** The paper's thresholds suit 50,000 types. Smaller corpora have smaller schemes, and fewer long words. */
export const scaledToCorpus = (types: number) => ({
  'cluster-size': Math.max(4, Math.round(37 * Math.sqrt(Math.min(1, types / 50_000)))),
  'shortest-word': types >= 20_000 ? 6 : types >= 2_000 ? 5 : types >= 100 ? 4 : 1,
});
