import { atLeastZero, Bytes, Floats } from '../../../support/assembly/arrays';
import { AS_PREFIX, AS_STEM, MORPH_COUNTS } from './layout';

/** After the three roles comes how often the substring is a prefix next to a stem, and a suffix next to one. */
function innermostItem(role: i32): i32 {
  return role === AS_PREFIX ? 3 : 4;
}

/** How many words have each substring as a morph in each role. */
export class MorphCounts {
  constructor(
    private readonly counts: Floats,
    readonly seams: Bytes,
  ) {}

  /** `innermost` is the probability that an affix stands next to a stem. */
  add(substring: i32, role: i32, share: f64, innermost: f64): void {
    if (substring === 0) return;
    this.counts[MORPH_COUNTS * substring + role] += f32(share);
    if (role !== AS_STEM)
      this.counts[MORPH_COUNTS * substring + innermostItem(role)] += f32(share * innermost);
  }

  /** After how many letters the analyses cut a substring that is one affix, or 0. */
  seamOf(substring: i32, role: i32): i32 {
    return this.seams[2 * substring + (role === AS_PREFIX ? 0 : 1)];
  }

  /** Less one, as a word must not vouch for its own analysis. */
  others(substring: i32, role: i32): f64 {
    return atLeastZero(f64(this.counts[MORPH_COUNTS * substring + role]) - 1);
  }

  /** The share of an affix's uses that are next to a stem. A piece of a longer affix has few. */
  innermostShare(substring: i32, role: i32): f64 {
    const first = MORPH_COUNTS * substring;
    return (f64(this.counts[first + innermostItem(role)]) + 1) / (f64(this.counts[first + role]) + 2);
  }
}
