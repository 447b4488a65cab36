import { expect, test } from 'vitest';
import { uninterrupted } from '../../support/task.ts';
import { rankGaps } from './rank-gaps.ts';

test('a gap ranks high if stems like its own have the form', async () => {
  // Nouns fill columns 0 to 2 and the more numerous verbs 3 and 4. The last noun lacks column 2.
  const rows = [...Array(8).fill([0, 1, 2]), ...Array(20).fill([3, 4]), [0, 1]];
  const ranked = await rankGaps(rows, 5, uninterrupted);
  expect(ranked.at(0)).toEqual({ row: 28, column: 2, predictor: 0, withPredictor: 9, withBoth: 8 });
  const all = Array.from({ length: ranked.length }, (_, rank) => ranked.at(rank));
  const empty = rows.flatMap((filled, row) =>
    [0, 1, 2, 3, 4].flatMap((column) => (filled.includes(column) ? [] : `${row} ${column}`)),
  );
  expect(all.map(({ row, column }) => `${row} ${column}`).sort()).toEqual(empty.sort());
});

test('of two stems that lack a form, the one with more forms comes first', async () => {
  const ranked = await rankGaps([[0], [0, 1, 2], ...Array(9).fill([0, 1, 2, 3])], 4, uninterrupted);
  expect(ranked.at(0)).toMatchObject({ row: 1, column: 3 });
});
