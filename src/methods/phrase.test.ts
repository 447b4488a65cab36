import { expect, it } from 'vitest';
import { mention, plainText, say } from './phrase.ts';

it('keeps the corpus’s text apart from ours, and joins lines', () => {
  const phrase = say`${3} stems take
    ${mention.affix('')} in ${say`the CIC ${mention.cic(['', 's'])}`}.`;
  expect(phrase).toEqual(['3 stems take ', mention.affix(''), ' in the CIC ', mention.cic(['', 's']), '.']);
  expect(plainText(phrase)).toBe('3 stems take Ø in the CIC Ø.s.');
});
