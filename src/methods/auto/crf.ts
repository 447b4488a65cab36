import { exp } from '../../support/arithmetic.ts';
import { AS_LATER_STEM, AS_PREFIX, AS_STEM, Chart, isAffix, itemOf, LABELS } from './chart.ts';
import { ESTIMATES, type Evidence, FINE, type WordEvidence } from './evidence.ts';
import { AFFIX_FEATURES, FEATURE_COUNT, Features, STEM_FEATURES } from './features.ts';
import { LexicalFeatures } from './lexical-features.ts';
import type { MorphCounts } from './morph-counts.ts';
import { fixedCut, isHyphen } from './spelling-rules.ts';

/** A place whose finest estimate is below this is not considered for a cut, unless labels speak for it. */
const LEAST_ESTIMATE = 0.04;
const LEAST_LEXICAL_SCORE = 0.3;
const LONGEST_AFFIX = 8;
/** The potential of what is all but ruled out. It is not 0, so that any label has an analysis. */
const UNLIKELY = 1e-9;

export interface Weights {
  /** In the order of `FEATURES`. */
  dense: Float64Array;
  lexical?: Float32Array;
}

export const isCandidate = ({ text, estimates, firstLetter }: WordEvidence, at: number): boolean =>
  fixedCut(text, at) ?? estimates[ESTIMATES * (firstLetter + at - 1) + FINE] >= LEAST_ESTIMATE;

/** A semi-Markov conditional random field over the morphs of a word and their roles. */
export class Crf {
  readonly chart = new Chart();
  readonly features: Features;
  readonly lexical = new LexicalFeatures();

  constructor(
    readonly evidence: Evidence,
    readonly counts: MorphCounts,
    readonly weights: Weights,
  ) {
    this.features = new Features(evidence, counts);
  }

  /** The places worth considering, with those in `also`. */
  choosePlaces(word: WordEvidence, also?: readonly number[]): void {
    const { chart } = this;
    const { text } = word;
    chart.last = 0;
    for (let at = 1; at < text.length; at++) {
      let isChosen = isCandidate(word, at) || also?.includes(at);
      if (!isChosen && this.weights.lexical && fixedCut(text, at) === undefined) {
        this.lexical.ofCut(text, at);
        isChosen = this.lexicalScore(this.weights.lexical) >= LEAST_LEXICAL_SCORE;
      }
      if (isChosen) chart.places[++chart.last] = at;
    }
    chart.places[++chart.last] = text.length;
  }

  /** Fills in the chart's potentials: of every span, or only of those between neighbouring places. */
  weigh(word: WordEvidence, everySpan = true): void {
    const { features } = this;
    const { places, potentials, last } = this.chart;
    const { lexical } = this.weights;
    const { text } = word;
    const hasHyphen = text.includes('-');
    features.start(word);
    for (let to = 1; to <= last; to++) {
      const end = places[to];
      let cut = 0;
      if (to < last) {
        features.ofCut(end);
        if (lexical) this.lexical.ofCut(text, end);
        cut = this.denseScore(0, AFFIX_FEATURES) + (lexical ? this.lexicalScore(lexical) : 0);
      }
      for (let from = everySpan ? 0 : to - 1; from < to; from++) {
        const start = places[from];
        const holdsHyphen = hasHyphen && text.slice(start, end).includes('-');
        for (let label = 0, item = itemOf(from, to); label < LABELS; label++, item++) {
          if (label === AS_PREFIX ? to === last : label !== AS_STEM && from === 0) {
            potentials[item] = 0;
            continue;
          }
          const size = end - start;
          const isOdd = isAffix(label)
            ? size > LONGEST_AFFIX
            : size === 1 && (label === AS_LATER_STEM || isHyphen(text, start));
          if (isOdd || (holdsHyphen && size > 1)) {
            potentials[item] = UNLIKELY;
            continue;
          }
          const id = features.ofSpan(start, end, label);
          let score = isAffix(label)
            ? this.denseScore(AFFIX_FEATURES, STEM_FEATURES)
            : this.denseScore(STEM_FEATURES, FEATURE_COUNT);
          if (lexical) {
            this.lexical.ofSpan(text, start, end, label, id);
            score += this.lexicalScore(lexical);
          }
          potentials[item] = exp(cut + score);
        }
      }
    }
  }

  /** Leaves the word's posteriors in the chart. */
  infer(word: WordEvidence): void {
    this.choosePlaces(word);
    this.weigh(word);
    this.chart.sum();
  }

  private denseScore(from: number, to: number): number {
    const { dense } = this.weights;
    const { values } = this.features;
    let sum = 0;
    for (let item = from; item < to; item++) sum += dense[item] * values[item];
    return sum;
  }

  private lexicalScore(weights: Float32Array): number {
    const { indexes, count } = this.lexical;
    let sum = 0;
    for (let item = 0; item < count; item++) sum += weights[indexes[item]];
    return sum;
  }
}
