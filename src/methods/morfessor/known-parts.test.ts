import fc from 'fast-check';
import { expect, it } from 'vitest';
import { KnownParts } from './known-parts.ts';
import { extendHash, lettersOf, NONE, Pieces } from './pieces.ts';

it('finds the parts in use, whatever was made or dropped since a piece was last opened', () => {
  const steps = fc.array(fc.tuple(fc.nat(11), fc.integer({ min: 1, max: 5 }), fc.nat(2)), {
    minLength: 40,
    maxLength: 80,
  });
  const property = fc.property(fc.stringMatching(/^[ab]{16}$/), steps, (text, stretches) => {
    const letters = lettersOf(text);
    const pieces = new Pieces(letters);
    const parts = new KnownParts(pieces);
    const inUse = new Map();
    const expectPart = (part, from, to) => {
      const hash = letters.subarray(from, to).reduce(extendHash, 0);
      expect(parts.find(part, letters, from, to - from, hash)).toBe(inUse.get(text.slice(from, to)) ?? NONE);
    };
    for (const [from, length, count] of stretches) {
      const piece = pieces.claim(from, length);
      pieces.count[piece] = count;
      inUse.set(text.slice(from, from + length), count > 0 ? piece : NONE);
      parts.open(piece);
      for (let at = 1; at < length; at++) {
        expectPart(2 * at, from, from + at);
        expectPart(2 * at + 1, from + at, from + length);
      }
    }
  });
  fc.assert(property, { numRuns: 50 });
});
