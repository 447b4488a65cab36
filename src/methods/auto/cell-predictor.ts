import { type Rows, rowsOf } from '../../support/rows.ts';
import type { StemGroups } from './stem-groups.ts';

const MANY_STEMS = 12;
const CELLS_READ = 40;
const CELLS_ASKED = 6;

/** Tells from the cells of a stem's most frequent words which other cells it is likely to fill. */
export class CellPredictor {
  /** By cell, the groups that fill it. */
  private readonly stems: Rows;
  /** By cell: its number among those that several stems fill. */
  private readonly numbers: Int32Array;
  private shared = 0;
  /** By cell with many stems, and by number of another: how many stems fill both. The sample is too small to overflow it. */
  private readonly together: (Uint16Array | undefined)[];

  /** It learns from the first `count` groups. */
  constructor(
    private readonly groups: StemGroups,
    private readonly count: number,
  ) {
    const { starts, items } = groups.words;
    const groupAt = new Int32Array(starts[count]);
    for (let group = 0, at = 0; group < count; group++) while (at < starts[group + 1]) groupAt[at++] = group;
    const places = rowsOf(
      groupAt.map((_, at) => groups.cells[items[at]]),
      groups.cellCount,
    );
    this.stems = { starts: places.starts, items: places.items.map((at) => groupAt[at]) };
    this.numbers = new Int32Array(groups.cellCount).map((_, cell) =>
      this.stemsOf(cell) > 1 ? ++this.shared : 0,
    );
    this.together = new Array<undefined>(groups.cellCount).fill(undefined);
  }

  private stemsOf(cell: number): number {
    return this.stems.starts[cell + 1] - this.stems.starts[cell];
  }

  private countAll(known: number): Uint16Array {
    const { groups, numbers } = this;
    const { starts, items } = this.stems;
    const counts = new Uint16Array(this.shared + 1);
    for (let at = starts[known]; at < starts[known + 1]; at++) {
      const size = Math.min(CELLS_READ, groups.sizeOf(items[at]));
      for (let nth = 0; nth < size; nth++) counts[numbers[groups.cellOf(items[at], nth)]]++;
    }
    return counts;
  }

  /** How many stems of the `known` cell fill the other. A rare cell meets few others, so its counts are not kept. */
  private countBoth(known: number, cell: number): number {
    if (this.stemsOf(known) >= MANY_STEMS)
      return (this.together[known] ??= this.countAll(known))[this.numbers[cell]];
    const { starts, items } = this.stems;
    let count = 0;
    for (let at = starts[known]; at < starts[known + 1]; at++)
      if (this.groups.fills(items[at], cell, CELLS_READ)) count++;
    return count;
  }

  chanceOf(cell: number, group: number): number {
    if (this.stemsOf(cell) < 2) return 0;
    const asked = Math.min(CELLS_ASKED, this.groups.sizeOf(group));
    let sum = 0;
    let others = 0;
    for (let nth = 0; nth < asked; nth++) {
      const known = this.groups.cellOf(group, nth);
      if (known === cell) continue;
      others++;
      if (this.stemsOf(known) > 1) sum += this.countBoth(known, cell) / (this.stemsOf(known) + 1);
    }
    return sum / Math.max(1, others);
  }

  /** The ratio of a chance to the usual chance of filling that cell. */
  liftOf(chance: number, cell: number): number {
    return (chance * this.count) / this.stemsOf(cell);
  }
}
