/** The uses of a morpheme, divided into cells that agree in some cues, and counted by form. */
export class Cells {
  /** By use. */
  private readonly cellOf: number[];
  /** By cell: one of its uses, and its count of each form. */
  readonly examples: number[] = [];
  readonly counts: number[][] = [];

  /** Both lists are by use. Two uses share a cell if they do in `coarser` and have the same value. */
  constructor(
    private readonly formOf: readonly number[],
    private readonly formCount: number,
    values: readonly number[],
    coarser?: Cells,
  ) {
    const ids = new Map<number, number>();
    const cellOf = (this.cellOf = formOf.slice());
    for (let use = 0; use < formOf.length; use++) {
      const key = coarser ? values[use] * coarser.counts.length + coarser.cellOf[use] : values[use];
      let cell = ids.get(key);
      if (cell === undefined) {
        ids.set(key, (cell = this.examples.push(use) - 1));
        this.counts.push(new Array<number>(formCount).fill(0));
      }
      cellOf[use] = cell;
      this.counts[cell][formOf[use]]++;
    }
  }

  dividedBy(values: readonly number[]): Cells {
    return new Cells(this.formOf, this.formCount, values, this);
  }

  /** Whether a form is the commonest in a cell, even without so many of its uses. */
  wins(cell: number, form: number, without: number): boolean {
    const counts = this.counts[cell];
    for (let other = 0; other < counts.length; other++)
      if (other !== form && counts[other] >= counts[form] - without) return false;
    return true;
  }

  /** How many of a form's uses are predicted, each from all the others. */
  hits(form: number): number {
    let hits = 0;
    for (let cell = 0; cell < this.counts.length; cell++)
      if (this.wins(cell, form, 1)) hits += this.counts[cell][form];
    return hits;
  }
}
