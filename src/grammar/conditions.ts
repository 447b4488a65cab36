import type { Condition, Neighbours } from './grammar.ts';

const listed = (letters: readonly string[]) =>
  letters.length < 2 ? letters.join('') : `${letters.slice(0, -1).join(', ')} or ${letters.at(-1)}`;

const CLASSES = { vowel: 'a vowel', consonant: 'a consonant', other: 'other letters' };

function beside(side: string, end: string, { letters, edge }: Neighbours): string {
  const named = typeof letters === 'string' ? CLASSES[letters] : listed(letters);
  return [named && `${side} ${named}`, edge && `at the ${end} of a word`].filter(Boolean).join(' or ');
}

function harmonyWith({ which, vowels, neutral, none }: NonNullable<Condition['harmony']>): string {
  const vowel = `${which} vowel${neutral.length > 0 ? ` other than ${listed(neutral)}` : ''}`;
  if (vowels.length === 0) return `when there is no ${vowel}`;
  return `when the ${vowel} is ${listed(vowels)}${none ? ', or there is none' : ''}`;
}

/** Such as "after a vowel, when the last vowel is a or o". */
export const describeCondition = ({ after, before, harmony }: Condition): string =>
  [
    after && beside('after', 'start', after),
    before && beside('before', 'end', before),
    harmony && harmonyWith(harmony),
  ]
    .filter(Boolean)
    .join(', ');
