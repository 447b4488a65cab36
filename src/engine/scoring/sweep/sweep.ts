import type { Settings } from '../../../methods/parameters.ts';
import { type Axis, gridOf } from './axes.ts';
import type { Measurer, Measures } from './measure.ts';

/** Each thread indexes the corpus for itself, so together they hold at most about this many types. */
export const TYPES_IN_MEMORY = 600_000;

/**
 * Hands out cells so that each thread's cached stages are reused. Which parameter belongs to the later stage is
 * found by trying: a thread moves along the axis whose steps have been quickest so far, keeping the others fixed.
 */
export class Schedule {
  private readonly pending: Set<number>;
  private readonly costs: { total: number; steps: number }[];
  /** The cell that each thread took last. */
  private readonly last = new Map<number, number>();

  constructor(
    private readonly axes: readonly Axis[],
    private readonly cells: readonly Settings[],
  ) {
    this.pending = new Set(cells.keys());
    this.costs = axes.map(() => ({ total: 0, steps: 0 }));
  }

  /** Undefined when all are taken. Call `finished` with how long the cell took. */
  next(thread: number): { cell: number; finished(time: number): void } | undefined {
    const pending = [...this.pending];
    if (pending.length === 0) return undefined;
    const means = this.costs.map(({ total, steps }) => (steps > 0 ? total / steps : -1));
    const axis = means.lastIndexOf(Math.min(...means));
    const inLine = (a: number, b: number) =>
      this.axes.every(({ name }, at) => at === axis || this.cells[a][name] === this.cells[b][name]);

    const last = this.last.get(thread);
    const onward = last === undefined ? undefined : pending.find((cell) => inLine(cell, last));
    const isFree = (cell: number) => ![...this.last.values()].some((other) => inLine(cell, other));
    const cell = onward ?? pending.find(isFree) ?? pending[pending.length - 1];
    this.pending.delete(cell);
    this.last.set(thread, cell);
    return {
      cell,
      finished: (time) => {
        if (onward === undefined) return;
        this.costs[axis].total += time;
        this.costs[axis].steps++;
      },
    };
  }
}

/** Does some work on every cell of the grid. The results are in the order of `gridOf`, whatever order they came in. */
export async function overGrid<T>(
  axes: readonly Axis[],
  threads: readonly Measurer[],
  work: (thread: Measurer, changes: Settings, cell: number) => Promise<T>,
): Promise<T[]> {
  const cells = gridOf(axes);
  const schedule = new Schedule(axes, cells);
  const results = new Array<T>(cells.length);
  await Promise.all(
    threads.map(async (thread, number) => {
      for (let turn = schedule.next(number); turn; turn = schedule.next(number)) {
        const start = performance.now();
        results[turn.cell] = await work(thread, cells[turn.cell], turn.cell);
        turn.finished(performance.now() - start);
      }
    }),
  );
  return results;
}

export function sweep(
  axes: readonly Axis[],
  threads: readonly Measurer[],
  onCell?: (cell: number, measures: Measures) => void,
): Promise<Measures[]> {
  return overGrid(axes, threads, async (thread, changes, cell) => {
    const measures = await thread.measure(changes);
    onCell?.(cell, measures);
    return measures;
  });
}
