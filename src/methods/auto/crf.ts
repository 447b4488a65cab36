import { PREFIX, STEM, SUFFIX } from '../../grammar/role.ts';
import { exp } from '../../support/arithmetic.ts';
import {
  AS_LATER_STEM,
  AS_PREFIX,
  AS_STEM,
  AS_SUFFIX,
  Chart,
  isAffix,
  itemOf,
  LABELS,
  ROLE_OF,
} from './chart.ts';
import { ESTIMATES, type Evidence, FINE, type WordEvidence } from './evidence.ts';
import { Features, type Group } from './features.ts';
import { LexicalFeatures } from './lexical-features.ts';
import type { MorphCounts } from './morph-counts.ts';
import { LONGEST_WORD } from './sample.ts';
import { fixedCut } from './spelling-rules.ts';

/** A place whose finest estimate is below this is not considered for a cut, unless labels speak for it. */
const LEAST_ESTIMATE = 0.15;
const LEAST_LEXICAL_SCORE = 0.3;
const LONGEST_AFFIX = 8;
const ODDS_OF_FUSED = 16;
/** Spans less likely than this are not weighed by their letters, which would take most of the time. */
const NEGLIGIBLE = 1e-3;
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
  readonly lexical: LexicalFeatures;
  /** By place and label: the potential of the edge that such a span has there. */
  private readonly edges = new Float64Array(LABELS * (LONGEST_WORD + 1));
  /** By offset in the word: the lexical score of a cut. */
  private readonly cutScores = new Float64Array(LONGEST_WORD);
  /** By place: the lexical score of a stem that ends there, then of one that starts there. */
  private readonly stemEdges = new Float64Array(2 * (LONGEST_WORD + 1));
  /** By key and role: the potential of a form, or 0 until it is asked for. Absent while the weights change. */
  private readonly forms?: Float32Array;

  constructor(
    readonly evidence: Evidence,
    readonly counts: MorphCounts,
    readonly weights: Weights,
    private readonly isInTraining = false,
  ) {
    if (!isInTraining) this.forms = new Float32Array(3 * (evidence.substrings.count + LONGEST_WORD));
    this.lexical = new LexicalFeatures(evidence, counts);
    this.features = new Features(evidence, counts);
  }

  /** The places worth considering. Training takes all, or an unlikely place would be met only where it is a cut. */
  choosePlaces(word: WordEvidence): void {
    const { chart } = this;
    const { text } = word;
    chart.last = 0;
    for (let at = 1; at < text.length; at++) {
      const isSpokenFor = this.scoreCut(text, at) >= LEAST_LEXICAL_SCORE && fixedCut(text, at) === undefined;
      if (this.isInTraining || isSpokenFor || isCandidate(word, at)) chart.places[++chart.last] = at;
    }
    chart.places[++chart.last] = text.length;
  }

  private scoreCut(text: string, at: number): number {
    if (!this.weights.lexical) return 0;
    this.lexical.ofCut(text, at);
    return (this.cutScores[at] = this.lexicalScore(this.weights.lexical));
  }

  /** Fills in the chart's potentials: of every span, or only of those between neighbouring places. */
  weigh(word: WordEvidence, everySpan = true): void {
    const { features, edges } = this;
    const { places, potentials, last } = this.chart;
    const { text } = word;
    features.start(word);
    for (let to = 1; to <= last; to++) {
      const end = places[to];
      const cut = to < last ? this.weighPlace(to, everySpan) : 1;
      const prefixEdge = to < last ? cut * edges[LABELS * to + AS_PREFIX] : 0;
      for (let from = everySpan ? 0 : to - 1; from < to; from++) {
        const start = places[from];
        const size = end - start;
        const item = itemOf(from, to);
        const id = features.idOf(start, end);
        const isWhole = size === text.length;
        // Unique substrings of one length have the same features.
        const key = isWhole ? 0 : id > 0 ? LONGEST_WORD + id : size;
        const stem =
          (isWhole ? this.potentialOf(features.ofWholeWord()) : cut) * this.form(key, start, end, STEM);
        potentials[item + AS_STEM] = stem;
        potentials[item + AS_PREFIX] = prefixEdge && prefixEdge * this.form(key, start, end, PREFIX);
        potentials[item + AS_SUFFIX] =
          from && cut * edges[LABELS * from + AS_SUFFIX] * this.form(key, start, end, SUFFIX);
        potentials[item + AS_LATER_STEM] =
          from && (size === 1 ? UNLIKELY : stem * edges[LABELS * from + AS_LATER_STEM]);
      }
    }
    if (everySpan) this.favourFused();
    if (text.includes('-')) this.isolateHyphens(text);
    if (this.weights.lexical) this.weighByLetters(word, everySpan, this.weights.lexical);
  }

  /** An affix that the last round cut in two takes over most of the weight of its halves. */
  private favourFused() {
    const { places, potentials, last } = this.chart;
    for (let to = 2; to <= last; to++) {
      for (let from = 0; from < to - 1; from++) {
        const id = this.features.idOf(places[from], places[to]);
        for (let label = AS_PREFIX; label <= AS_SUFFIX && id > 0; label += AS_SUFFIX - AS_PREFIX) {
          const seam = this.counts.seamOf(id, ROLE_OF[label]);
          const at = seam && places.indexOf(places[from] + seam, from);
          if (at > from && at < to)
            potentials[itemOf(from, to) + label] +=
              ODDS_OF_FUSED * potentials[itemOf(from, at) + label] * potentials[itemOf(at, to) + label];
        }
      }
    }
  }

  /** Gives the potential of a cut at one of the chart's places, unless the cut is settled, and keeps those of the edges there. */
  private weighPlace(place: number, isOpen: boolean): number {
    const { features } = this;
    const at = this.chart.places[place];
    for (let label = 0; label < LABELS; label++)
      if (label !== AS_STEM)
        this.edges[LABELS * place + label] = this.potentialOf(features.ofEdge(at, label));
    return isOpen ? this.potentialOf(features.ofCut(at), this.cutScores[at]) : 1;
  }

  /** A form whose key is 0 is not kept. */
  private form(key: number, start: number, end: number, role: number): number {
    const { forms } = this;
    if (role !== STEM && end - start > LONGEST_AFFIX) return UNLIKELY;
    if (forms && forms[3 * key + role] > 0) return forms[3 * key + role];
    const potential = Math.fround(this.potentialOf(this.features.ofForm(start, end, role)));
    if (forms && key > 0) forms[3 * key + role] = potential;
    return potential;
  }

  private weighByLetters(word: WordEvidence, everySpan: boolean, weights: Float32Array) {
    const { chart, lexical, stemEdges } = this;
    const { places, potentials, posteriors, last } = chart;
    for (let item = 1; item <= 2 * last; item++) {
      lexical.ofStemEdge(word.text, places[item >> 1], item % 2 === 0);
      stemEdges[item] = this.lexicalScore(weights);
    }
    const skipsUnlikely = everySpan && !this.isInTraining && chart.sum() > 0;
    for (let to = 1; to <= last; to++) {
      for (let from = everySpan ? 0 : to - 1, item = itemOf(from, to); from < to; from++) {
        for (let label = 0; label < LABELS; label++, item++) {
          if (potentials[item] <= UNLIKELY || (skipsUnlikely && posteriors[item] < NEGLIGIBLE)) continue;
          lexical.ofSpan(word, places[from], places[to], label);
          const ofEdges = isAffix(label) ? 0 : stemEdges[2 * from + 1] + stemEdges[2 * to];
          potentials[item] *= exp(this.lexicalScore(weights) + ofEdges);
        }
      }
    }
  }

  /** A hyphen stands alone, and is not a stem. */
  private isolateHyphens(text: string) {
    const { places, potentials, last } = this.chart;
    for (let to = 1; to <= last; to++) {
      for (let from = 0, item = itemOf(0, to); from < to; from++, item += LABELS) {
        const span = text.slice(places[from], places[to]);
        for (let label = 0; label < LABELS && span.includes('-'); label++)
          if (span.length > 1 || label === AS_STEM) potentials[item + label] &&= UNLIKELY;
      }
    }
  }

  /** Leaves the word's posteriors in the chart. */
  infer(word: WordEvidence): void {
    this.choosePlaces(word);
    this.weigh(word);
    this.chart.sum();
  }

  private potentialOf({ from, to }: Group, besides = 0): number {
    const { dense } = this.weights;
    const { values } = this.features;
    let sum = besides;
    for (let item = from; item < to; item++) sum += dense[item] * values[item];
    return exp(sum);
  }

  private lexicalScore(weights: Float32Array): number {
    const { indexes, count } = this.lexical;
    let sum = 0;
    for (let item = 0; item < count; item++) sum += weights[indexes[item]];
    return sum;
  }
}
