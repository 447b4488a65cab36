import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { type RoledMorph, ROLES } from '../../grammar/role.ts';
import type { Details } from '../model.ts';
import { morphsOf } from '../shared/cuts.ts';
import { CATEGORIES } from './categories.ts';
import type { CachedString } from './sampler.ts';
import type { Trained } from './train.ts';

export interface AdaptorWord {
  wasLearntFrom: boolean;
  /** Commonest first. */
  analyses: { morphs: RoledMorph[]; draws: number }[];
}

export interface Cache {
  /** How many different strings it holds. */
  size: number;
  /** The most used, each as its morphs. */
  commonest: { morphs: string[]; uses: number }[];
}

declare module '../model.ts' {
  interface Details {
    adaptorWord(word: string): AdaptorWord;
    /** By category. */
    adaptorCaches(): Cache[];
    /** At the start and after each sweep, the number of different prefixes, stems and suffixes. */
    adaptorSweeps(): number[][];
  }
}

const LISTED = 8;

function cacheOf(strings: CachedString[], show: Vocabulary['show']): Cache {
  const commonest = strings.filter(({ morphs }) => morphs.length > 0).slice(0, LISTED);
  return {
    size: strings.length,
    commonest: commonest.map(({ morphs, uses }) => ({ morphs: morphs.map(show), uses })),
  };
}

export function detailsOf(
  { grammar, tallyOf, indexOf }: Trained,
  { spell, show }: Vocabulary,
): Partial<Details> {
  return {
    adaptorWord(text) {
      const word = spell(text);
      const analyses = tallyOf(word)
        .ranked()
        .map(({ cuts, roles, draws }) => ({
          morphs: morphsOf(word, cuts).map((form, at) => ({ form: show(form), role: roles[at] })),
          draws,
        }));
      return { wasLearntFrom: indexOf(word) !== undefined, analyses };
    },
    adaptorCaches: () =>
      Array.from({ length: CATEGORIES }, (_, category) => cacheOf(grammar.stringsOf(category), show)),
    adaptorSweeps: () => grammar.history.map((sizes) => sizes.slice(0, ROLES.length)),
  };
}
