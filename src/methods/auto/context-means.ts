/** How many places' worth of weight a shorter context gets in the estimate for a longer one. */
const BACK_OFF = 4;
const NEGLIGIBLE = 1e-3;
const EDGE = 0x10000;
/** The contexts of a place: so many letters before and after it, then the word's whole beginning and ending. */
const [C11, C22, C03, C13, C30, C31, BEGINNING, ENDING] = [0, 1, 2, 3, 4, 5, 6, 7];
const CONTEXTS = 8;

export const mix = (hash: number, value: number): number =>
  Math.imul(hash ^ (hash >>> 15) ^ value, 0x9e3779b1);

/**
 * The mean of some values over all the places that share a context. One word's analysis is noisy; the mean makes
 * like places alike, and gives an estimate for a word that was not learnt from.
 */
export class ContextMeans {
  /** A row for each context seen: how many places have it, then the sum of each value. Row 0 stays empty. */
  private rows: Float32Array;
  private rowCount = 1;
  /** An open-addressed table of a context's hash and its row. */
  private slots = new Int32Array(2 << 12);
  private readonly found = new Int32Array(CONTEXTS);
  private readonly weights = new Float64Array(CONTEXTS);
  private readonly totals: Float64Array;
  private readonly width: number;

  constructor(values: number) {
    this.width = values + 1;
    this.rows = new Float32Array(this.width << 11);
    this.totals = new Float64Array(this.width);
  }

  /** `beginning` and `ending` are the substring ids of the two parts of the word, or 0 for a unique one. */
  add(word: string, at: number, beginning: number, ending: number, values: Float64Array): void {
    if (4 * (this.rowCount + CONTEXTS) > this.slots.length) this.grow();
    this.find(word, at, beginning, ending, true);
    const { rows, found, totals, width } = this;
    for (let value = 0; value < width; value++) {
      const amount = value > 0 ? values[value - 1] : 1;
      if (amount < NEGLIGIBLE) continue;
      totals[value] += amount;
      for (let context = 0; context < CONTEXTS; context++) rows[found[context] + value] += amount;
      rows[value] = 0;
    }
  }

  read(word: string, at: number, beginning: number, ending: number, means: Float64Array): void {
    this.find(word, at, beginning, ending, false);
    const { rows, found, totals, width } = this;
    // The mean of the five longest contexts, each smoothed with a shorter one, is one weighted sum of the rows.
    const { weights } = this;
    for (let context = 0; context < CONTEXTS; context++)
      weights[context] = 1 / (rows[found[context]] + BACK_OFF);
    weights[C03] *= BACK_OFF * (weights[C13] + weights[ENDING]);
    weights[C30] *= BACK_OFF * (weights[C31] + weights[BEGINNING]);
    weights[C11] *= BACK_OFF * (weights[C22] + weights[C03] + weights[C30]);
    const overall = (BACK_OFF * weights[C11]) / (totals[0] + 1);
    for (let value = 1; value < width; value++) {
      let sum = overall * totals[value];
      for (let context = 0; context < CONTEXTS; context++)
        sum += weights[context] * rows[found[context] + value];
      means[value - 1] = sum / 5;
    }
  }

  private find(word: string, at: number, beginning: number, ending: number, creates: boolean) {
    const { found } = this;
    const { length } = word;
    const before1 = word.charCodeAt(at - 1);
    const after1 = word.charCodeAt(at);
    const before2 = mix(mix(1, before1), at > 1 ? word.charCodeAt(at - 2) : EDGE);
    const after2 = mix(mix(2, after1), at + 1 < length ? word.charCodeAt(at + 1) : EDGE);
    const before3 = mix(before2, at > 2 ? word.charCodeAt(at - 3) : EDGE);
    const after3 = mix(after2, at + 2 < length ? word.charCodeAt(at + 2) : EDGE);
    found[C11] = this.rowOf(mix(mix(3, before1), after1), creates);
    found[C22] = this.rowOf(mix(before2, after2), creates);
    found[C03] = this.rowOf(after3, creates);
    found[C13] = this.rowOf(mix(after3, before1), creates);
    found[C30] = this.rowOf(before3, creates);
    found[C31] = this.rowOf(mix(before3, after1), creates);
    found[BEGINNING] = beginning && this.rowOf(mix(mix(4, EDGE), beginning), creates);
    found[ENDING] = ending && this.rowOf(mix(mix(5, EDGE), ending), creates);
  }

  private slotOf(hash: number): number {
    const { slots } = this;
    let slot = 2 * (hash >>> (Math.clz32(slots.length) + 2));
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  private rowOf(hash: number, creates: boolean): number {
    const slot = this.slotOf(hash);
    if (creates && this.slots[slot + 1] === 0) {
      this.slots[slot] = hash;
      this.slots[slot + 1] = this.width * this.rowCount++;
    }
    return this.slots[slot + 1];
  }

  private grow() {
    const { slots, rows } = this;
    (this.rows = new Float32Array(2 * rows.length)).set(rows);
    this.slots = new Int32Array(2 * slots.length);
    for (let old = 0; old < slots.length; old += 2) {
      if (slots[old + 1] === 0) continue;
      const slot = this.slotOf(slots[old]);
      this.slots[slot] = slots[old];
      this.slots[slot + 1] = slots[old + 1];
    }
  }
}
