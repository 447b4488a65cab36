import { Bytes, Floats, Ints, tailOf, Units } from '../../../support/assembly/arrays';
import { ESTIMATES, FINE, MUST_CUT, OPEN } from './layout';
import { spanOffset } from './words';

/** A place whose finest estimate is below this is not considered for a cut, unless labels speak for it. */
const LEAST_ESTIMATE = 0.15;

/** The word in hand, as `WordEvidence` in `../evidence.ts` has it. */
export class Word {
  length: i32 = 0;
  rank: f64 = 0;

  constructor(
    public units: Units,
    /** By place: what the writing settles. */
    public settled: Bytes,
    private ids: Ints,
    private estimates: Floats,
  ) {}

  /** Becomes the word that lies so many letters and spans after the start of another. */
  follow(other: Word, letters: i32, spans: i32): void {
    this.units = tailOf(other.units, letters);
    this.settled = tailOf(other.settled, letters);
    this.ids = tailOf(other.ids, spans);
    this.estimates = tailOf(other.estimates, ESTIMATES * letters);
  }

  idOf(from: i32, to: i32): i32 {
    return this.ids[spanOffset(this.length, from) + to];
  }

  estimate(at: i32, item: i32): f64 {
    return this.estimates[ESTIMATES * (at - 1) + item];
  }

  isCandidate(at: i32): bool {
    return this.settled[at] === OPEN
      ? this.estimate(at, FINE) >= LEAST_ESTIMATE
      : this.settled[at] === MUST_CUT;
  }
}

/** What is known of the corpus, as `Evidence` and `SubstringFacts` have it. */
export class Facts {
  constructor(
    readonly occurrences: Floats,
    readonly rankAsWord: Floats,
    readonly successorEntropy: Floats,
    readonly innerEntropy: Floats,
    readonly isVowel: Bytes,
    readonly words: i32,
    readonly sharpness: f64,
  ) {}
}
