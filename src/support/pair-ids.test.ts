import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { PairIds } from './pair-ids.ts';

it('numbers pairs as a Map of their joined keys does', async () => {
  const number = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer());
  await fc.assert(
    fc.property(fc.array(fc.tuple(number, number), { minLength: 600, maxLength: 900 }), (pairs) => {
      const [ids, known] = [new PairIds(), new Map()];
      for (const pair of pairs) {
        expect(ids.find(...pair)).toBe(known.get(pair.join()) ?? -1);
        if (!known.has(pair.join())) known.set(pair.join(), known.size);
        expect(ids.add(...pair)).toBe(known.get(pair.join()));
      }
    }),
    { numRuns: 5 },
  );
});
