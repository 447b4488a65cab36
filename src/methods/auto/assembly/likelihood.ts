import { Doubles, doubles, Ints } from '../../../support/assembly/arrays';
import { isAffix, itemOf, roleOf } from './chart';
import { Crf } from './crf';
import { AS_PREFIX, AS_STEM, LABELS, PLACES } from './layout';

const NEGLIGIBLE = 1e-3;

/** How likely a CRF in training finds a word's known analyses, and the gradient of the logarithm of that. */
export class Likelihood {
  /** The weight of the known analyses together. */
  private known: f64 = 0;
  // By span and label, and by place: the posterior given the known analyses, times their weight.
  private readonly spans: Doubles = doubles(itemOf(0, PLACES));
  private readonly cuts: Doubles = doubles(PLACES);
  private readonly allowed: Doubles = doubles(itemOf(0, PLACES));
  private broadRate: f64 = 0;
  private narrowRate: f64 = 0;

  constructor(
    private readonly crf: Crf,
    /** For the dense weights, after `finish`. */
    private readonly gradient: Doubles,
  ) {}

  start(): void {
    this.crf.choosePlaces();
    this.crf.weigh(true);
    this.spans.fill(0, 0, itemOf(0, this.crf.chart.last + 1));
    this.cuts.fill(0);
    this.gradient.fill(0);
    this.known = 0;
  }

  /** An analysis, by where each of its morphs ends. Where a role is -1, any will do. */
  addKnown(ends: Ints, roles: Ints, morphs: i32): void {
    const chart = this.crf.chart;
    const items = itemOf(0, chart.last + 1);
    this.allowed.fill(0, 0, items);
    for (let morph = 0, from = 0; morph < morphs; from = ends[morph++]) {
      const item = itemOf(from, ends[morph]);
      for (let label = 0; label < LABELS; label++)
        if (roles[morph] < 0 || roles[morph] === roleOf(label))
          this.allowed[item + label] = chart.potentials[item + label];
    }
    const weight = chart.sum(this.allowed);
    for (let item = 0; item < items; item++) this.spans[item] += weight * chart.posteriors[item];
    for (let morph = 0; morph < morphs; morph++) this.cuts[ends[morph]] += weight;
    this.known += weight;
  }

  /** Gives the likelihood. Moves the lexical weights along their gradient, at one of the rates each. */
  finish(broadRate: f64, narrowRate: f64): f64 {
    if (!(this.known > 0)) return 0;
    const chart = this.crf.chart;
    const all = chart.sum(chart.potentials);
    this.broadRate = broadRate;
    this.narrowRate = narrowRate;
    for (let to = 1; to <= chart.last; to++) {
      if (to < chart.last) this.addCut(to, this.cuts[to] / this.known - chart.cuts[to]);
      for (let from = 0, item = itemOf(0, to); from < to; from++) {
        for (let label = 0; label < LABELS; label++, item++) {
          const slope = this.spans[item] / this.known - chart.posteriors[item];
          if (abs(slope) >= NEGLIGIBLE) this.addSpan(from, to, label, slope);
        }
      }
    }
    return this.known / all;
  }

  private addCut(at: i32, slope: f64): void {
    this.crf.features.ofCut(at);
    this.addDense(slope);
    if (this.crf.lexicalWeights.length === 0) return;
    this.crf.lexical.ofCut(at);
    this.addLexical(slope);
  }

  private addSpan(from: i32, to: i32, label: i32, slope: f64): void {
    const features = this.crf.features;
    const lexical = this.crf.lexical;
    features.ofForm(from, to, roleOf(label));
    this.addDense(slope);
    if (label !== AS_STEM) {
      features.ofEdge(label === AS_PREFIX ? to : from, label);
      this.addDense(slope);
    }
    if (to - from === this.crf.word.length) {
      features.ofWholeWord();
      this.addDense(slope);
    }
    if (this.crf.lexicalWeights.length === 0) return;
    lexical.ofSpan(from, to, label);
    this.addLexical(slope);
    if (isAffix(label)) return;
    lexical.ofStemEdge(from, false);
    this.addLexical(slope);
    lexical.ofStemEdge(to, true);
    this.addLexical(slope);
  }

  private addDense(slope: f64): void {
    const features = this.crf.features;
    for (let item = features.from; item < features.to; item++)
      this.gradient[item] += slope * features.values[item];
  }

  private addLexical(slope: f64): void {
    const lexical = this.crf.lexical;
    for (let item = 0; item < lexical.count; item++)
      this.crf.lexicalWeights[lexical.indexes[item]] += f32(
        slope * (lexical.isBroad[item] ? this.broadRate : this.narrowRate),
      );
  }
}
