import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { uninterrupted } from '../support/task.ts';
import { assign, assignInBatches, UNMATCHED } from './assignment.ts';

const COLUMNS = 6;

function bruteForce([row, ...rest], taken = []) {
  if (!row) return 0;
  const free = [...row].filter(([column]) => !taken.includes(column));
  return Math.max(
    bruteForce(rest, taken),
    ...free.map(([column, weight]) => weight + bruteForce(rest, [...taken, column])),
  );
}

const graphsOf = (weight) =>
  fc.array(
    fc.array(fc.tuple(fc.nat(COLUMNS - 1), weight), { maxLength: COLUMNS }).map((edges) => new Map(edges)),
    { maxLength: 7, size: 'max' },
  );

test.each([
  ['with many ties', fc.integer({ min: 1, max: 3 })],
  [
    'with fractions',
    fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 12 })).map(([a, b]) => a / b),
  ],
])('equals brute force on random graphs %s', async (_, weight) => {
  await fc.assert(
    fc.property(graphsOf(weight), (edges) => {
      const columns = assign(edges, COLUMNS);
      const used = columns.filter((column) => column !== UNMATCHED);
      const total = columns.reduce(
        (sum, column, row) => sum + (column === UNMATCHED ? 0 : edges[row].get(column)),
        0,
      );
      expect(new Set(used).size).toBe(used.length);
      expect(total).toBeCloseTo(bruteForce(edges), 9);
    }),
    { numRuns: 500 },
  );
});

test('prefers one heavy edge to two light ones', () => {
  const edges = [
    new Map([
      [0, 5],
      [1, 1],
    ]),
    new Map([[0, 1]]),
  ];
  expect(assign(edges, 2)).toEqual([0, UNMATCHED]);
});

test('shifts a long chain when that pays', async () => {
  const length = 5000;
  const chain = Array.from(
    { length },
    (_, row) =>
      new Map([
        [row, 1],
        [row + 1, 1],
      ]),
  );
  const columns = await assignInBatches([...chain, new Map([[0, 1]])], length + 1, uninterrupted);
  expect(columns).toEqual([...chain.map((_, row) => row + 1), 0]);
});
