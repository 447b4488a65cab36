import * as fc from 'fast-check';

/** The lattice straight from the papers' definitions, on plain strings and with no index: an oracle. */
export function naiveLattice(vocabulary: readonly string[]) {
  const words = new Set(vocabulary);
  const cuts = [...words].flatMap((word) =>
    Array.from(word, (_, at) => [word.slice(0, at + 1), word.slice(at + 1)]),
  );
  const stems = [...new Set(cuts.map(([stem]) => stem))].sort();
  const suffixes = [...new Set(cuts.map(([, suffix]) => suffix))].sort();

  const stemsOf = (cic: readonly string[]) =>
    stems.filter((stem) => cic.every((suffix) => words.has(stem + suffix)));

  /** Largest first, then alphabetical. */
  function parentsOf(cic: readonly string[]) {
    const own = stemsOf(cic);
    return suffixes
      .filter((suffix) => !cic.includes(suffix))
      .map((added) => ({
        added,
        cic: [...cic, added].sort(),
        size: own.filter((stem) => words.has(stem + added)).length,
      }))
      .filter(({ size }) => size > 0)
      .sort((a, b) => b.size - a.size);
  }

  const rightOf = (cic: readonly string[]) =>
    cic.every((suffix) => suffix !== '' && suffix[0] === cic[0][0])
      ? cic.map((suffix) => suffix.slice(1))
      : undefined;

  /** Most first, then alphabetical. */
  function finalLetters(cic: readonly string[]) {
    const letters = stemsOf(cic).map((stem) => stem.slice(-1));
    return [...new Set(letters)]
      .sort()
      .map((letter) => ({ letter, stems: letters.filter((other) => other === letter).length }))
      .sort((a, b) => b.stems - a.stems);
  }

  function entropyOf(cic: readonly string[]) {
    const shares = finalLetters(cic).map(({ stems }) => stems / stemsOf(cic).length);
    return shares.reduce((bits, share) => bits - share * Math.log2(share), 0);
  }

  return { words, stems, suffixes, stemsOf, parentsOf, rightOf, finalLetters, entropyOf };
}

const pieces = (minLength: number, maxLength: number, least: number, most: number) =>
  fc.uniqueArray(fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength, maxLength }), {
    minLength: least,
    maxLength: most,
    size: 'max',
  });

/** Most forms of some stems with some suffixes, in three letters, so that ties and accidental CICs abound. */
export const inflectedWords = (stems: number, suffixes: number): fc.Arbitrary<string[]> =>
  fc
    .tuple(pieces(2, 4, Math.ceil(stems / 2), stems), pieces(0, 3, 2, suffixes))
    .map(([left, right]) => [...new Set(left.flatMap((stem) => right.map((suffix) => stem + suffix)))])
    .chain((words) => fc.subarray(words, { minLength: Math.ceil(words.length / 2) }));

/** Every stem with every suffix. Both lists are separated by spaces. */
export const inflect = (stems: string, suffixes: string): string[] =>
  stems.split(' ').flatMap((stem) => suffixes.split(' ').map((suffix) => stem + suffix));
