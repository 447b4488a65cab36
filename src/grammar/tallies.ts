/** How often each value was seen. */
export type Tally = Map<number, number>;

export function totalOf(tally: Tally): number {
  let total = 0;
  for (const count of tally.values()) total += count;
  return total;
}

export function addTo(tally: Tally, value: number, count = 1): void {
  tally.set(value, (tally.get(value) ?? 0) + count);
}

/**
 * How far two distributions overlap: near 0 if they are complementary, and near 1 if they are alike. Each
 * observation is assigned to one of the two by all the others, so that a value seen once proves nothing, and the
 * two error rates are added.
 */
export function overlap(a: Tally, b: Tally): number {
  const errorRate = (own: Tally, other: Tally) => {
    const [total, otherTotal] = [totalOf(own), totalOf(other)];
    let errors = 0.5;
    for (const [value, count] of own) {
      const lead = (count - 1) * otherTotal - (other.get(value) ?? 0) * (total - 1);
      if (lead <= 0) errors += lead < 0 ? count : count / 2;
    }
    return errors / (total + 1);
  };
  return errorRate(a, b) + errorRate(b, a);
}

/** The Bhattacharyya coefficient, from 0 to 1. */
export function likeness(a: Tally, b: Tally): number {
  let sum = 0;
  for (const [value, count] of a) sum += Math.sqrt(count * (b.get(value) ?? 0));
  return sum > 0 ? sum / Math.sqrt(totalOf(a) * totalOf(b)) : 0;
}
