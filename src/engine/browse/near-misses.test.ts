import { expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { uninterrupted } from '../../support/task.ts';
import { Workspace } from '../run/workspace.ts';
import { nearMissesFirst } from './near-misses.ts';

const words = 'apoy llev tom lanz disput'
  .split(' ')
  .flatMap((stem) => ['a', 'aba', 'ado', 'ar'].map((suffix) => stem + suffix));
const reversed = (text) => [...text].reverse().join('');

it.each([
  ['suffix', words, 'pescado', [4, 5, 6, 3, 2, 1]],
  ['prefix', words.map(reversed), reversed('pescado'), [3, 2, 1, 4, 5, 6]],
])(
  'puts a %s that only lacks a sibling form first, and the absurd cuts last',
  async (direction, list, word, order) => {
    const settings = { direction, 'shortest-word': 1, 'cluster-size': 4 };
    const { model } = await new Workspace(corpusOf(list)).run({ method: 'paramor', settings });
    // -ado is in the paradigm, and -do in the one that was dropped as cut too late.
    expect(
      (await nearMissesFirst(model, word, model.explain(word), uninterrupted)).map(({ at }) => at),
    ).toEqual(order);
  },
);
