import type { Combinations } from './combinations.ts';

const MOST_SLOTS = 8;
/** Slots are sought for the commonest affixes: those with this share of the uses of the first, and at most so many. */
const LEAST_USES = 0.05;
const MOST_SEARCHED = 50;
/** Two slots stay apart if that puts this share of the pairs in order, and at least `FEWEST_GAINED` of them. */
const LEAST_GAIN = 0.005;
const FEWEST_GAINED = 1.5;
/** The weight of the pairs expected, against those seen. */
const EXPECTED = 0.4;
/** Affixes with like neighbours attract each other, and their order counts only beyond a noise. Both are shares of their chance pairs. */
const [ATTRACTION, NOISE] = [0.1, 0.5];
const MOST_SWEEPS = 10;
const MOST_ROUNDS = 3;

/** By pair of affixes: what is gained if the second stands in a later slot than the first, and if in the same. */
interface Gains {
  size: number;
  later: Float64Array;
  same: Float64Array;
}

/** An affix's neighbours on both sides, as a vector of length 1. */
function profileOf({ precedes, innermost, outermost }: Combinations, affix: number): Float64Array {
  const others = Math.min(MOST_SEARCHED, precedes.length);
  const profile = new Float64Array(2 + 2 * others);
  profile[0] = innermost[affix];
  profile[1] = outermost[affix];
  for (let other = 0; other < others; other++) {
    profile[2 + other] = precedes[affix][other];
    profile[2 + others + other] = precedes[other][affix];
  }
  const total = sumOf(profile, 1e-9);
  for (let at = 0; at < profile.length; at++) profile[at] = Math.sqrt(profile[at] / total);
  return profile;
}

function sumOf(values: Float64Array, sum: number): number {
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

function gainsOf(combinations: Combinations): Gains {
  const { words, precedes, innermost, outermost } = combinations;
  const size = words.length;
  const followed = words.map((own, affix) => own - outermost[affix]);
  const preceded = words.map((own, affix) => own - innermost[affix]);
  const perPair = EXPECTED / sumOf(followed, 1);
  const perUse = 1 / sumOf(words, 1);
  const profiles = Array.from(words, (_, affix) => profileOf(combinations, affix));
  const [later, same] = [new Float64Array(size * size), new Float64Array(size * size)];
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) {
      // Most pairs never meet. These are to be expected if any affix with another outside it took any with another inside it.
      const expected = perPair * (followed[a] * preceded[b] - followed[b] * preceded[a]);
      later[a * size + b] = precedes[a][b] - precedes[b][a] + expected;
      later[b * size + a] = -later[a * size + b];
      const likeness = dot(profiles[a], profiles[b]);
      const byChance = perUse * words[a] * words[b] * (likeness * likeness) * (likeness * likeness);
      same[a * size + b] = same[b * size + a] =
        ATTRACTION * byChance + Math.min(Math.abs(later[a * size + b]), NOISE * byChance);
    }
  }
  return { size, later, same };
}

/** By slot, for the affix being moved. The search opens one slot more than it keeps. */
const [inOrder, together] = [new Float64Array(MOST_SLOTS + 1), new Float64Array(MOST_SLOTS + 1)];

/** Moves an affix to its best slot, and gives its gain there. */
function move({ size, later, same }: Gains, slotOf: Uint8Array, slots: number, affix: number): number {
  let gain = 0;
  for (let slot = 0; slot < slots; slot++) inOrder[slot] = together[slot] = 0;
  for (let other = 0, pair = affix * size; other < slotOf.length; other++, pair++) {
    const slot = slotOf[other];
    gain += later[pair];
    inOrder[slot] += later[pair];
    together[slot] += same[pair];
  }
  const own = slotOf[affix];
  let most = -Infinity;
  for (let slot = 0; slot < slots; gain -= 2 * inOrder[slot++]) {
    const here = gain - inOrder[slot] + together[slot] + (slot === own ? 1e-9 : 0);
    if (here <= most) continue;
    most = here;
    slotOf[affix] = slot;
  }
  return most;
}

/** Moves each affix, after the first `fixed`, to its best slot until none moves. Gives the whole gain. */
function improve(gains: Gains, slotOf: Uint8Array, slots: number, fixed = 0): number {
  let total = 0;
  for (let sweep = 0, hasMoved = true; sweep < MOST_SWEEPS && hasMoved; sweep++) {
    hasMoved = false;
    total = 0;
    for (let affix = fixed; affix < slotOf.length; affix++) {
      const own = slotOf[affix];
      total += move(gains, slotOf, slots, affix) / 2;
      if (slotOf[affix] !== own) hasMoved = true;
    }
  }
  return total;
}

/** Slots of about equal use, from the affixes that keep to the stem to those that keep to the edge of the word. */
function firstSlots({ words, innermost, outermost }: Combinations): Uint8Array {
  const outwardness = words.map((own, affix) => (outermost[affix] - innermost[affix]) / (own + 1));
  const total = sumOf(words, 1);
  const slotOf = new Uint8Array(words.length);
  let inside = 0;
  for (const affix of [...words.keys()].sort((a, b) => outwardness[a] - outwardness[b])) {
    slotOf[affix] = Math.floor((MOST_SLOTS * (inside + words[affix] / 2)) / total);
    inside += words[affix];
  }
  return slotOf;
}

/** The slots after `last` are shifted by one, outwards or inwards. */
function shifted(slotOf: Uint8Array, last: number, by: 1 | -1): Uint8Array {
  const moved = slotOf.slice();
  for (let affix = 0; affix < moved.length; affix++) if (moved[affix] > last) moved[affix] += by;
  return moved;
}

/** The best of the ways to merge two neighbouring slots. */
function bestMerge(gains: Gains, slotOf: Uint8Array, slots: number) {
  const trials = Array.from({ length: slots - 1 }, (_, first) => shifted(slotOf, first, -1));
  const totals = trials.map((trial) => improve(gains, trial, slots - 1));
  const total = Math.max(...totals);
  return { slotOf: trials[totals.indexOf(total)], total };
}

/** Position classes, from the stem outwards: as few as put most pairs of affixes in the order that words have them. */
export function findSlots(combinations: Combinations): number[][] {
  if (combinations.words.length === 0) return [];
  const gains = gainsOf(combinations);
  const pairs = combinations.precedes.reduce((sum, row) => sumOf(row, sum), 0);
  const all = firstSlots(combinations);
  let slots = MOST_SLOTS;
  const least = LEAST_USES * Math.max(...combinations.words);
  const searched = Math.min(MOST_SEARCHED, combinations.words.filter((own) => own >= least).length);
  const slotOf: Uint8Array = all.slice(0, searched);
  let best = { slotOf, total: improve(gains, slotOf, slots) };
  // Single moves soon come to a halt, so each place is tried for a new slot, and the least useful one is given up.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = best;
    for (let added = 0; added <= slots; added++) {
      const wider = shifted(best.slotOf, added - 1, 1);
      improve(gains, wider, slots + 1);
      const tried = bestMerge(gains, wider, slots + 1);
      if (tried.total > best.total + 1e-6) best = tried;
    }
    if (best === before) break;
  }
  for (; slots > 1; slots--) {
    const fewer = bestMerge(gains, best.slotOf, slots);
    if (best.total - fewer.total >= Math.max(FEWEST_GAINED, LEAST_GAIN * pairs)) break;
    best = fewer;
  }
  const placed = all.map((slot, affix) => best.slotOf[affix] ?? Math.floor((slot * slots) / MOST_SLOTS));
  improve(gains, placed, slots, searched);
  return Array.from({ length: slots }, (_, slot) =>
    [...placed.keys()].filter((affix) => placed[affix] === slot),
  );
}
