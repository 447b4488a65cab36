import type { Condition } from './grammar.ts';

const listed = (letters: readonly string[]) =>
  letters.length < 2 ? letters.join('') : `${letters.slice(0, -1).join(', ')} or ${letters.at(-1)}`;

/** Such as "after a vowel, when the last vowel is a or o". */
export function describeCondition({ side, letter, vowel }: Condition): string {
  return [
    letter && `${side} ${typeof letter === 'string' ? `a ${letter}` : listed(letter)}`,
    vowel && `when the ${side === 'after' ? 'last' : 'next'} vowel is ${listed(vowel)}`,
  ]
    .filter(Boolean)
    .join(', ');
}
