import { expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';
import { paramorPlusMorfessor, paramorUnionMorfessor } from './method.ts';

// Morfessor alone can cut off the prefix.
const words = ['walk', 'jump', 'climb', 'look', 'paint', 'shout', 'fold', 'load', 'lock', 'pack']
  .flatMap((stem) => [stem, `un${stem}`])
  .flatMap((stem) => ['', 's', 'ed', 'ing'].map((suffix) => stem + suffix));
const settings = { 'shortest-word': 1, 'cluster-size': 4 };
const run = async (method) =>
  (await new Workspace(corpusOf(words)).run({ method: method.name, settings }, uninterrupted, method)).model;

it('lists the two analyses as alternatives, and one where they agree', async () => {
  const model = await run(paramorPlusMorfessor);
  expect(model.analyse('unlocked')).toEqual([[6], [2, 6]]);
  expect(model.analyse('locked')).toEqual([[4]]);
});

it('joins the cuts, and names the systems that proposed each', async () => {
  const model = await run(paramorUnionMorfessor);
  expect((await model.analyseAll(uninterrupted))(corpusOf(words).words.indexOf('unlocked'))).toEqual([
    [2, 6],
  ]);
  const cuts = model.explain('unlocked').filter(({ cut }) => cut);
  expect(cuts.map(({ reasons }) => reasons.map(({ source }) => source))).toEqual([
    ['Morfessor'],
    ['ParaMor', 'Morfessor'],
  ]);
});
