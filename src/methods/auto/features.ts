import { STEM } from '../../grammar/role.ts';
import { ln } from '../../support/arithmetic.ts';
import { AS_LATER_STEM, AS_PREFIX } from './chart.ts';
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
import type { MorphCounts } from './morph-counts.ts';
import { LONGEST_WORD } from './sample.ts';
import { spanOffset } from './substrings.ts';

/**
 * None names a letter or a language, and none is constant within a corpus: a weight for that would not carry over.
 * They are grouped by what they depend on, so that a group's potential is worked out once and shared among spans.
 */
export const FEATURES = {
  cut: [
    'bias',
    'coarseEstimate',
    'mediumEstimate',
    'sharedCoarse',
    'sharedInnerBySharpness',
    'successorEntropy',
    'oneSuccessor',
    'letterAssociation',
    'nextLetter',
  ],
  affixEdge: ['estimateOfSide'],
  laterStem: ['bias', 'estimateOfCompound'],
  affix: ['length', 'lettersOverFour', 'count', 'innermostShare'],
  stem: ['length', 'isWord', 'shareOfOccurrences'],
  wholeWord: ['bias', 'rank'],
} as const;

/** The items of a group, among the weights and in `values`. */
export interface Group {
  from: number;
  to: number;
}

const sizes = Object.values(FEATURES).map(({ length }) => length);
const [CUT, AFFIX_EDGE, LATER_STEM, AFFIX, OF_STEM, WHOLE_WORD] = sizes.map((size, at) => {
  const from = sizes.slice(0, at).reduce((sum: number, each) => sum + each, 0);
  return { from, to: from + size };
});
export const FEATURE_COUNT = WHOLE_WORD.to;

const LOG_LENGTH = Float64Array.from({ length: LONGEST_WORD + 1 }, (_, length) => (length ? ln(length) : 0));
const USUAL_SHARPNESS = 0.65;
const USUAL_LENGTH = 8;

/** The features of one word's cuts and spans. Each method overwrites its group's part of `values`, and gives the group. */
export class Features {
  readonly values = new Float64Array(FEATURE_COUNT);
  private word!: WordEvidence;
  private readonly logWords: number;

  constructor(
    private readonly evidence: Evidence,
    private readonly counts: MorphCounts,
  ) {
    this.logWords = ln(1 + evidence.substrings.words.length / 100);
  }

  start(word: WordEvidence): void {
    this.word = word;
  }

  idOf(from: number, to: number): number {
    const { text, ids, firstSpan } = this.word;
    return ids[firstSpan + spanOffset(text.length, from) + to];
  }

  ofCut(at: number): Group {
    const { values, evidence } = this;
    const { occurrences, successorEntropy } = evidence.facts;
    const { estimates, firstLetter } = this.word;
    const first = ESTIMATES * (firstLetter + at - 1);
    const nextLetter =
      (occurrences[this.idOf(at - 1, at + 1)] + 1) / (occurrences[this.idOf(at - 1, at)] + 1);
    const byChance =
      (occurrences[this.idOf(at, at + 1)] + 1) / (USUAL_LENGTH * evidence.substrings.words.length + 1);
    let item = CUT.from;
    values[item++] = 1;
    values[item++] = estimates[first + COARSE];
    values[item++] = estimates[first + MEDIUM];
    values[item++] = estimates[first + SHARED_COARSE];
    values[item++] = 10 * (evidence.sharpness - USUAL_SHARPNESS) * estimates[first + SHARED_INNER];
    const beginning = this.idOf(0, at);
    values[item++] = successorEntropy[beginning];
    values[item++] = beginning > 0 && successorEntropy[beginning] < 0.01 ? 1 : 0;
    values[item++] = ln(nextLetter / byChance);
    values[item] = ln(nextLetter) + 2;
    return CUT;
  }

  /** Of the place where a prefix ends, or where a suffix or a later stem starts. */
  ofEdge(at: number, label: number): Group {
    const { values } = this;
    const { estimates, firstLetter } = this.word;
    const first = ESTIMATES * (firstLetter + at - 1);
    const compound = estimates[first + IN_COMPOUND];
    if (label === AS_LATER_STEM) {
      values[LATER_STEM.from] = 1;
      values[LATER_STEM.from + 1] = ln(1 + 50 * compound);
      return LATER_STEM;
    }
    const fine = estimates[first + FINE];
    const prefix = estimates[first + AFTER_PREFIX];
    values[AFFIX_EDGE.from] = ln(
      ((label === AS_PREFIX ? prefix : fine - prefix - compound) + 0.02) / (fine + 0.04),
    );
    return AFFIX_EDGE;
  }

  /** Of a substring in a role. It is the same in every word, unless the substring is the whole word. */
  ofForm(from: number, to: number, role: number): Group {
    const { values, counts } = this;
    const { occurrences, rankAsWord } = this.evidence.facts;
    const id = this.idOf(from, to);
    const size = to - from;
    let item = role === STEM ? OF_STEM.from : AFFIX.from;
    values[item++] = LOG_LENGTH[size];
    if (role !== STEM) {
      values[item++] = Math.max(0, size - 4);
      values[item++] = ln(1 + 3 * counts.others(id, role)) - this.logWords;
      values[item] = counts.innermostShare(id, role);
      return AFFIX;
    }
    values[item++] = size > 2 && size < this.word.text.length && rankAsWord[id] > 0 ? 1 : 0;
    values[item] = counts.others(id, STEM) / (occurrences[id] + 1);
    return OF_STEM;
  }

  /** Of a stem that is the whole word. A common word is more often one. */
  ofWholeWord(): Group {
    this.values[WHOLE_WORD.from] = 1;
    this.values[WHOLE_WORD.from + 1] = ln(this.word.rank + 0.003) + 1;
    return WHOLE_WORD;
  }
}
