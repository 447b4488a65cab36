import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../support/random.ts';
import { uninterrupted } from '../../support/task.ts';
import { AS_LATER_STEM, AS_PREFIX, AS_STEM, AS_SUFFIX, Chart, itemOf } from './chart.ts';
import { spanOffset, substringsOf } from './substrings.ts';

/** Every analysis from a place on, as its spans. */
function analysesFrom(from, last, hasStem) {
  if (from === last) return hasStem ? [[]] : [];
  return Array.from({ length: last - from }, (_, size) => from + size + 1).flatMap((to) =>
    (hasStem ? [AS_SUFFIX, AS_LATER_STEM] : [AS_PREFIX, AS_STEM]).flatMap((label) =>
      analysesFrom(to, last, label !== AS_PREFIX).map((rest) => [{ from, to, label }, ...rest]),
    ),
  );
}

it('sums and maximises as a list of every analysis does', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), (seed, last) => {
      const chart = Object.assign(new Chart(), { last });
      const random = seededRandom(seed);
      for (let item = 0; item < itemOf(0, last + 1); item++) chart.potentials[item] = 0.01 + random();
      const all = analysesFrom(0, last, false);
      const weightOf = (spans) =>
        spans.reduce(
          (product, { from, to, label }) => product * chart.potentials[itemOf(from, to) + label],
          1,
        );
      const total = (some) => some.reduce((sum, spans) => sum + weightOf(spans), 0);
      expect(chart.sum()).toBeCloseTo(total(all));
      for (let place = 1; place < last; place++) {
        const cut = all.filter((spans) => spans.some(({ to }) => to === place));
        expect(chart.cuts[place]).toBeCloseTo(total(cut) / total(all));
      }
      const [best] = all.filter(({ length }) => length === last).sort((a, b) => weightOf(b) - weightOf(a));
      expect(chart.bestLabels()).toEqual(best.map(({ label }) => label));
    }),
    { numRuns: 30 },
  );
});

it('gives equal substrings one id, and 0 to those that occur once', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(word, { maxLength: 8 }), async (words) => {
      const { ids, starts, idsOf } = await substringsOf(words, uninterrupted);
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
        expect(same.every((other) => other.id === id)).toBe(true);
      }
      expect(words.flatMap((text) => [...idsOf(text)])).toEqual([...ids]);
    }),
    { numRuns: 30 },
  );
});
