import type { Role } from '../../grammar/role.ts';
import { type Phrase, say } from '../phrase.ts';

/** Fewer types than this say too little about a language. */
const ENOUGH_TYPES = 1500;
const WORDS_READ = 2000;
const OFTEN = { prefixes: 0.2, suffixes: 0.2, compounds: 0.05 };

/** A sentence on how the language builds its words, from an even spread of the analyses. */
export function describe(words: readonly string[], rolesOfId: (id: number) => readonly Role[]): Phrase {
  if (words.length < ENOUGH_TYPES) return say`The corpus is small, so these analyses are a guess.`;
  const count = Math.min(WORDS_READ, words.length);
  const analyses = Array.from({ length: count }, (_, at) =>
    rolesOfId(Math.floor((at * words.length) / count)),
  );
  const shareWith = (test: (roles: readonly Role[]) => boolean) => analyses.filter(test).length / count;
  const shares = {
    prefixes: shareWith((roles) => roles[0] === 'prefix'),
    suffixes: shareWith((roles) => roles.at(-1) === 'suffix'),
    compounds: shareWith((roles) => roles.indexOf('stem') < roles.lastIndexOf('stem')),
  };
  const percent = (share: number) => (share < 0.005 ? 'under 1%' : `${Math.round(100 * share)}%`);
  const means = (['prefixes', 'suffixes', 'compounds'] as const).filter(
    (name) => shares[name] >= OFTEN[name],
  );
  const verdict =
    means.length === 0
      ? 'These words show little structure'
      : `This language builds words with ${means.join(', ').replace(/, (?=\w+$)/, ' and ')}`;
  return say`${verdict}: ${percent(shares.suffixes)} have a suffix, ${percent(shares.prefixes)} have a prefix and
    ${percent(shares.compounds)} have more than one stem.`;
}
