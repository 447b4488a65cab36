import { atLeastZero, Doubles, doubles, Floats, Ints, ints } from '../../../support/assembly/arrays';
import { discounted, ExpectedCounts, NEGLIGIBLE } from './expected-counts';
import { PLACES } from './layout';
import { spanOffset } from './words';

export const LONGEST_AFFIX = 6;

/** What a pass has seen, beginning with a prior. */
class RunCounts {
  words: f64 = 2.5;
  empty: f64 = 1.25;
  newRuns: f64 = 0.1;
  distinctRuns: f64 = 1.25;
  affixes: f64 = 2.5;
  newAffixes: f64 = 0.5;
}

/**
 * One side of the word model. A run of affixes is empty, or one that other words have, or built anew from
 * affixes. An affix is counted once for each distinct run, so a common run is cheap and still has inner cuts.
 * Places are counted from this side's edge of the word.
 */
export class AffixRuns {
  /** By place, for the word in hand: the probability of the run that reaches it. */
  readonly chance: Doubles = doubles(PLACES);
  /** By place: the posterior of that run, which the word model fills in. */
  readonly posterior: Doubles = doubles(PLACES);
  /** By place, after `findInnerCuts`: the probability of a cut between two affixes. */
  readonly inner: Doubles = doubles(PLACES);
  private readonly built: Doubles = doubles(PLACES);
  private readonly runIds: Ints = ints(PLACES);
  private readonly runCounts: Doubles = doubles(PLACES);
  // By the place that an affix reaches, and its length.
  private readonly affixIds: Ints = ints(LONGEST_AFFIX * PLACES);
  private readonly affixChances: Doubles = doubles(LONGEST_AFFIX * PLACES);
  private readonly newChances: Doubles = doubles(LONGEST_AFFIX * PLACES);
  private reach: i32 = 0;
  readonly runs: ExpectedCounts;
  readonly affixes: ExpectedCounts;
  // The rates of no run, of a new run, of a further affix and of a new affix.
  private empty: f64;
  private newRun: f64 = 0.05;
  private further: f64;
  private newAffix: f64 = 0.2;
  private seen: RunCounts = new RunCounts();

  constructor(
    substrings: i32,
    private readonly isPrefix: bool,
  ) {
    this.runs = new ExpectedCounts(substrings);
    this.affixes = new ExpectedCounts(substrings);
    // Suffixing is the commoner among the world's languages.
    this.empty = isPrefix ? 0.6 : 0.3;
    this.further = isPrefix ? 0.3 : 0.4;
  }

  /** For runs of up to `reach` letters. The word's span ids lie from `firstSpan`, and its letters' shares from `firstLetter`. */
  weigh(length: i32, reach: i32, ids: Ints, firstSpan: i32, shares: Floats, firstLetter: i32): void {
    const isPrefix = this.isPrefix;
    const built = this.built;
    const counts = this.affixes.counts;
    const perAffix = (1 - this.newAffix) / (this.affixes.total + 5);
    const perBuilt = (1 - this.empty) * this.newRun * (1 - this.further);
    const perRun = ((1 - this.empty) * (1 - this.newRun)) / (this.runs.total + 1);
    this.reach = reach;
    this.chance[0] = this.empty;
    built[0] = 1 / this.further;
    for (let place = 1; place <= reach; place++) {
      const outer = firstSpan + spanOffset(length, length - place);
      let sum = 0.0;
      let asNew = this.newAffix;
      for (let size = 1; size <= LONGEST_AFFIX && size <= place; size++) {
        const item = LONGEST_AFFIX * place + size - 1;
        const id = isPrefix
          ? ids[firstSpan + spanOffset(length, place - size) + place]
          : ids[outer + length - place + size];
        asNew *= 0.5 * shares[firstLetter + (isPrefix ? place - size : length - place + size - 1)];
        // One count is the run's own.
        const affix = asNew + perAffix * atLeastZero(f64(counts[id]) - 1);
        this.affixIds[item] = id;
        this.newChances[item] = asNew;
        this.affixChances[item] = affix;
        sum += built[place - size] * affix;
      }
      built[place] = sum * this.further;
      const run = isPrefix ? ids[firstSpan + place - 1] : ids[outer + length];
      const count = atLeastZero(this.runs.counts[run]);
      this.runIds[place] = run;
      this.runCounts[place] = count;
      this.chance[place] = perBuilt * built[place] + perRun * discounted(count);
    }
  }

  /** Adds the word's shares, once `posterior` is known. */
  count(): void {
    const seen = this.seen;
    const built = this.built;
    const inner = this.inner;
    const perBuilt = (1 - this.empty) * this.newRun * (1 - this.further);
    seen.words++;
    seen.empty += this.posterior[0];
    for (let place = this.reach; place >= 0; place--) inner[place] = 0;
    for (let place = this.reach; place > 0; place--) {
      const posterior = this.posterior[place];
      const distinct = posterior / (1 + this.runCounts[place]);
      this.runs.add(this.runIds[place], posterior);
      seen.newRuns += (posterior * perBuilt * built[place]) / this.chance[place];
      seen.distinctRuns += distinct;
      if (inner[place] + distinct < NEGLIGIBLE) continue;
      const scale = ((inner[place] + distinct) * this.further) / built[place];
      for (let size = 1; size <= LONGEST_AFFIX && size <= place; size++) {
        const item = LONGEST_AFFIX * place + size - 1;
        const share = scale * built[place - size] * this.affixChances[item];
        inner[place - size] += share;
        this.affixes.add(this.affixIds[item], share);
        seen.affixes += share;
        seen.newAffixes += scale * built[place - size] * this.newChances[item];
      }
    }
    this.endWord();
  }

  endWord(): void {
    this.runs.endWord();
    this.affixes.endWord();
  }

  takeBack(): void {
    this.runs.takeBack();
    this.affixes.takeBack();
  }

  findInnerCuts(length: i32): void {
    const built = this.built;
    const inner = this.inner;
    for (let place = 0; place < length; place++) inner[place] = 0;
    for (let place = this.reach; place > 0; place--) {
      const reached = inner[place] + this.posterior[place];
      if (reached < NEGLIGIBLE) continue;
      const scale = (reached * this.further) / built[place];
      for (let size = 1; size <= LONGEST_AFFIX && size <= place; size++)
        inner[place - size] +=
          scale * built[place - size] * this.affixChances[LONGEST_AFFIX * place + size - 1];
    }
  }

  /** How many letters the likeliest run has, among those of up to `most`. */
  likeliestRun(most: i32): i32 {
    let best = 0;
    for (let place = 1; place <= most; place++)
      if (this.posterior[place] > this.posterior[best]) best = place;
    return best;
  }

  estimate(): void {
    const seen = this.seen;
    this.empty = seen.empty / seen.words;
    this.newRun = max(0.005, seen.newRuns / (seen.words - seen.empty));
    this.further = max(0.1, 1 - seen.distinctRuns / seen.affixes);
    this.newAffix = max(0.02, seen.newAffixes / seen.affixes);
    this.seen = new RunCounts();
  }
}
