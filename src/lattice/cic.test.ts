import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inflectedWords, naiveLattice } from '../../test/naive-lattice.ts';
import { corpusOf } from '../corpus/corpus.ts';
import { vocabularyOf } from '../corpus/vocabulary.ts';
import { uninterrupted } from '../support/task.ts';
import * as cics from './cic.ts';
import { buildLattice, EVERY_WORD } from './lattice.ts';

/** Some CICs of every level from random vocabularies, each beside the lattice as defined. */
const cases = [];
for (const words of await fc.sample(inflectedWords(12, 6), 30)) {
  const counted = new Map(words.map((word, at) => [word, 1 + ((at * 7) % 5)]));
  const lattice = await buildLattice(vocabularyOf(corpusOf(counted)), EVERY_WORD, uninterrupted);
  const naive = naiveLattice(words);
  const shown = (cic) =>
    cic && {
      suffixes: cics.suffixTexts(lattice, cic.suffixes),
      stems: Array.from(cic.stems, (stem) => lattice.stemText(stem)),
    };
  const defined = (suffixes) => suffixes && { suffixes, stems: naive.stemsOf(suffixes) };
  const subsets = fc.constantFrom(...naive.stems).chain((stem) =>
    fc.subarray(
      naive.suffixes.filter((suffix) => naive.words.has(stem + suffix)),
      { minLength: 1 },
    ),
  );
  for (const name of [[''], ...(await fc.sample(subsets, 12))]) {
    cases.push({ lattice, naive, name, cic: cics.findCic(lattice, name), shown, defined });
  }
}
const always = (title, check) => it(title, () => cases.forEach(check));

describe('against the definitions', () => {
  always('a CIC has every stem that takes all its suffixes', ({ lattice, name, cic, shown, defined }) => {
    expect(shown(cic)).toEqual(defined(name));
    expect(cics.cicOf(lattice, cic.suffixes.toReversed())).toEqual(cic);
  });

  always('there is no CIC where no stem does', ({ lattice, naive, name }) => {
    for (const suffix of [...naive.suffixes.slice(0, 8), 'z']) {
      const exists = naive.stemsOf([...name, suffix]).length > 0;
      expect(cics.findCic(lattice, [...name, suffix]) !== undefined).toBe(exists);
    }
  });

  always('parents', ({ lattice, naive, name, cic, shown, defined }) => {
    const expected = naive.parentsOf(name);
    const parents = cics.parentsOf(lattice, cic);
    expect(parents.map(({ suffix, size }) => [lattice.suffixText(suffix), size])).toEqual(
      expected.map(({ added, size }) => [added, size]),
    );
    expect(cics.parentsOf(lattice, cic, 3)).toEqual(parents.filter(({ size }) => size >= 3));
    expect(cics.largestParents(lattice, cic, 3)).toEqual({
      parents: parents.slice(0, 3),
      total: expected.length,
    });
    parents.slice(0, 3).forEach(({ suffix }, at) => {
      const parent = cics.parentOf(lattice, cic, suffix);
      expect(shown(parent)).toEqual(defined(expected[at].cic));
      expect(cics.keyOf(parent.suffixes)).toBe(cics.keyOf(cics.findCic(lattice, expected[at].cic).suffixes));
    });
  });

  always('children', ({ lattice, name, cic, shown, defined }) => {
    const children = cics.childrenOf(lattice, cic).map(shown);
    const expected = name.length > 1 ? name.map((_, at) => defined(name.toSpliced(at, 1))) : [];
    expect(new Set(children)).toEqual(new Set(expected));
  });

  always('closure', ({ lattice, naive, name, cic, shown, defined }) => {
    const whole = naive.parentsOf(name).filter(({ size }) => size === cic.stems.length);
    expect(shown(cics.closureOf(lattice, cic))).toEqual(
      defined([...name, ...whole.map(({ added }) => added)].sort()),
    );
    expect(cics.isClosed(lattice, cic)).toBe(whole.length === 0);
  });

  always('the right link', ({ lattice, naive, name, cic, shown, defined }) => {
    expect(shown(cics.rightOf(lattice, cic))).toEqual(defined(naive.rightOf(name)));
    expect(cics.hasRightLink(lattice, cic.suffixes)).toBe(naive.rightOf(name) !== undefined);
  });

  always('left links', ({ lattice, name, cic, shown, defined }) => {
    const expected = ['a', 'b', 'c']
      .map((letter) => defined(name.map((suffix) => letter + suffix)))
      .filter(({ stems }) => stems.length > 0);
    const links = cics.leftLinksOf(lattice, cic).map(shown);
    expect(new Set(links)).toEqual(new Set(expected));
    expect(links.map(({ stems }) => stems.length)).toEqual(
      expected.map(({ stems }) => stems.length).sort((a, b) => b - a),
    );
    expect(cics.leftOf(lattice, cic, 'z')).toBeUndefined();
  });

  always('stem-final letters', ({ lattice, naive, name, cic }) => {
    expect(cics.finalLetters(lattice, cic)).toEqual(naive.finalLetters(name));
    expect(cics.finalEntropy(lattice, cic)).toBeCloseTo(naive.entropyOf(name), 10);
  });

  always('words covered', ({ lattice, naive, name, cic }) => {
    const covered = [...cics.wordsOf(lattice, cic)].map((id) => lattice.vocabulary.words[id]);
    expect(new Set(covered)).toEqual(
      new Set(naive.stemsOf(name).flatMap((stem) => name.map((suffix) => stem + suffix))),
    );
  });

  always('stems by their rarest form', ({ lattice, naive, name, cic }, at) => {
    const both = [cases[at - 1]?.lattice === lattice ? cases[at - 1] : { name, cic }, { name, cic }];
    const rankOf = (stem) =>
      Math.min(
        ...both
          .filter((one) => one.name.every((suffix) => naive.words.has(stem + suffix)))
          .map((one) =>
            Math.max(...one.name.map((suffix) => lattice.vocabulary.words.indexOf(stem + suffix))),
          ),
      );
    const expected = naive.stems
      .filter((stem) => rankOf(stem) < Infinity)
      .sort((a, b) => rankOf(a) - rankOf(b));
    for (const most of [1, 2, Infinity]) {
      const stems = cics.stemsByFrequency(
        lattice,
        both.map((one) => one.cic),
        most,
      );
      expect(stems.map((stem) => lattice.stemText(stem))).toEqual(expected.slice(0, most));
    }
  });
});
