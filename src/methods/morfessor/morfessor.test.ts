import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { seededRandom, shuffle } from '../../support/random.ts';
import { uninterrupted } from '../../support/task.ts';
import { morphsOf } from '../shared/cuts.ts';
import { morfessor } from './method.ts';

const run = async (words, settings = {}) =>
  (await new Workspace(corpusOf(words)).run({ method: 'morfessor', settings }, uninterrupted, morfessor))
    .model;

const sum = (values) => [...values].reduce((total, value) => total + value, 0);
const nLnN = (n) => n * Math.log(n);
const lnFactorial = (n) => sum(Array.from({ length: n }, (_, at) => Math.log(at + 1)));
const lnChoose = (n, k) => lnFactorial(n) - lnFactorial(k) - lnFactorial(n - k);
const tally = (items) =>
  items.reduce((counts, item) => counts.set(item, (counts.get(item) ?? 0) + 1), new Map());

/** The cost as Morfessor 2.0 defines it, from the morphs of every word token. */
function naiveCost(analyses, weight) {
  const morphs = tally(analyses.flat());
  const letters = tally([...[...morphs.keys()].join('')]);
  const [N, W, M, L] = [analyses.flat().length, analyses.length, morphs.size, sum(letters.values())];
  const corpus =
    weight * (nLnN(N + W) - nLnN(W) - sum([...morphs.values()].map(nLnN))) + lnChoose(N - 1, M - 1);
  const lexicon =
    nLnN(L + M) -
    nLnN(M) -
    sum([...letters.values()].map(nLnN)) -
    lnFactorial(M) +
    lnChoose(L + M - 1, letters.size);
  return { corpus, lexicon, total: corpus + lexicon };
}

/** Recursive splitting with nothing remembered: each choice is priced by the cost of the whole corpus. */
function naiveTraining(words, epochs) {
  const splits = new Map();
  const halves = (text) =>
    splits.get(text) ? [text.slice(0, splits.get(text)), text.slice(splits.get(text))] : [];
  const morphs = (text) => (splits.get(text) ? halves(text).flatMap(morphs) : [text]);
  const nodes = (text) => [text, ...halves(text).flatMap(nodes)];
  function resplit(text) {
    splits.set(text, 0);
    // A piece that has gone out of use starts again unsplit.
    const inUse = new Set(words.flatMap(nodes));
    for (const piece of splits.keys()) if (!inUse.has(piece)) splits.delete(piece);
    const costs = [...text].map((_, at) => splits.set(text, at) && naiveCost(words.map(morphs), 1).total);
    splits.set(
      text,
      costs.reduce((best, cost, at) => (cost <= costs[best] + 1e-7 ? at : best), 0),
    );
    new Set(halves(text)).forEach(resplit);
  }
  const [order, random] = [[...words], seededRandom(1)];
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffle(order, random);
    order.forEach(resplit);
  }
  return words.map(morphs);
}

const leaves = (tree) => (tree.halves.length > 0 ? tree.halves.flatMap(leaves) : [tree.text]);
const tokens = fc.array(fc.stringMatching(/^(ab|c|ba|dd){1,4}$/), { minLength: 1, maxLength: 30 });
const VERBS = ['walk', 'jump', 'climb', 'look', 'paint', 'shout'].flatMap((stem) =>
  ['', 's', 'ed', 'ing'].map((suffix) => stem + suffix),
);

describe('Morfessor Baseline', () => {
  it('reports the cost that the formulas give, at the start and at the end', () =>
    fc.assert(
      fc.property(tokens, fc.constantFrom(0.5, 1, 2), async (words, weight) => {
        const { details } = await run(words, { 'word-counts': 'raw', 'corpus-weight': weight });
        const epochs = details.morfessorEpochs();
        const unsplit = words.map((word) => [word]);
        const split = words.map((word) => details.morfessorSplits(word).flatMap(leaves));
        for (const [epoch, analyses] of [
          [epochs[0], unsplit],
          [epochs.at(-1), split],
        ]) {
          expect(epoch.corpusCost).toBeCloseTo(naiveCost(analyses, weight).corpus, 6);
          expect(epoch.lexiconCost).toBeCloseTo(naiveCost(analyses, weight).lexicon, 6);
        }
        expect(epochs.length).toBeGreaterThan(2);
      }),
    ));

  it('prices each split of a word as the formulas do', () =>
    fc.assert(
      fc.property(tokens, async (words) => {
        const { details } = await run(words, { 'word-counts': 'raw' });
        const treeOf = (text) => details.morfessorSplits(text)[0];
        // The longest word is part of no other, so taking it out changes no other analysis.
        const longest = words.reduce((a, b) => (b.length > a.length ? b : a));
        const others = words.filter((word) => word !== longest);
        const inUse = new Set();
        const collect = (tree) => [inUse.add(tree.text), tree.halves.forEach(collect)];
        others.map(treeOf).forEach(collect);
        const costWith = (parts) => {
          const own = parts.flatMap((part) => (inUse.has(part) ? leaves(treeOf(part)) : [part]));
          return naiveCost(
            words.map((word) => (word === longest ? own : leaves(treeOf(word)))),
            1,
          ).total;
        };
        for (const { parts, cost } of treeOf(longest).choices) {
          expect(cost).toBeCloseTo(costWith(parts) - costWith([longest]), 6);
        }
      }),
    ));

  it('splits as a search that remembers nothing does', () =>
    fc.assert(
      fc.property(tokens, async (some) => {
        const { words } = corpusOf(some);
        const { details } = await run(some);
        expect(words.map((word) => details.morfessorSplits(word).flatMap(leaves))).toEqual(
          naiveTraining(words, details.morfessorEpochs().length - 1),
        );
      }),
      { numRuns: 30 },
    ));

  it('cuts regular verbs, and new words made of their morphs', async () => {
    const model = await run(VERBS);
    const cut = (word) => morphsOf(word, model.analyse(word)[0]).join(' ');
    expect(['walked', 'shouting', 'paintings'].map(cut)).toEqual(['walk ed', 'shout ing', 'paint ing s']);
    expect(model.explain('walked').map((place) => place.cut)).toEqual([false, false, false, true, false]);
  });

  it('always splits at hyphens', async () => {
    expect((await run(['to-do'])).analyse('to-do')[0]).toEqual(expect.arrayContaining([2, 3]));
  });

  it('keeps a frequent word whole when words weigh their counts', async () => {
    const counts = new Map(VERBS.map((word) => [word, word === 'walked' ? 500 : 1]));
    expect((await run(counts)).analyse('walked')).toEqual([[4]]);
    expect((await run(counts, { 'word-counts': 'raw' })).analyse('walked')).toEqual([[]]);
  });
});
