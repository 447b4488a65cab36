/** How often each value was seen. */
export type Tally = Map<number, number>;

export function totalOf(tally: Tally): number {
  let total = 0;
  tally.forEach((count) => (total += count));
  return total;
}

export function addTo(tally: Tally, value: number, count = 1): void {
  tally.set(value, (tally.get(value) ?? 0) + count);
}

/** Makes one tally after another, of values from 0 to 65,535. It counts several times as fast as a Map does. */
export class Tallier {
  private readonly counts = new Float64Array(0x10000);
  private readonly values = new Uint16Array(0x10000);
  private size = 0;

  /** The count is above 0. */
  add(value: number, count: number): void {
    if (this.counts[value] === 0) this.values[this.size++] = value;
    this.counts[value] += count;
  }

  /** Gives what was added, and starts afresh. */
  take(): Tally {
    const tally: Tally = new Map();
    for (let at = 0; at < this.size; at++) {
      tally.set(this.values[at], this.counts[this.values[at]]);
      this.counts[this.values[at]] = 0;
    }
    this.size = 0;
    return tally;
  }

  of<Item>(items: readonly Item[], valueOf: (item: Item) => number): Tally {
    items.forEach((item) => this.add(valueOf(item), 1));
    return this.take();
  }
}

function errorRate(own: Tally, total: number, other: Tally, otherTotal: number): number {
  let errors = 0.5;
  own.forEach((count, value) => {
    const lead = (count - 1) * otherTotal - (other.get(value) ?? 0) * (total - 1);
    if (lead <= 0) errors += lead < 0 ? count : count / 2;
  });
  return errors / (total + 1);
}

/**
 * How far two distributions overlap: near 0 if they are complementary, and near 1 if they are alike. Each
 * observation is assigned to one of the two by all the others, so that a value seen once proves nothing, and the
 * two error rates are added.
 */
export function overlap(a: Tally, b: Tally): number {
  const inA = totalOf(a);
  const inB = totalOf(b);
  return errorRate(a, inA, b, inB) + errorRate(b, inB, a, inA);
}

/** The Bhattacharyya coefficient, from 0 to 1. */
export function likeness(a: Tally, b: Tally): number {
  let sum = 0;
  a.forEach((count, value) => (sum += Math.sqrt(count * (b.get(value) ?? 0))));
  return sum > 0 ? sum / Math.sqrt(totalOf(a) * totalOf(b)) : 0;
}
