import type { Settings } from '../../methods/parameters.ts';

export interface Sample {
  id: string;
  name: string;
  group: 'large' | 'text' | 'toy';
  credit: string;
  /** For a corpus too small for ParaMor's own thresholds: roughly how many types it has, and where its affixes are. */
  small?: { types: number; direction?: 'prefix' };
  pinned?: string[];
  /** Where ParaMor would find nothing. */
  opensWith?: { method: string; settings: Settings };
}

export const SAMPLE_GROUPS = {
  large: 'Samples',
  text: 'Short texts',
  toy: 'Toy vocabularies from the papers',
};

const SUBTITLES =
  'Word ranks from OpenSubtitles 2024 (OPUS, Helsinki-NLP) by way of zxcvbn-ts, under ODC-BY. Obscenities are left out, with the help of the LDNOOBW lists (CC BY 4.0).';
const UDHR =
  'The Universal Declaration of Human Rights, from the United Nations by way of the “UDHR in Unicode” project.';

const TOY_SEARCH = { method: 'vertical', settings: { 'l1-size': 1 } };

export const SAMPLES: Sample[] = [
  {
    id: 'spanish',
    name: 'Spanish subtitles',
    group: 'large',
    credit: `${SUBTITLES} Its inflection classes are model-labelled.`,
    pinned: ['hablaron', 'bonitas'],
  },
  { id: 'german', name: 'German subtitles', group: 'large', credit: SUBTITLES, small: { types: 21_000 } },
  {
    id: 'english',
    name: 'English speeches',
    group: 'large',
    credit: 'State of the Union addresses, 1961 to 2000: public domain, by way of stdlib.',
    small: { types: 10_700 },
  },
  { id: 'finnish', name: 'Finnish declaration', group: 'text', credit: UDHR, small: { types: 700 } },
  { id: 'turkish', name: 'Turkish declaration', group: 'text', credit: UDHR, small: { types: 700 } },
  {
    id: 'swahili',
    name: 'Swahili declaration',
    group: 'text',
    credit: UDHR,
    small: { types: 500, direction: 'prefix' },
  },
  {
    id: 'kiche',
    name: 'K’iche’ declaration',
    group: 'text',
    credit: UDHR,
    small: { types: 700, direction: 'prefix' },
  },
  {
    id: 'arabic',
    name: 'Arabic declaration',
    group: 'text',
    credit: UDHR,
    small: { types: 700, direction: 'prefix' },
  },
  {
    id: 'blame',
    name: 'blame, roam, solve',
    group: 'toy',
    credit: 'The vocabulary of Figure 1 in Monson (2004).',
    small: { types: 9 },
    opensWith: TOY_SEARCH,
  },
  {
    id: 'rest',
    name: 'rest, retreat, retry, roam',
    group: 'toy',
    credit: 'The vocabulary of Figure 3 in Monson (2004).',
    small: { types: 12 },
    opensWith: TOY_SEARCH,
  },
];

export const FIRST_SAMPLE = 'spanish';
