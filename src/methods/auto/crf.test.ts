import * as fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { vocabularyOf } from '../../corpus/vocabulary.ts';
import { seededRandom } from '../../support/random.ts';
import { uninterrupted } from '../../support/task.ts';
import { CUT, FEATURE_COUNT, MARGINALS, PREFIX_END, SUFFIX_START } from './assembly/layout.ts';
import { firstCounts } from './count-morphs.ts';
import { Crf } from './crf.ts';
import { FEATURES } from './features.ts';
import { study } from './train.ts';

const WORDS = ['tak', 'mil', 'son', 'per'].flatMap((stem) =>
  ['', 'u'].flatMap((prefix) => ['', 'a', 'is', 'ma'].map((suffix) => prefix + stem + suffix)),
);

/** Every analysis from a place on, as its morphs. */
function analysesFrom(from, length, hasStem) {
  if (from === length) return hasStem ? [[]] : [];
  return Array.from({ length: length - from }, (_, size) => from + size + 1).flatMap((to) =>
    (hasStem ? ['suffix', 'stem'] : ['prefix', 'stem']).flatMap((role) =>
      analysesFrom(to, length, role !== 'prefix').map((rest) => [{ to, role }, ...rest]),
    ),
  );
}

const labelOf = (morphs) => ({
  cuts: morphs.slice(0, -1).map(({ to }) => to),
  roles: morphs.map(({ role }) => role),
});

let evidence, counts;
beforeAll(async () => {
  ({ evidence } = await study(vocabularyOf(corpusOf(WORDS)), uninterrupted));
  counts = await firstCounts(evidence, uninterrupted);
});

/** With random weights. In training it considers every place. */
function crfFrom(seed) {
  const random = seededRandom(seed);
  return new Crf(
    evidence,
    counts,
    { dense: Float64Array.from({ length: FEATURE_COUNT }, () => random() - 0.5) },
    true,
  );
}

const forAnyWord = (check) =>
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(...WORDS, 'x', 'milis-'), (seed, text) => {
      check(crfFrom(seed), evidence.ofWord(text), analysesFrom(0, text.length, false).map(labelOf), seed);
    }),
    { numRuns: 15 },
  );

it('sums and maximises as a list of every analysis does', async () => {
  await forAnyWord((crf, word, all) => {
    const chances = new Map(all.map((label) => [label, crf.likelihood(word, [label])]));
    const total = (test) => all.filter(test).reduce((sum, label) => sum + chances.get(label), 0);
    expect(total(() => true)).toBeCloseTo(1, 5);

    crf.infer(word);
    const marginals = crf.findMarginals();
    for (let at = 1; at < word.text.length; at++) {
      const whereCut = (test) =>
        total(({ cuts, roles }) => cuts.includes(at) && test(roles, cuts.indexOf(at)));
      const found = (item) => marginals[MARGINALS * (at - 1) + item];
      expect(found(CUT)).toBeCloseTo(
        whereCut(() => true),
        5,
      );
      expect(found(PREFIX_END)).toBeCloseTo(
        whereCut((roles, morph) => roles[morph] === 'prefix'),
        5,
      );
      expect(found(SUFFIX_START)).toBeCloseTo(
        whereCut((roles, morph) => roles.lastIndexOf('stem') <= morph),
        5,
      );
    }

    const { cuts } = all.at(all.length >> 1);
    const [best] = all
      .filter((label) => label.cuts.join() === cuts.join())
      .sort((a, b) => chances.get(b) - chances.get(a));
    expect(crf.rolesFor(word, cuts)).toEqual(best.roles);
  });
});

it('gives the slope of the log likelihood for each feature that it names', async () => {
  expect(Object.values(FEATURES).flat()).toHaveLength(FEATURE_COUNT);
  await forAnyWord((crf, word, all, seed) => {
    // What is all but ruled out has a fixed weight.
    const possible = all.filter((label) => crf.likelihood(word, [label]) > 1e-6);
    const label = possible[seed % possible.length];
    const { dense } = crf.weights;
    crf.likelihood(word, [label]);
    crf.gradient.slice().forEach((slope, feature) => {
      const weight = dense[feature];
      const [below, above] = [-0.01, 0.01].map((step) => {
        dense[feature] = weight + step;
        return Math.log(crf.likelihood(word, [label]));
      });
      dense[feature] = weight;
      // Spans that are all but impossible are left out of the gradient.
      expect(slope).toBeCloseTo((above - below) / 0.02, 1);
    });
  });
});
