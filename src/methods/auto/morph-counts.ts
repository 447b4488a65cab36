import { PREFIX, STEM, SUFFIX } from '../../grammar/role.ts';
import { ln } from '../../support/arithmetic.ts';
import type { SubstringFacts } from './substring-facts.ts';

/** After the three roles: how often the substring is a prefix that starts its word, or a suffix that ends it. */
const [FIRST_PREFIX, LAST_SUFFIX] = [3, 4];
const WIDTH = 5;

/** The logarithms that the features take from a substring's counts. The first are by role, the next by side. */
export const [LOG_COUNT, LOG_OUTERMOST, LOG_INNER, LOG_OCCURRENCES, LOG_BEGINNINGS] = [0, 3, 5, 7, 8];
const LOGS = 9;

/** How many words have each substring as a morph in each role, by the last round's analyses. */
export class MorphCounts {
  private readonly counts: Float32Array;
  /** By substring: where its logarithms start in `logs`, or 0 until they are asked for. */
  private readonly rows: Int32Array;
  logs = new Float32Array(LOGS << 10);
  private used = LOGS;

  constructor(
    private readonly facts: SubstringFacts,
    readonly words: number,
  ) {
    this.counts = new Float32Array(WIDTH * facts.occurrences.length);
    this.rows = new Int32Array(facts.occurrences.length);
  }

  add(substring: number, role: number, isOutermost: boolean, share: number): void {
    if (substring === 0) return;
    this.counts[WIDTH * substring + role] += share;
    if (isOutermost && role !== STEM)
      this.counts[WIDTH * substring + (role === PREFIX ? FIRST_PREFIX : LAST_SUFFIX)] += share;
  }

  /** Once all is added. Read `logs` after the call, which may replace it. */
  rowOf(substring: number): number {
    return (this.rows[substring] ||= this.takeLogs(substring));
  }

  private takeLogs(substring: number): number {
    const old = this.logs;
    if (this.used === old.length) (this.logs = new Float32Array(2 * old.length)).set(old);
    const { logs, counts } = this;
    const row = (this.used += LOGS) - LOGS;
    // A word must not vouch for its own analysis.
    const others = (role: number) => Math.max(0, counts[WIDTH * substring + role] - 1);
    for (let role = PREFIX; role <= SUFFIX; role++) logs[row + LOG_COUNT + role] = logOf(others(role));
    logs[row + LOG_OCCURRENCES] = logOf(Math.max(0, this.facts.occurrences[substring] - 1));
    logs[row + LOG_BEGINNINGS] = logOf(Math.max(0, this.facts.beginnings[substring] - 1));
    for (let side = 0; side < 2; side++) {
      const all = counts[WIDTH * substring + 2 * side];
      const outermost = (counts[WIDTH * substring + FIRST_PREFIX + side] + 1) / (all + 2);
      logs[row + LOG_OUTERMOST + side] = all < 0.01 ? 0 : ln(2 * outermost);
      logs[row + LOG_INNER + side] = all < 0.01 ? 0 : ln(2 * Math.max(1e-4, 1 - outermost));
    }
    return row;
  }
}

const logOf = (count: number) => (count > 0 ? ln(1 + 3 * count) : 0);
