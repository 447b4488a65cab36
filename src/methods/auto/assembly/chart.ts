import { Doubles, doubles, Ints, ints } from '../../../support/assembly/arrays';
import { AS_LATER_STEM, AS_PREFIX, AS_STEM, AS_SUFFIX, LABELS, PLACES } from './layout';

export function roleOf(label: i32): i32 {
  return label === AS_LATER_STEM ? AS_STEM : label;
}

export function isAffix(label: i32): bool {
  return label === AS_PREFIX || label === AS_SUFFIX;
}

/** Where the items for the span between two of a chart's places start. */
export function itemOf(from: i32, to: i32): i32 {
  return LABELS * (((to * (to - 1)) >> 1) + from);
}

/** All the analyses of one word that cut only at some places: a semi-Markov model with two states. */
export class Chart {
  /** Ascending, from 0 to the word's length. Spans are given as indexes into this. */
  readonly places: Ints = ints(PLACES);
  /** The index of the last place. */
  last: i32 = 0;
  /** By span and label. An analysis weighs the product of its spans' potentials. */
  readonly potentials: Doubles = doubles(itemOf(0, PLACES));
  /** By span and label, after `sum`. */
  readonly posteriors: Doubles = doubles(itemOf(0, PLACES));
  /** By place, after `sum`: the probability of a cut. */
  readonly cuts: Doubles = doubles(PLACES);
  // By place: the weight of the ways to reach it before the stem and after it, and of the ways to go on from each.
  private readonly reachBefore: Doubles = doubles(PLACES);
  private readonly reachAfter: Doubles = doubles(PLACES);
  private readonly restBefore: Doubles = doubles(PLACES);
  private readonly restAfter: Doubles = doubles(PLACES);

  /** The index of a place, or -1. */
  indexOf(at: i32): i32 {
    let place = this.last;
    while (place >= 0 && this.places[place] !== at) place--;
    return place;
  }

  /** The forward–backward algorithm. Gives the weight of all the analyses together. */
  sum(potentials: Doubles): f64 {
    const last = this.last;
    const posteriors = this.posteriors;
    const reachBefore = this.reachBefore;
    const reachAfter = this.reachAfter;
    const restBefore = this.restBefore;
    const restAfter = this.restAfter;
    reachBefore[0] = 1;
    reachAfter[0] = 0;
    for (let to = 1; to <= last; to++) {
      let before = 0.0;
      let after = 0.0;
      for (let from = 0, item = itemOf(0, to); from < to; from++, item += LABELS) {
        before += reachBefore[from] * potentials[item + AS_PREFIX];
        after += reachBefore[from] * potentials[item + AS_STEM];
        after += reachAfter[from] * (potentials[item + AS_SUFFIX] + potentials[item + AS_LATER_STEM]);
      }
      reachBefore[to] = before;
      reachAfter[to] = after;
    }
    const total = reachAfter[last];
    restBefore[last] = 0;
    restAfter[last] = total > 0 ? 1 / total : 0;
    for (let from = last - 1; from >= 0; from--) {
      let before = 0.0;
      let after = 0.0;
      for (let to = from + 1; to <= last; to++) {
        const item = itemOf(from, to);
        const prefix = potentials[item + AS_PREFIX] * restBefore[to];
        const stem = potentials[item + AS_STEM] * restAfter[to];
        const suffix = potentials[item + AS_SUFFIX] * restAfter[to];
        const laterStem = potentials[item + AS_LATER_STEM] * restAfter[to];
        before += prefix + stem;
        after += suffix + laterStem;
        posteriors[item + AS_PREFIX] = reachBefore[from] * prefix;
        posteriors[item + AS_STEM] = reachBefore[from] * stem;
        posteriors[item + AS_SUFFIX] = reachAfter[from] * suffix;
        posteriors[item + AS_LATER_STEM] = reachAfter[from] * laterStem;
      }
      restBefore[from] = before;
      restAfter[from] = after;
      this.cuts[from] = reachBefore[from] * before + reachAfter[from] * after;
    }
    return total;
  }

  /** The likeliest label of each span, when every place is cut and the stems lie between two of the places. */
  findLabels(labels: Ints, stemsFrom: i32, stemsTo: i32): void {
    const potentials = this.potentials;
    let stem = stemsFrom;
    labels.fill(AS_SUFFIX, 0, this.last);
    for (let span = stemsFrom, before = 1.0, best = 0.0; span < stemsTo; span++) {
      const item = itemOf(span, span + 1);
      if (potentials[item + AS_LATER_STEM] > potentials[item + AS_SUFFIX]) labels[span] = AS_LATER_STEM;
      best *= potentials[item + labels[span]];
      if (before * potentials[item + AS_STEM] > best) {
        stem = span;
        best = before * potentials[item + AS_STEM];
      }
      before *= potentials[item + AS_PREFIX];
    }
    labels[stem] = AS_STEM;
    labels.fill(AS_PREFIX, 0, stem);
  }
}
