import { expect, it } from 'vitest';
import { layOutTrie } from './trie-layout.ts';

it('lays out Figure 1 of Moon et al. 2009', () => {
  const nodes = layOutTrie(['ab', 'abd', 'ac'].map((word) => [...word]));
  expect(nodes.map(({ letter, depth, row, isFork }) => [letter, depth, row, isFork])).toEqual([
    ['a', 1, 1, true],
    ['b', 2, 0.5, true],
    ['', 3, 0, false],
    ['d', 3, 1, false],
    ['', 4, 1, false],
    ['c', 2, 2, false],
    ['', 3, 2, false],
  ]);
});
