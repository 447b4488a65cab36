import { increment } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';

/** A stem with this many forms counts as half sure to belong to its paradigm. */
const FORMS_FOR_EVEN_ODDS = 2;
/** Scores and cells are packed into one number each, because typed arrays sort quickly. */
const [SCORE_STEPS, CELLS] = [2 ** 16, 2 ** 36];

export interface RankedGap {
  row: number;
  column: number;
  /** The column of the stem's form that best predicts the gap. */
  predictor?: number;
  /** How many stems have the predictor, and how many of those have the missing form too. */
  withPredictor: number;
  withBoth: number;
}

/**
 * The empty cells of a table, the most expected first. `rows` lists each stem's filled columns. A form is expected
 * if most stems that have one of this stem's forms have it too, and the more so the more forms this stem has.
 */
export async function rankGaps(rows: readonly number[][], columnCount: number, task: Task) {
  const together = Array.from({ length: columnCount }, () => new Map<number, number>());
  await inBatches(
    task,
    'Comparing endings',
    rows.length,
    (from, to) => {
      for (const filled of rows.slice(from, to))
        for (const one of filled) for (const other of filled) increment(together[one], other);
    },
    16,
  );
  const countOf = (one: number, other: number) => together[one].get(other) ?? 0;
  /** Smoothed, so that an ending seen twice predicts little. */
  const share = (one: number, other: number) => countOf(one, other) / (countOf(one, one) + 2);

  const keys = new Float64Array(rows.reduce((sum, filled) => sum + columnCount - filled.length, 0));
  let size = 0;
  await inBatches(
    task,
    'Ranking gaps',
    rows.length,
    (from, to) => {
      for (let row = from; row < to; row++) {
        const filled = rows[row];
        const best = new Float64Array(columnCount);
        for (const one of filled)
          for (const other of together[one].keys()) best[other] = Math.max(best[other], share(one, other));
        for (const one of filled) best[one] = -1;
        const belonging = filled.length / (filled.length + FORMS_FOR_EVEN_ODDS);
        best.forEach((value, column) => {
          if (value >= 0)
            keys[size++] =
              Math.round((1 - value * belonging) * SCORE_STEPS) * CELLS + row * columnCount + column;
        });
      }
    },
    4,
  );
  keys.sort();

  function at(rank: number): RankedGap {
    const cell = keys[rank] % CELLS;
    const [row, column] = [Math.floor(cell / columnCount), cell % columnCount];
    const predictor = rows[row].toSorted((a, b) => share(b, column) - share(a, column)).at(0);
    if (predictor === undefined) return { row, column, withPredictor: 0, withBoth: 0 };
    return {
      row,
      column,
      predictor,
      withPredictor: countOf(predictor, predictor),
      withBoth: countOf(predictor, column),
    };
  }
  return { length: size, at };
}
