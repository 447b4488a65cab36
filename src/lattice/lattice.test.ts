import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { inflectedWords, naiveLattice } from '../../test/naive-lattice.ts';
import { corpusOf } from '../corpus/corpus.ts';
import { vocabularyOf } from '../corpus/vocabulary.ts';
import { uninterrupted } from '../support/task.ts';
import { buildLattice, EVERY_WORD } from './lattice.ts';

it('indexes every cut of the selected words, and no other', async () => {
  const selections = fc.record({
    minLength: fc.integer({ min: 1, max: 6 }),
    maxTypes: fc.integer({ min: 1, max: 40 }),
  });
  const property = fc.property(inflectedWords(10, 5), selections, async (words, selection) => {
    const vocabulary = vocabularyOf(corpusOf(new Map(words.map((word, at) => [word, 1 + (at % 4)]))));
    const long = vocabulary.words.filter((word) => word.length >= selection.minLength);
    const used = long.slice(0, selection.maxTypes);
    const naive = naiveLattice(used);
    const lattice = await buildLattice(vocabulary, selection, uninterrupted);

    expect(lattice.types).toEqual({
      used: used.length,
      tooShort: words.length - long.length,
      tooRare: long.length - used.length,
    });
    expect(lattice.pairCount).toBe(used.join('').length);
    expect(naive.stems.map((stem) => lattice.findStem(stem))).toEqual([...Array(lattice.stemCount).keys()]);
    expect([lattice.findStem(''), lattice.findStem('z'), lattice.findSuffix('z')]).toEqual([-1, -1, -1]);
    for (const text of naive.suffixes) {
      const suffix = lattice.findSuffix(text);
      const forms = Array.from(
        lattice.stemsOf(suffix),
        (stem) => vocabulary.words[lattice.wordOf(lattice.pairOf(stem, suffix))],
      );
      expect(forms).toEqual(naive.stemsOf([text]).map((stem) => stem + text));
    }
    expect(lattice.suffixesWithAtLeast(3)).toBe(
      naive.suffixes.filter((text) => naive.stemsOf([text]).length >= 3).length,
    );
  });
  await fc.assert(property, { numRuns: 60 });
});

it('never cuts inside a letter beyond U+FFFF', async () => {
  const vocabulary = vocabularyOf(corpusOf(['𐌰𐌱', '𐌰𐌲']));
  const lattice = await buildLattice(vocabulary, EVERY_WORD, uninterrupted);
  const stems = Array.from({ length: lattice.stemCount }, (_, stem) =>
    vocabulary.show(lattice.stemText(stem)),
  );
  expect(stems).toEqual(['𐌰', '𐌰𐌱', '𐌰𐌲']);
});
