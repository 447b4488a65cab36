/** The weight of two affixes with others between them. */
const APART = 0.2;
/** The weight of an affix of one letter, which is often a piece of a longer one. */
const ONE_LETTER = 0.5;

/** How the affixes of one side of one template combine, numbered from 0 with the commonest first. */
export interface Combinations {
  words: Float64Array;
  /** Item `[a][b]` counts the runs in which `b` stands further from the stem than `a`. */
  precedes: readonly Float64Array[];
  /** By affix, how often it stands next to the stem, and how often at the edge of the word. */
  innermost: Float64Array;
  outermost: Float64Array;
}

/** The weight of each run of affixes. A run has one UTF-16 unit for each affix, from the stem outwards. */
export type Runs = ReadonlyMap<string, number>;

/** Counts the affixes with the given codes, which have so many letters. */
export function combinationsOf(
  sources: readonly { runs: Runs; weight: number }[],
  codes: readonly number[],
  lengths: readonly number[],
): Combinations {
  const indexOf = new Int16Array(0x10000).fill(-1);
  codes.forEach((code, index) => (indexOf[code] = index));
  const trust = Float64Array.from(lengths, (length) => (length > 1 ? 1 : ONE_LETTER));
  const [words, innermost, outermost] = [0, 1, 2].map(() => new Float64Array(codes.length));
  const precedes = codes.map(() => new Float64Array(codes.length));
  function add(run: string, worth: number) {
    for (let at = 0; at < run.length; at++) {
      const affix = indexOf[run.charCodeAt(at)];
      if (affix < 0) continue;
      words[affix] += worth;
      if (at === 0) innermost[affix] += worth;
      if (at === run.length - 1) outermost[affix] += worth;
      for (let next = at + 1; next < run.length; next++) {
        const other = indexOf[run.charCodeAt(next)];
        if (other < 0 || other === affix) continue;
        precedes[affix][other] += worth * trust[affix] * trust[other] * (next === at + 1 ? 1 : APART);
      }
    }
  }
  if (codes.length > 0)
    for (const { runs, weight } of sources) runs.forEach((own, run) => add(run, weight * own));
  return { words, precedes, innermost, outermost };
}
