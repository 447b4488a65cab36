/** The weight of two affixes with others between them. */
const APART = 0.2;
/** The weight of an affix of one letter, which is often a piece of a longer one. */
const ONE_LETTER = 0.5;

/** How the affixes of one side of one template combine, numbered from 0 with the commonest first. */
export interface Combinations {
  words: readonly number[];
  /** Item `[a][b]` counts the runs in which `b` stands further from the stem than `a`. */
  precedes: readonly Float64Array[];
  /** By affix, how often it stands next to the stem, and how often at the edge of the word. */
  innermost: readonly number[];
  outermost: readonly number[];
}

/** The weight of each run of affixes. A run has one UTF-16 unit for each affix, from the stem outwards. */
export type Runs = ReadonlyMap<string, number>;

/** Counts the affixes with the given codes, which have so many letters. */
export function combinationsOf(
  sources: readonly { runs: Runs; weight: number }[],
  codes: readonly number[],
  lengths: readonly number[],
): Combinations {
  const indexOf = new Map(codes.map((code, index) => [code, index]));
  const trust = lengths.map((length) => (length > 1 ? 1 : ONE_LETTER));
  const [words, innermost, outermost] = [0, 1, 2].map(() => codes.map(() => 0));
  const precedes = codes.map(() => new Float64Array(codes.length));
  for (const { runs, weight } of sources) {
    for (const [run, own] of runs) {
      const worth = weight * own;
      for (let at = 0; at < run.length; at++) {
        const affix = indexOf.get(run.charCodeAt(at));
        if (affix === undefined) continue;
        words[affix] += worth;
        if (at === 0) innermost[affix] += worth;
        if (at === run.length - 1) outermost[affix] += worth;
        for (let next = at + 1; next < run.length; next++) {
          const other = indexOf.get(run.charCodeAt(next));
          if (other === undefined || other === affix) continue;
          precedes[affix][other] += worth * trust[affix] * trust[other] * (next === at + 1 ? 1 : APART);
        }
      }
    }
  }
  return { words, precedes, innermost, outermost };
}
