import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { inflectedWords, naiveLattice } from '../../../test/naive-lattice.ts';
import { corpusOf } from '../../corpus/corpus.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';

// The rules of docs/methods/paramor.md on plain strings, with no index, queue or cache.

function search({ suffixes, stemsOf, parentsOf }, stemRatio) {
  const size = (scheme) => stemsOf(scheme).length;
  const seeds = suffixes.map((suffix) => [suffix]).filter((seed) => size(seed) >= 3);
  const visited = new Set();
  return seeds
    .sort((a, b) => size(b) - size(a))
    .flatMap((scheme) => {
      for (;;) {
        const [best] = parentsOf(scheme);
        if (!best || best.size <= best.cic.length || best.size / size(scheme) <= stemRatio) break;
        scheme = best.cic;
        if (visited.has(scheme.join())) return [];
        visited.add(scheme.join());
      }
      return scheme.length > 1 ? [scheme] : [];
    });
}

function clusterOf(lattice, schemes, threshold) {
  const pairsIn = (scheme) =>
    lattice.stemsOf(scheme).flatMap((stem) => scheme.map((suffix) => `${stem}+${suffix}`));
  const types = (pairs) => new Set(pairs.map((pair) => pair.replace('+', ''))).size;
  const pairs = [...new Set(schemes.flatMap(pairsIn))];
  const suffixes = [...new Set(schemes.flat())].sort();
  const credit = schemes.reduce((sum, scheme) => sum + (types(pairsIn(scheme)) > threshold ? 1 : -1), 0);
  // A space sorts before every letter, so this orders names item by item, shorter first.
  return { schemes, suffixes, pairs, credit, covers: types(pairs), name: suffixes.join(' ') };
}

const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function cluster(lattice, schemes, threshold) {
  let clusters = schemes.map((scheme) => clusterOf(lattice, [scheme], threshold));
  const isLegal = (a, b) =>
    a.credit + b.credit >= 0 &&
    Math.max(a.covers, b.covers) > threshold &&
    a.suffixes.every((one) => b.suffixes.every((other) => lattice.stemsOf([one, other]).length > 0));
  for (;;) {
    const [best] = clusters
      .flatMap((a, at) => clusters.slice(at + 1).map((b) => [a, b].sort((x, y) => order(x.name, y.name))))
      .map(([a, b]) => {
        const shared = a.pairs.filter((pair) => b.pairs.includes(pair)).length;
        return { a, b, cosine: shared / Math.sqrt(a.pairs.length * b.pairs.length) };
      })
      .filter(({ a, b, cosine }) => cosine > 0 && isLegal(a, b))
      .sort((x, y) => y.cosine - x.cosine || order(x.a.name, y.a.name) || order(x.b.name, y.b.name));
    if (!best) return clusters;
    const merged = clusterOf(lattice, [...best.a.schemes, ...best.b.schemes], threshold);
    clusters = clusters.filter((each) => each !== best.b).map((each) => (each === best.a ? merged : each));
  }
}

function literalParamor(words, settings) {
  const lattice = naiveLattice(words.filter((word) => word.length >= settings['shortest-word']));
  const { rightOf, entropyOf } = lattice;
  const isVaried = (scheme) => entropyOf(scheme) > settings['boundary-entropy'];
  const votesAgainst = (scheme) =>
    !!rightOf(scheme) && (isVaried(rightOf(scheme)) || votesAgainst(rightOf(scheme)));
  const most = (schemes, test) => schemes.filter(test).length > schemes.length / 2;

  const selected = search(lattice, settings['stem-ratio']);
  const clusters = cluster(lattice, selected, settings['cluster-size']);
  const large = clusters.filter(({ covers }) => covers >= settings['cluster-size']);
  const notEarly = large.filter(({ schemes }) => !schemes.every(rightOf) || !most(schemes, votesAgainst));
  const kept = notEarly.filter(({ schemes }) => most(schemes, isVaried));

  const cutsOf = (word) =>
    [...Array(word.length).keys()].slice(1).filter((at) => {
      const [stem, suffix] = [word.slice(0, at), word.slice(at)];
      const hasSibling = (other) => other !== suffix && words.includes(stem + other);
      return kept.some(({ suffixes }) => suffixes.includes(suffix) && suffixes.some(hasSibling));
    });
  return {
    stages: [selected, clusters, large, notEarly, kept].map(({ length }) => length),
    clusters,
    kept,
    cutsOf,
  };
}

const thresholds = fc.record({
  'stem-ratio': fc.constantFrom(0, 0.1, 0.25, 0.5, 0.75),
  'shortest-word': fc.integer({ min: 1, max: 4 }),
  'cluster-size': fc.integer({ min: 0, max: 20 }),
  'boundary-entropy': fc.constantFrom(0, 0.5, 1, 1.3, 1.55),
});

it('equals a literal reading of its rules, ties included', async () => {
  let merges = 0;
  const property = fc.property(
    inflectedWords(24, 10),
    thresholds,
    thresholds,
    async (words, settings, earlier) => {
      const corpus = corpusOf(words);
      const workspace = new Workspace(corpus);
      // A run reuses what an earlier one of the same lattice has left.
      await workspace.run({
        method: 'paramor',
        settings: { ...earlier, 'shortest-word': settings['shortest-word'] },
      });
      const { model } = await workspace.run({ method: 'paramor', settings });
      const literal = literalParamor(words, settings);
      merges += literal.stages[0] - literal.stages[1];
      expect(model.stages.map(({ count }) => count)).toEqual(literal.stages);

      const name = (schemes) =>
        schemes
          .map((scheme) => scheme.join('.'))
          .sort()
          .join(' ');
      const names = (paradigms) =>
        paradigms
          .map(({ schemes, covers }) => `${name(schemes().map(({ affixes }) => affixes))} ${covers}`)
          .sort();
      const literalNames = (clusters) =>
        clusters.map(({ schemes, covers }) => `${name(schemes)} ${covers}`).sort();
      const paradigms = await model.paradigms(uninterrupted);
      expect(names(paradigms)).toEqual(literalNames(literal.kept));
      expect(names([...paradigms, ...model.dropped()])).toEqual(literalNames(literal.clusters));

      const expected = corpus.words.map((word) => [literal.cutsOf(word)]);
      // Words are cut one by one until all have been.
      expect(corpus.words.map((word) => model.analyse(word))).toEqual(expected);
      const analysesOf = await model.analyseAll(uninterrupted);
      expect(corpus.words.map((_, id) => analysesOf(id))).toEqual(expected);
      expect(corpus.words.map((word) => model.analyse(word))).toEqual(expected);
      const explained = (word) => [model.explain(word).flatMap(({ at, cut }) => (cut ? at : []))];
      expect(corpus.words.map(explained)).toEqual(expected);
    },
  );
  await fc.assert(property, { numRuns: 150 });
  expect(merges).toBeGreaterThan(150);
});
