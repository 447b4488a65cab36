import { PREFIX, STEM, SUFFIX } from '../../grammar/role.ts';
import { ln } from '../../support/arithmetic.ts';
import { AS_LATER_STEM, AS_PREFIX, isAffix } from './chart.ts';
import {
  AFTER_PREFIX,
  COARSE,
  ESTIMATES,
  type Evidence,
  FINE,
  IN_COMPOUND,
  MEDIUM,
  SHARED_COARSE,
  SHARED_INNER,
  type WordEvidence,
} from './evidence.ts';
import {
  LOG_BEGINNINGS,
  LOG_COUNT,
  LOG_INNER,
  LOG_OCCURRENCES,
  LOG_OUTERMOST,
  type MorphCounts,
} from './morph-counts.ts';
import { LONGEST_WORD } from './sample.ts';
import { spanOffset } from './substrings.ts';

/** None names a letter or a language, and none is constant within a corpus: a weight for that would not carry over. */
export const FEATURES = {
  cut: [
    'bias',
    'coarseEstimate',
    'mediumEstimate',
    'fineEstimate',
    'sharedCoarse',
    'sharedInner',
    'sharedInnerBySharpness',
    'successorEntropy',
  ],
  affix: ['isPrefix', 'isOutermost', 'length', 'count', 'usualPosition', 'estimateOfSide'],
  stem: [
    'oneLetter',
    'length',
    'noVowel',
    'isWord',
    'isCommonerWord',
    'shareOfOccurrences',
    'isWholeWord',
    'rankOfWholeWord',
    'isLater',
    'estimateOfCompound',
  ],
} as const;

/** Where each group's weights start. */
export const AFFIX_FEATURES = FEATURES.cut.length;
export const STEM_FEATURES = AFFIX_FEATURES + FEATURES.affix.length;
export const FEATURE_COUNT = STEM_FEATURES + FEATURES.stem.length;

const LOG_LENGTH = Float64Array.from({ length: LONGEST_WORD + 1 }, (_, length) => (length ? ln(length) : 0));
const USUAL_SHARPNESS = 0.65;

/** The features of one word's cuts and spans. Each call overwrites its group's part of `values`. */
export class Features {
  readonly values = new Float64Array(FEATURE_COUNT);
  private word!: WordEvidence;
  // By place: the vowels before it, and the logarithm of each kind's share in the estimate of a cut there.
  private readonly vowels = new Int32Array(LONGEST_WORD + 1);
  private readonly afterPrefix = new Float64Array(LONGEST_WORD + 1);
  private readonly beforeSuffix = new Float64Array(LONGEST_WORD + 1);
  private readonly inCompound = new Float64Array(LONGEST_WORD + 1);
  private readonly logWords: number;

  constructor(
    private readonly evidence: Evidence,
    private readonly counts: MorphCounts,
  ) {
    this.logWords = ln(1 + counts.words / 100);
  }

  start(word: WordEvidence): void {
    this.word = word;
    for (let at = 0; at < word.text.length; at++)
      this.vowels[at + 1] = this.vowels[at] + this.evidence.isVowel[word.text.charCodeAt(at)];
  }

  /** Must come before the spans that start at this place or end there. */
  ofCut(at: number): void {
    const { values, evidence } = this;
    const { ids, firstSpan, estimates, firstLetter } = this.word;
    const first = ESTIMATES * (firstLetter + at - 1);
    const fine = estimates[first + FINE];
    let item = 0;
    values[item++] = 1;
    values[item++] = estimates[first + COARSE];
    values[item++] = estimates[first + MEDIUM];
    values[item++] = ln((fine + 0.02) / (1.02 - fine));
    values[item++] = estimates[first + SHARED_COARSE];
    values[item++] = estimates[first + SHARED_INNER];
    values[item++] = 10 * (evidence.sharpness - USUAL_SHARPNESS) * estimates[first + SHARED_INNER];
    values[item] = evidence.facts.successorEntropy[ids[firstSpan + at - 1]];

    const prefix = estimates[first + AFTER_PREFIX];
    const compound = estimates[first + IN_COMPOUND];
    this.afterPrefix[at] = ln((prefix + 0.02) / (fine + 0.04));
    this.beforeSuffix[at] = ln((fine - prefix - compound + 0.02) / (fine + 0.04));
    this.inCompound[at] = ln(1 + 50 * compound);
  }

  /** Gives the span's substring id. */
  ofSpan(from: number, to: number, label: number): number {
    const { values, counts } = this;
    const { text, ids, firstSpan, rank } = this.word;
    const id = ids[firstSpan + spanOffset(text.length, from) + to];
    const row = counts.rowOf(id);
    const { logs } = counts;
    const size = to - from;
    if (isAffix(label)) {
      const isPrefix = label === AS_PREFIX;
      const isOutermost = isPrefix ? from === 0 : to === text.length;
      let item = AFFIX_FEATURES;
      values[item++] = isPrefix ? 1 : 0;
      values[item++] = isOutermost ? 1 : 0;
      values[item++] = LOG_LENGTH[size];
      values[item++] = logs[row + LOG_COUNT + (isPrefix ? PREFIX : SUFFIX)] - this.logWords;
      values[item++] = logs[row + (isOutermost ? LOG_OUTERMOST : LOG_INNER) + (isPrefix ? 0 : 1)];
      values[item] = isPrefix ? this.afterPrefix[to] : this.beforeSuffix[from];
      return id;
    }
    const isWhole = size === text.length;
    const asWord = isWhole ? 0 : this.evidence.facts.rankAsWord[id];
    let item = STEM_FEATURES;
    values[item++] = size === 1 ? 1 : 0;
    values[item++] = LOG_LENGTH[size];
    values[item++] = this.vowels[to] === this.vowels[from] ? 1 : 0;
    values[item++] = asWord > 0 && size > 2 ? 1 : 0;
    values[item++] = asWord > 0 && asWord < rank && size > 1 ? 1 : 0;
    values[item++] = Math.min(
      0,
      logs[row + LOG_COUNT + STEM] - logs[row + (from === 0 ? LOG_BEGINNINGS : LOG_OCCURRENCES)],
    );
    values[item++] = isWhole ? 1 : 0;
    values[item++] = isWhole ? ln(rank + 0.003) + 1 : 0;
    values[item++] = label === AS_LATER_STEM ? 1 : 0;
    values[item] = label === AS_LATER_STEM ? this.inCompound[from] : 0;
    return id;
  }
}
