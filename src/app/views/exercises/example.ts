import type { Exercise } from '../../../formats/project/exercise.ts';
import { BLANK } from '../../features/exercises/draft.ts';

export const EXAMPLE: Exercise = {
  title: 'Swahili singulars and plurals',
  introduction:
    'These are Swahili nouns, such as kitabu “book”, kisu “knife” and mtoto “child”. Work from the list first, then check your answers in Lattice › Step through.',
  words: 'kitabu vitabu kisu visu kiti viti kikombe vikombe\nmtoto watoto mgeni wageni mpishi wapishi',
  view: {
    ...BLANK.view,
    ...{ tab: 'words', hidesCuts: true, side: 'prefix' },
    settings: { vertical: { 'l1-size': 1, direction: 'prefix' } },
  },
  questions: [
    {
      question: 'The nouns fall into two classes. Which prefixes does each take?',
      answer: 'ki- and vi- for things, and m- and wa- for people.',
    },
    {
      question: 'The lattice has both ki.vi and k.v, with four stems each. Which is the better analysis?',
      answer: 'ki.vi. All four stems of k.v begin with i, which suggests that the i belongs to the prefixes.',
    },
  ],
};
