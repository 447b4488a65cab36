import { discounted, ExpectedCounts, NEGLIGIBLE } from './expected-counts.ts';
import { LONGEST_WORD } from './sample.ts';
import { spanOffset } from './substrings.ts';

export const LONGEST_AFFIX = 6;

/**
 * One side of the word model. A run of affixes is empty, or one that other words have, or built anew from
 * affixes. An affix is counted once for each distinct run, so a common run is cheap and still has inner cuts.
 * Places are counted from this side's edge of the word.
 */
export class AffixRuns {
  /** By place, for the word in hand: the probability of the run that reaches it. */
  readonly chance = new Float64Array(LONGEST_WORD + 1);
  /** By place: the posterior of that run, which the word model fills in. */
  readonly posterior = new Float64Array(LONGEST_WORD + 1);
  /** By place, after `findInnerCuts`: the probability of a cut between two affixes. */
  readonly inner = new Float64Array(LONGEST_WORD + 1);
  private readonly built = new Float64Array(LONGEST_WORD + 1);
  private readonly runIds = new Int32Array(LONGEST_WORD + 1);
  private readonly runCounts = new Float64Array(LONGEST_WORD + 1);
  // By the place that an affix reaches, and its length.
  private readonly affixIds = new Int32Array(LONGEST_AFFIX * (LONGEST_WORD + 1));
  private readonly affixChances = new Float64Array(LONGEST_AFFIX * (LONGEST_WORD + 1));
  private readonly newChances = new Float64Array(LONGEST_AFFIX * (LONGEST_WORD + 1));
  private reach = 0;
  readonly runs: ExpectedCounts;
  readonly affixes: ExpectedCounts;
  // The rates of no run, of a new run, of a further affix and of a new affix, and the counts that estimate them.
  private empty: number;
  private newRun = 0.05;
  private further: number;
  private newAffix = 0.2;
  private seen = priorCounts();

  constructor(
    substrings: number,
    private readonly isPrefix: boolean,
  ) {
    this.runs = new ExpectedCounts(substrings);
    this.affixes = new ExpectedCounts(substrings);
    // Suffixing is the commoner among the world's languages.
    this.empty = isPrefix ? 0.6 : 0.3;
    this.further = isPrefix ? 0.3 : 0.4;
  }

  /** For runs of up to `reach` letters. The word's span ids lie from `firstSpan`, and its letters' shares from `firstLetter`. */
  weigh(
    length: number,
    reach: number,
    ids: Int32Array,
    firstSpan: number,
    shares: Float32Array,
    firstLetter: number,
  ): void {
    const { chance, built, affixIds, affixChances, newChances, isPrefix, runs, affixes, further, newAffix } =
      this;
    const { counts } = affixes;
    const perAffix = (1 - newAffix) / (affixes.total + 5);
    const perBuilt = (1 - this.empty) * this.newRun * (1 - further);
    const perRun = ((1 - this.empty) * (1 - this.newRun)) / (runs.total + 1);
    this.reach = reach;
    chance[0] = this.empty;
    built[0] = 1 / further;
    for (let place = 1; place <= reach; place++) {
      const outer = firstSpan + spanOffset(length, length - place);
      let sum = 0;
      let asNew = newAffix;
      for (let size = 1; size <= LONGEST_AFFIX && size <= place; size++) {
        const item = LONGEST_AFFIX * place + size - 1;
        const id = isPrefix
          ? ids[firstSpan + spanOffset(length, place - size) + place]
          : ids[outer + length - place + size];
        asNew *= 0.5 * shares[firstLetter + (isPrefix ? place - size : length - place + size - 1)];
        // One count is the run's own.
        const others = counts[id] - 1;
        const affix = others > 0 ? asNew + perAffix * others : asNew;
        affixIds[item] = id;
        newChances[item] = asNew;
        affixChances[item] = affix;
        sum += built[place - size] * affix;
      }
      built[place] = sum * further;
      const run = (this.runIds[place] = isPrefix ? ids[firstSpan + place - 1] : ids[outer + length]);
      const count = (this.runCounts[place] = Math.max(0, runs.counts[run]));
      chance[place] = perBuilt * built[place] + perRun * discounted(count);
    }
  }

  /** Adds the word's shares, once `posterior` is known. */
  count(): void {
    const { runs, affixes, seen, posterior, chance, built, inner, affixChances, further } = this;
    const perBuilt = (1 - this.empty) * this.newRun * (1 - further);
    seen.words++;
    seen.empty += posterior[0];
    for (let place = this.reach; place >= 0; place--) inner[place] = 0;
    for (let place = this.reach; place > 0; place--) {
      const distinct = posterior[place] / (1 + this.runCounts[place]);
      runs.add(this.runIds[place], posterior[place]);
      seen.newRuns += (posterior[place] * perBuilt * built[place]) / chance[place];
      seen.distinctRuns += distinct;
      if (inner[place] + distinct < NEGLIGIBLE) continue;
      const scale = ((inner[place] + distinct) * further) / built[place];
      for (let size = 1; size <= LONGEST_AFFIX && size <= place; size++) {
        const item = LONGEST_AFFIX * place + size - 1;
        const share = scale * built[place - size] * affixChances[item];
        inner[place - size] += share;
        affixes.add(this.affixIds[item], share);
        seen.affixes += share;
        seen.newAffixes += scale * built[place - size] * this.newChances[item];
      }
    }
  }

  findInnerCuts(length: number): void {
    const { posterior, built, inner, affixChances, further } = this;
    inner.fill(0, 0, length);
    for (let place = this.reach; place > 0; place--) {
      if (inner[place] + posterior[place] < NEGLIGIBLE) continue;
      const scale = ((inner[place] + posterior[place]) * further) / built[place];
      for (let size = 1; size <= LONGEST_AFFIX && size <= place; size++)
        inner[place - size] += scale * built[place - size] * affixChances[LONGEST_AFFIX * place + size - 1];
    }
  }

  estimate(): void {
    const { seen } = this;
    this.empty = seen.empty / seen.words;
    this.newRun = Math.max(0.005, seen.newRuns / (seen.words - seen.empty));
    this.further = Math.max(0.1, 1 - seen.distinctRuns / seen.affixes);
    this.newAffix = Math.max(0.02, seen.newAffixes / seen.affixes);
    this.seen = priorCounts();
  }
}

function priorCounts() {
  return { words: 2.5, empty: 1.25, newRuns: 0.1, distinctRuns: 1.25, affixes: 2.5, newAffixes: 0.5 };
}
