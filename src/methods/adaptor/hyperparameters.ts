import { exp, ln } from '../../support/arithmetic.ts';
import type { Random } from '../../support/random.ts';
import type { Caches } from './caches.ts';
import { CATEGORIES, NONE } from './categories.ts';

/** The Gamma prior of a concentration. A discount's prior is uniform. */
const SHAPE = 0.1;
const SCALE = 10;
/** The range searched for the logarithm of a concentration. */
const LOG_RANGE = 20;

/** log x(x + 1)…(x + count − 1). Stirling's series is exact to 1e-9 once the first terms are taken out. */
function logRising(x: number, count: number): number {
  const direct = Math.min(count, 16);
  let sum = 0;
  // A logarithm for every eight factors, which are too few to overflow.
  for (let term = 0; term < direct;) {
    let product = 1;
    for (const end = Math.min(direct, term + 8); term < end; term++) product *= x + term;
    sum += ln(product);
  }
  if (count === direct) return sum;
  const low = x + direct;
  const high = x + count;
  const tail = (z: number) => 1 / (12 * z) - 1 / (360 * z * z * z);
  const rest = count - direct;
  return sum + (low - 0.5) * ln(high / low) + rest * (ln(high) - 1) + tail(high) - tail(low);
}

/** The log probability that a Pitman-Yor process seats its uses so. `sizes` counts the tables with each number of uses. */
export function logSeating(
  sizes: ReadonlyMap<number, number>,
  discount: number,
  concentration: number,
): number {
  let tables = 0;
  let uses = 0;
  let sum = 0;
  for (const [size, count] of sizes) {
    tables += count;
    uses += size * count;
    sum += count * logRising(1 - discount, size - 1);
  }
  const opened = tables * ln(discount) + logRising(concentration / discount, tables);
  return sum + opened - logRising(concentration, uses);
}

/** Neal's slice sampler, shrinking from the whole range. */
function slice(start: number, low: number, high: number, logDensity: (x: number) => number, random: Random) {
  const level = logDensity(start) + ln(1 - random());
  for (;;) {
    const x = low + random() * (high - low);
    if (logDensity(x) >= level) return x;
    if (x < start) low = x;
    else high = x;
  }
}

export function resampleHyperparameters(caches: Caches, random: Random): void {
  const { discount, concentration } = caches;
  const sizesOf = Array.from({ length: CATEGORIES }, () => new Map<number, number>());
  for (let table = caches.tableAfter(NONE); table !== NONE; table = caches.tableAfter(table)) {
    const sizes = sizesOf[caches.categoryOf(table)];
    sizes.set(caches.usesOf(table), (sizes.get(caches.usesOf(table)) ?? 0) + 1);
  }
  sizesOf.forEach((sizes, category) => {
    const ofLog = (log: number) =>
      logSeating(sizes, discount[category], exp(log)) + SHAPE * log - exp(log) / SCALE;
    const start = ln(concentration[category]);
    concentration[category] = exp(slice(start, -LOG_RANGE, LOG_RANGE, ofLog, random));
    const ofDiscount = (value: number) => logSeating(sizes, value, concentration[category]);
    discount[category] = slice(discount[category], 0, 1, ofDiscount, random);
  });
  caches.reweigh();
}
