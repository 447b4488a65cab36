import { PREFIX, STEM, SUFFIX } from '../../grammar/role.ts';
import { LONGEST_WORD } from './sample.ts';

/** What a span may be. A word is any prefixes, a first stem, and then any suffixes and later stems. */
export const [AS_PREFIX, AS_STEM, AS_SUFFIX, AS_LATER_STEM] = [0, 1, 2, 3];
export const LABELS = 4;
/** By label. */
export const ROLE_OF = [PREFIX, STEM, SUFFIX, STEM];
export const isAffix = (label: number): boolean => label === AS_PREFIX || label === AS_SUFFIX;

const PLACES = LONGEST_WORD + 1;

/** Where the items for the span between two of a chart's places start. */
export const itemOf = (from: number, to: number): number => LABELS * (((to * (to - 1)) >> 1) + from);

/** All the analyses of one word that cut only at some places: a semi-Markov model with two states. */
export class Chart {
  /** Ascending, from 0 to the word's length. Spans are given as indexes into this. */
  readonly places = new Int32Array(PLACES);
  /** The index of the last place. */
  last = 0;
  /** By span and label. An analysis weighs the product of its spans' potentials. */
  readonly potentials = new Float64Array(itemOf(0, PLACES));
  /** By span and label, after `sum`. */
  readonly posteriors = new Float64Array(itemOf(0, PLACES));
  /** By place, after `sum`: the probability of a cut. */
  readonly cuts = new Float64Array(PLACES);
  // By place: the weight of the ways to reach it before the stem and after it, and of the ways to go on from each.
  private readonly reachBefore = new Float64Array(PLACES);
  private readonly reachAfter = new Float64Array(PLACES);
  private readonly restBefore = new Float64Array(PLACES);
  private readonly restAfter = new Float64Array(PLACES);

  /** `cuts` are ascending. */
  setPlaces(cuts: readonly number[], length: number): void {
    this.places.set(cuts, 1);
    this.places[(this.last = cuts.length + 1)] = length;
  }

  /** The forward–backward algorithm. Gives the weight of all the analyses together. */
  sum(potentials = this.potentials): number {
    const { last, posteriors, cuts, reachBefore, reachAfter, restBefore, restAfter } = this;
    reachBefore[0] = 1;
    reachAfter[0] = 0;
    for (let to = 1; to <= last; to++) {
      let before = 0;
      let after = 0;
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
      let before = 0;
      let after = 0;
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
      cuts[from] = reachBefore[from] * before + reachAfter[from] * after;
    }
    return total;
  }

  /** The likeliest label of each span, when every place is cut and the stems lie between two of the places. */
  bestLabels(stemsFrom = 0, stemsTo = this.last): number[] {
    const { last, potentials } = this;
    const labels = new Array<number>(last).fill(AS_SUFFIX);
    let [stem, before, best] = [stemsFrom, 1, 0];
    for (let span = stemsFrom; span < stemsTo; span++) {
      const item = itemOf(span, span + 1);
      if (potentials[item + AS_LATER_STEM] > potentials[item + AS_SUFFIX]) labels[span] = AS_LATER_STEM;
      best *= potentials[item + labels[span]];
      if (before * potentials[item + AS_STEM] > best)
        [stem, best] = [span, before * potentials[item + AS_STEM]];
      before *= potentials[item + AS_PREFIX];
    }
    labels[stem] = AS_STEM;
    return labels.fill(AS_PREFIX, 0, stem);
  }
}
