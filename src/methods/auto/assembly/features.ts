import { Doubles, doubles } from '../../../support/assembly/arrays';
import {
  AFTER_PREFIX,
  AS_LATER_STEM,
  AS_PREFIX,
  AS_STEM,
  COARSE,
  FEATURE_COUNT,
  FINE,
  IN_COMPOUND,
  MEDIUM,
  SHARED_COARSE,
  SHARED_INNER,
} from './layout';
import { MorphCounts } from './morph-counts';
import { Facts, Word } from './word';

// Where each group starts among the weights. `../features.ts` names them.
const OF_CUT = 0;
const OF_AFFIX_EDGE = 9;
const OF_LATER_STEM = 10;
const OF_AFFIX = 12;
const OF_STEM = 16;
const OF_WHOLE_WORD = 19;

const USUAL_SHARPNESS = 0.65;
const USUAL_LENGTH = 8.0;

/** The features of one word's cuts and spans. Each method leaves one group in `values`, from `from` to `to`. */
export class Features {
  readonly values: Doubles = doubles(FEATURE_COUNT);
  from: i32 = 0;
  to: i32 = 0;
  private readonly logWords: f64;

  constructor(
    private readonly word: Word,
    private readonly facts: Facts,
    private readonly counts: MorphCounts,
  ) {
    this.logWords = Math.log(1 + f64(facts.words) / 100);
  }

  private start(group: i32): void {
    this.from = this.to = group;
  }

  private add(value: f64): void {
    this.values[this.to++] = value;
  }

  private occurrences(from: i32, to: i32): f64 {
    return this.facts.occurrences[this.word.idOf(from, to)];
  }

  ofCut(at: i32): void {
    const word = this.word;
    const nextLetter = (this.occurrences(at - 1, at + 1) + 1) / (this.occurrences(at - 1, at) + 1);
    const byChance = (this.occurrences(at, at + 1) + 1) / (USUAL_LENGTH * this.facts.words + 1);
    const beginning = word.idOf(0, at);
    const entropy: f64 = this.facts.successorEntropy[beginning];
    this.start(OF_CUT);
    this.add(1);
    this.add(word.estimate(at, COARSE));
    this.add(word.estimate(at, MEDIUM));
    this.add(word.estimate(at, SHARED_COARSE));
    this.add(10 * (this.facts.sharpness - USUAL_SHARPNESS) * word.estimate(at, SHARED_INNER));
    this.add(entropy);
    this.add(beginning > 0 && entropy < 0.01 ? 1 : 0);
    this.add(Math.log(nextLetter / byChance));
    this.add(Math.log(nextLetter) + 2);
  }

  /** Of the place where a prefix ends, or where a suffix or a later stem starts. */
  ofEdge(at: i32, label: i32): void {
    const compound = this.word.estimate(at, IN_COMPOUND);
    if (label === AS_LATER_STEM) {
      this.start(OF_LATER_STEM);
      this.add(1);
      this.add(Math.log(1 + 50 * compound));
      return;
    }
    const fine = this.word.estimate(at, FINE);
    const prefix = this.word.estimate(at, AFTER_PREFIX);
    this.start(OF_AFFIX_EDGE);
    this.add(Math.log(((label === AS_PREFIX ? prefix : fine - prefix - compound) + 0.02) / (fine + 0.04)));
  }

  /** Of a substring in a role. It is the same in every word, unless the substring is the whole word. */
  ofForm(from: i32, to: i32, role: i32): void {
    const id = this.word.idOf(from, to);
    const size = to - from;
    this.start(role === AS_STEM ? OF_STEM : OF_AFFIX);
    this.add(Math.log(size));
    if (role === AS_STEM) {
      this.add(size > 2 && size < this.word.length && this.facts.rankAsWord[id] > 0 ? 1 : 0);
      this.add(this.counts.others(id, role) / (this.occurrences(from, to) + 1));
    } else {
      this.add(max(0, size - 4));
      this.add(Math.log(1 + 3 * this.counts.others(id, role)) - this.logWords);
      this.add(this.counts.innermostShare(id, role));
    }
  }

  /** Of a stem that is the whole word. A common word is more often one. */
  ofWholeWord(): void {
    this.start(OF_WHOLE_WORD);
    this.add(1);
    this.add(Math.log(this.word.rank + 0.003) + 1);
  }
}
