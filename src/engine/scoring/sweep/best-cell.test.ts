import { expect, test } from 'vitest';
import { bestCell, placeOn } from './best-cell.ts';

test('nothing that scores below the starting settings is best', () => {
  const scores = [0.2, undefined, 0.5, 0.5];
  expect(bestCell(scores, { score: 0.4 })).toBe(2);
  expect(bestCell(scores, { score: 0.6 })).toBeUndefined();
  expect(bestCell(scores, { score: 0.5, cell: 3 })).toBe(3);
  expect(bestCell(scores, {})).toBeUndefined();
});

test('the starting settings are placed on an axis, between its values, or nowhere', () => {
  const axis = { name: 'size', values: [10, 20, 40] };
  const places = [5, 10, 25, 40, 41].map((size) => placeOn(axis, { size }));
  expect(places).toEqual([undefined, 0, 1.25, 2, undefined]);
  expect(placeOn({ name: 'filter', values: [false, true] }, { filter: true })).toBe(1);
});
