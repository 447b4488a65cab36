import { exp, ln } from '../../support/arithmetic.ts';
import { MARGINALS, PREFIX_END, SUFFIX_START } from './assembly/layout.ts';
import type { CorpusEvidence } from './evidence.ts';
import type { Inferred } from './marginals.ts';
import { spanOffset } from './substrings.ts';

/** The weights of a log-linear score for a frame. */
const FRAME_WEIGHTS = {
  /** Of the logarithm of the probability that an affix ends or starts at each of its edges. */
  edge: 0.9,
  /** The same where prefixes inflect too, and so more frames are shared by chance. */
  edgeOfTwo: 1.1,
  noEnding: -1.7,
  hasPrefix: 0.3,
  /** For each affix boundary left inside the stem. */
  innerCut: -1.5,
  /** Of the logarithm of the stem's count as a mere substring: a common string is shared by chance. */
  occurrences: -0.3,
  /** A stem that no other word has counts as so many words. */
  newStem: 0.2,
  /** An edge that is less likely than this is not considered. */
  leastEdge: 0.025,
};

const ENOUGH_LABELS = 100;
/** From 0 to 1: how far a CRF that has learnt from so many labels is trusted more than one that has not. */
export const taughtShare = (labels: number): number => Math.min(1, Math.max(0, labels - 1) / ENOUGH_LABELS);

/** Its own probabilities then count for more against other words' support. */
const WHEN_TAUGHT = { edge: 1.8, edgeOfTwo: 2.2, noEnding: -0.7, innerCut: -2, leastEdge: 0.1 };

export type FrameWeights = typeof FRAME_WEIGHTS;

export function frameWeightsWith(labels: number): FrameWeights {
  const share = taughtShare(labels);
  const weights = { ...FRAME_WEIGHTS };
  for (const name of Object.keys(WHEN_TAUGHT) as (keyof typeof WHEN_TAUGHT)[])
    weights[name] += share * (WHEN_TAUGHT[name] - weights[name]);
  return weights;
}

/** Where fewer words than this have a prefix at the first level, prefixes are derivational and stay in the stem. */
const INFLECTS_WITH_PREFIXES = 0.15;
export const inflectsWithPrefixes = ({ prefixed }: CorpusEvidence): boolean =>
  prefixed >= INFLECTS_WITH_PREFIXES;

/** The items of a candidate: where its stem starts and ends, and the substring ids of its three parts. */
export const FROM = 0;
export const TO = 1;
export const PREFIX = 2;
export const STEM = 3;
export const ENDING = 4;
export const ITEMS = 5;

/** The frames that the cuts of some words allow. */
export class Candidates {
  size = 0;
  items: Int32Array;
  weights: Float64Array;

  constructor(
    private readonly evidence: CorpusEvidence,
    private readonly by: FrameWeights,
    expected = 64,
  ) {
    this.items = new Int32Array(ITEMS * expected);
    this.weights = new Float64Array(expected);
  }

  /** An empty prefix or ending has the id after the last substring's. */
  add({ word: { text, ids, firstSpan, firstLetter }, marginals }: Inferred): void {
    const { by, evidence } = this;
    const { length } = text;
    const before = MARGINALS * (firstLetter - 1);
    const hasPrefixes = inflectsWithPrefixes(evidence);
    const edge = hasPrefixes ? by.edgeOfTwo : by.edge;
    const { occurrences, beginnings } = evidence.facts;
    const empty = occurrences.length;
    for (let from = 0; from < (hasPrefixes ? length : 1); from++) {
      const start = from > 0 ? marginals[before + MARGINALS * from + PREFIX_END] : 1;
      if (start < by.leastEdge) continue;
      let score = from > 0 ? by.hasPrefix + edge * ln(start) : 0;
      for (let to = from + 1; to <= length; to++) {
        const place = before + MARGINALS * to;
        const end = to < length ? marginals[place + SUFFIX_START] : 1;
        if (end >= by.leastEdge && (to - from > 1 || length === 1)) {
          if (this.size === this.weights.length) this.grow();
          const { items } = this;
          const first = ITEMS * this.size;
          const stem = (items[first + STEM] = ids[firstSpan + spanOffset(length, from) + to]);
          const chance =
            stem > 0 ? by.occurrences * ln(hasPrefixes ? occurrences[stem] : beginnings[stem]) : 0;
          items[first + FROM] = from;
          items[first + TO] = to;
          items[first + PREFIX] = from > 0 ? ids[firstSpan + from - 1] : empty;
          items[first + ENDING] = to < length ? ids[firstSpan + spanOffset(length, to) + length] : empty;
          this.weights[this.size++] = exp(score + chance + (to < length ? edge * ln(end) : by.noEnding));
        }
        if (to < length) score += by.innerCut * (end + (hasPrefixes ? marginals[place + PREFIX_END] : 0));
      }
    }
  }

  private grow() {
    const { items, weights } = this;
    (this.items = new Int32Array(4 * items.length)).set(items);
    (this.weights = new Float64Array(4 * weights.length)).set(weights);
  }
}
