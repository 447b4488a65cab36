import { expect, test } from 'vitest';
import { baselineOf } from './baseline.ts';

const words = [['cat'], ['dog'], ['sun'], ['dog', 's']].map((morphs) => [morphs.join(''), [morphs]]);

test('doing nothing scores well on a key that leaves most words whole', async () => {
  // No cut is wrong, and three of the four words need none.
  const scores = await baselineOf('bpr', { name: 'key', kind: 'segmentations', words });
  expect(scores).toEqual({ precision: 1, recall: 0.75, f1: expect.closeTo(6 / 7) });
});

test('it matches one word of each cluster, and finds no class', async () => {
  const clusters = [['dog', 'dogs', 'dogged'], ['cat']];
  const scores = await baselineOf('best-match', { name: 'key', kind: 'clusters', clusters });
  expect(scores).toMatchObject({ precision: 0.5, recall: 0.5 });
  const classes = [{ name: 'noun', affixes: ['', 's'] }];
  expect((await baselineOf('paradigms', { name: 'key', kind: 'classes', classes })).f1).toBe(0);
});
