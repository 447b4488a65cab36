import { ROLES } from '../../grammar/role.ts';
import type { Label } from '../model.ts';
import { AS_PREFIX, AS_STEM, isAffix, itemOf, LABELS, ROLE_OF } from './chart.ts';
import type { Crf } from './crf.ts';
import type { WordEvidence } from './evidence.ts';
import { FEATURE_COUNT, type Group } from './features.ts';
import { LONGEST_WORD } from './sample.ts';

const NEGLIGIBLE = 1e-3;

/** How likely a CRF finds a word's known analyses, and the gradient of the logarithm of that. */
export class Likelihood {
  /** For the dense weights, after `of`. */
  readonly gradient = new Float64Array(FEATURE_COUNT);
  // By span and label, and by place: the posterior given the known analyses, times their weight.
  private readonly spans = new Float64Array(itemOf(0, LONGEST_WORD + 1));
  private readonly cuts = new Float64Array(LONGEST_WORD + 1);
  private readonly allowed = new Float64Array(this.spans.length);

  /** `onLexical` is called with each part of the gradient, while `crf.lexical` holds the features that it is for. */
  constructor(
    private readonly crf: Crf,
    private readonly onLexical?: (slope: number) => void,
  ) {}

  /** Any one of the analyses may be the right one. Where one has no roles, any roles will do. */
  of(word: WordEvidence, analyses: readonly Label[]): number {
    const { crf, spans, cuts } = this;
    const { chart } = crf;
    crf.choosePlaces(word);
    crf.weigh(word);
    spans.fill(0, 0, itemOf(0, chart.last + 1));
    cuts.fill(0);
    let known = 0;
    for (const analysis of analyses) known += this.addKnown(analysis, word.text.length);
    this.gradient.fill(0);
    if (!(known > 0)) return 0;
    const all = chart.sum();
    this.differentiate(word, known);
    return known / all;
  }

  private addKnown({ cuts, roles }: Label, length: number): number {
    const { allowed, spans } = this;
    const { chart } = this.crf;
    const places = chart.places.subarray(0, chart.last + 1);
    const bounds = [0, ...cuts, length].map((at) => places.indexOf(at));
    const items: number[] = [];
    for (let morph = 0; morph <= cuts.length; morph++)
      for (let label = 0; label < LABELS; label++)
        if (!roles || roles[morph] === ROLES[ROLE_OF[label]])
          items.push(itemOf(bounds[morph], bounds[morph + 1]) + label);
    allowed.fill(0, 0, itemOf(0, chart.last + 1));
    for (const item of items) allowed[item] = chart.potentials[item];
    const weight = chart.sum(allowed);
    for (const item of items) spans[item] += weight * chart.posteriors[item];
    for (const place of bounds) this.cuts[place] += weight;
    return weight;
  }

  private differentiate(word: WordEvidence, known: number) {
    const { gradient, onLexical } = this;
    const { chart, features, lexical } = this.crf;
    const { places, last } = chart;
    const add = (slope: number, { from, to }: Group) => {
      for (let item = from; item < to; item++) gradient[item] += slope * features.values[item];
    };
    for (let to = 1; to <= last; to++) {
      const end = places[to];
      if (to < last) {
        const slope = this.cuts[to] / known - chart.cuts[to];
        add(slope, features.ofCut(end));
        if (onLexical) lexical.ofCut(word.text, end);
        onLexical?.(slope);
      }
      for (let from = 0, item = itemOf(0, to); from < to; from++) {
        const start = places[from];
        for (let label = 0; label < LABELS; label++, item++) {
          const slope = this.spans[item] / known - chart.posteriors[item];
          if (Math.abs(slope) < NEGLIGIBLE) continue;
          add(slope, features.ofForm(start, end, ROLE_OF[label]));
          if (label !== AS_STEM) add(slope, features.ofEdge(label === AS_PREFIX ? end : start, label));
          if (from === 0 && to === last) add(slope, features.ofWholeWord());
          if (!onLexical) continue;
          lexical.ofSpan(word, start, end, label);
          onLexical(slope);
          for (const at of isAffix(label) ? [] : [start, end]) {
            lexical.ofStemEdge(word.text, at, at === end);
            onLexical(slope);
          }
        }
      }
    }
  }
}
