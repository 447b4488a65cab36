import { PREFIX, STEM } from '../../grammar/role.ts';

/** After the three roles: how often the substring is a prefix next to a stem, and a suffix next to one. */
const [INNERMOST_PREFIX, INNERMOST_SUFFIX] = [3, 4];
const WIDTH = 5;

const innermostItem = (role: number) => (role === PREFIX ? INNERMOST_PREFIX : INNERMOST_SUFFIX);

/** How many words have each substring as a morph in each role, by the last round's analyses. */
export class MorphCounts {
  private readonly counts: Float32Array;
  /** By substring, as a prefix and as a suffix. */
  private readonly seams: Uint8Array;

  constructor(substrings: number) {
    this.counts = new Float32Array(WIDTH * substrings);
    this.seams = new Uint8Array(2 * substrings);
  }

  /** `innermost` is the probability that an affix stands next to a stem. */
  add(substring: number, role: number, share: number, innermost: number): void {
    if (substring === 0) return;
    this.counts[WIDTH * substring + role] += share;
    if (role !== STEM) this.counts[WIDTH * substring + innermostItem(role)] += share * innermost;
  }

  /** Records that the substring is one affix, though the analyses cut it after so many letters. */
  fuse(substring: number, role: number, letters: number): void {
    this.seams[2 * substring + (role === PREFIX ? 0 : 1)] = letters;
  }

  /** What `fuse` recorded, or 0. */
  seamOf(substring: number, role: number): number {
    return this.seams[2 * substring + (role === PREFIX ? 0 : 1)];
  }

  /** Less one, as a word must not vouch for its own analysis. */
  others(substring: number, role: number): number {
    return Math.max(0, this.counts[WIDTH * substring + role] - 1);
  }

  /** The share of an affix's uses that are next to a stem. A piece of a longer affix has few. */
  innermostShare(substring: number, role: number): number {
    const first = WIDTH * substring;
    return (this.counts[first + innermostItem(role)] + 1) / (this.counts[first + role] + 2);
  }
}
