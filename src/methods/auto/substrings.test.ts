import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { uninterrupted } from '../../support/task.ts';
import { idFinder, spanOffset, substringsOf } from './substrings.ts';

it('gives equal substrings one id, and 0 to those that occur once', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 8 }), async (words) => {
      const { ids, starts, parts, occurrences } = await substringsOf(words, uninterrupted);
      const spans = words.flatMap((text, index) =>
        [...text].flatMap((_, from) =>
          [...text.slice(from)].map((_, size) => ({
            text: text.slice(from, from + size + 1),
            id: ids[starts[index] + spanOffset(text.length, from) + from + size + 1],
          })),
        ),
      );
      for (const { text, id } of spans) {
        const same = spans.filter((other) => other.text === text);
        expect(id === 0 ? 1 : spans.filter((other) => other.id === id).length).toBe(same.length);
        expect(occurrences[id]).toBe(id === 0 ? 0 : same.length);
        expect(same.every((other) => other.id === id)).toBe(true);
      }
      words.forEach((text, index) => {
        const own = ids.slice(starts[index], starts[index + 1]);
        const found = own.map(() => -1);
        idFinder(parts)(text, found);
        expect(found).toEqual(own);
      });
    }),
    { numRuns: 30 },
  );
});
