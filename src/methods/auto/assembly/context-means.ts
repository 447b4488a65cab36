import {
  doubled,
  Doubles,
  Floats,
  floats,
  fourAt,
  Ints,
  ints,
  setFour,
  Units,
} from '../../../support/assembly/arrays';
import { mix } from '../../../support/assembly/mix';
import { ESTIMATES } from './layout';

/** How many places' worth of weight a shorter context gets in the estimate for a longer one. */
const BACK_OFF: f32 = 4;
const NEGLIGIBLE: f32 = 1e-3;
const EDGE = 0x10000;
// The contexts of a place: so many letters before and after it, then the word's whole beginning and ending.
const C11 = 0;
const C22 = 1;
const C03 = 2;
const C13 = 3;
const C30 = 4;
const C31 = 5;
const BEGINNING = 6;
const ENDING = 7;
const CONTEXTS = 8;
const COUNT = ESTIMATES - 1;

function withoutNegligible(values: v128): v128 {
  return v128.and(values, f32x4.ge(values, f32x4.splat(NEGLIGIBLE)));
}

/** Some words, with `ESTIMATES` values for the place after each letter. */
export class Places {
  /** A place has as many contexts as values, so between `add` and `read` their rows take the values' room. */
  readonly rows: Ints;

  constructor(
    readonly units: Units,
    /** By place: the substring ids of the two parts of the word, or 0 for a unique one. */
    readonly parts: Ints,
    readonly values: Floats,
  ) {
    this.rows = changetype<Ints>(values);
  }
}

/**
 * The mean of some values over all the places that share a context. One word's analysis is noisy; the mean makes
 * like places alike, and gives an estimate for a word that was not learnt from.
 */
export class ContextMeans {
  /** A row for each context seen: the sum of each value. Row 0 stays empty. */
  sums: Floats = floats(ESTIMATES << 11);
  rowCount: i32 = 1;
  /** An open-addressed table of a context's hash and its row. */
  slots: Ints = ints(2 << 12);
  private readonly hashes: Ints = ints(CONTEXTS);
  private readonly weights: Floats = floats(CONTEXTS);

  /** `totals` has the sum of each value over all places. */
  constructor(private readonly totals: Doubles) {}

  /** For the place after `letter`, in the word from `first` to `end`. */
  add(places: Places, first: i32, letter: i32, end: i32): void {
    if (4 * (this.rowCount + CONTEXTS) > this.slots.length) this.grow();
    const sums = this.sums;
    const item = ESTIMATES * letter;
    const low = withoutNegligible(fourAt(places.values, item));
    const high = withoutNegligible(fourAt(places.values, item + 4));
    for (let value = 0; value < ESTIMATES; value++) this.totals[value] += places.values[item + value];
    this.find(places, first, letter, end, true);
    for (let context = 0; context < CONTEXTS; context++) {
      const row = places.rows[item + context];
      if (row === 0) continue;
      setFour(sums, row, f32x4.add(fourAt(sums, row), low));
      setFour(sums, row + 4, f32x4.add(fourAt(sums, row + 4), high));
    }
  }

  /** Leaves the means in `places`, after `add` or `find`. */
  read(places: Places, letter: i32): void {
    const sums = this.sums;
    const weights = this.weights;
    const item = ESTIMATES * letter;
    // The mean of the five longest contexts, each smoothed with a shorter one, is one weighted sum of the rows.
    for (let context = 0; context < CONTEXTS; context++)
      weights[context] = 1 / (sums[places.rows[item + context] + COUNT] + BACK_OFF);
    weights[C03] *= BACK_OFF * (weights[C13] + weights[ENDING]);
    weights[C30] *= BACK_OFF * (weights[C31] + weights[BEGINNING]);
    weights[C11] *= BACK_OFF * (weights[C22] + weights[C03] + weights[C30]);
    const overall = f32x4.splat(f32((BACK_OFF * weights[C11]) / (this.totals[COUNT] + 1)));
    let low = f32x4.mul(overall, this.totalsFrom(0));
    let high = f32x4.mul(overall, this.totalsFrom(4));
    for (let context = 0; context < CONTEXTS; context++) {
      const row = places.rows[item + context];
      const weight = f32x4.splat(weights[context]);
      low = f32x4.add(low, f32x4.mul(weight, fourAt(sums, row)));
      high = f32x4.add(high, f32x4.mul(weight, fourAt(sums, row + 4)));
    }
    setFour(places.values, item, f32x4.div(low, f32x4.splat(5)));
    setFour(places.values, item + 4, f32x4.div(high, f32x4.splat(5)));
  }

  private totalsFrom(at: i32): v128 {
    const totals = this.totals;
    return f32x4(f32(totals[at]), f32(totals[at + 1]), f32(totals[at + 2]), f32(totals[at + 3]));
  }

  find(places: Places, first: i32, letter: i32, end: i32, creates: bool): void {
    const units = places.units;
    const hashes = this.hashes;
    const before1: i32 = units[letter];
    const after1: i32 = units[letter + 1];
    const before2 = mix(mix(1, before1), letter > first ? units[letter - 1] : EDGE);
    const after2 = mix(mix(2, after1), letter + 2 < end ? units[letter + 2] : EDGE);
    const before3 = mix(before2, letter - 1 > first ? units[letter - 2] : EDGE);
    const after3 = mix(after2, letter + 3 < end ? units[letter + 3] : EDGE);
    hashes[C11] = mix(mix(3, before1), after1);
    hashes[C22] = mix(before2, after2);
    hashes[C03] = after3;
    hashes[C13] = mix(after3, before1);
    hashes[C30] = before3;
    hashes[C31] = mix(before3, after1);
    hashes[BEGINNING] = mix(mix(4, EDGE), places.parts[2 * letter]);
    hashes[ENDING] = mix(mix(5, EDGE), places.parts[2 * letter + 1]);
    for (let context = 0; context < CONTEXTS; context++) {
      const isUnique = context >= BEGINNING && places.parts[2 * letter + context - BEGINNING] === 0;
      places.rows[CONTEXTS * letter + context] = isUnique ? 0 : this.rowOf(hashes[context], creates);
    }
  }

  private slotOf(hash: i32): i32 {
    const slots = this.slots;
    let slot = 2 * (hash >>> (clz(slots.length) + 2));
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  private rowOf(hash: i32, creates: bool): i32 {
    const slot = this.slotOf(hash);
    if (creates && this.slots[slot + 1] === 0) {
      this.slots[slot] = hash;
      this.slots[slot + 1] = ESTIMATES * this.rowCount++;
    }
    return this.slots[slot + 1];
  }

  private grow(): void {
    const slots = this.slots;
    this.sums = doubled(this.sums);
    this.slots = ints(2 * slots.length);
    for (let old = 0; old < slots.length; old += 2) {
      if (slots[old + 1] === 0) continue;
      const slot = this.slotOf(slots[old]);
      this.slots[slot] = slots[old];
      this.slots[slot + 1] = slots[old + 1];
    }
  }
}
