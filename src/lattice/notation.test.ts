import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatAffixes, parseAffixes } from './notation.ts';

it('writes the null affix apart from the letter ø', () => {
  expect(formatAffixes(['', 'ø', 's'])).toBe('Ø.ø.s');
});

it.each(['Ø.s', '0.s', '∅.s', 'NULL.s', '.s', 'Ø . s'])('reads %s', (text) => {
  expect(parseAffixes(text)).toEqual(['', 's']);
});

it('reads back what it writes', async () => {
  const affix = fc.string({ unit: fc.constantFrom('a', '.', '\\', 'Ø', 'ø'), maxLength: 3 });
  await fc.assert(
    fc.property(fc.uniqueArray(affix, { minLength: 1 }), (affixes) => {
      expect(parseAffixes(formatAffixes(affixes))).toEqual(affixes);
    }),
  );
});
