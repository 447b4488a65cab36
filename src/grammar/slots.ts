import type { Combinations } from './combinations.ts';

const MOST_SLOTS = 8;
/** The search starts from this many slots, and merges them. */
const FIRST_SLOTS = 14;
/** Two slots stay apart if that puts this share of the pairs in order, and at least `FEWEST_GAINED` of them. */
const LEAST_GAIN = 0.01;
const FEWEST_GAINED = 1.5;
/** An affix may move among its like if it loses no more pairs than this share of its uses. */
const TOLERANCE = 0.02;
/** The weight of the pairs expected, against those seen. */
const EXPECTED = 2;
/** Only an affix with this share of the uses of the commonest has neighbours enough to compare. */
const COMMON = 0.3;
const MOST_SWEEPS = 10;

/** By slot, the pairs with this affix that would be in order if it stood there, less those reversed. */
function gainsOf({ precedes }: Combinations, slotOf: Uint8Array, affix: number, slots: number): number[] {
  const gains = new Array<number>(slots).fill(0);
  const steps = new Array<number>(slots + 1).fill(0);
  for (let other = 0; other < slotOf.length; other++) {
    if (other === affix) continue;
    const lead = precedes[affix][other] - precedes[other][affix];
    steps[0] += lead;
    steps[slotOf[other]] -= lead;
    steps[slotOf[other] + 1] -= lead;
  }
  for (let slot = 0, sum = 0; slot < slots; slot++) gains[slot] = sum += steps[slot];
  return gains;
}

/** Moves each affix to its best slot until none moves. */
function improve(combinations: Combinations, slotOf: Uint8Array, slots: number): void {
  for (let sweep = 0, hasMoved = true; sweep < MOST_SWEEPS && hasMoved; sweep++) {
    hasMoved = false;
    for (let affix = 0; affix < slotOf.length; affix++) {
      const gains = gainsOf(combinations, slotOf, affix, slots);
      const most = Math.max(...gains);
      if (most <= gains[slotOf[affix]]) continue;
      slotOf[affix] = gains.indexOf(most);
      hasMoved = true;
    }
  }
}

/** Slots of about equal use, from the affixes that keep to the stem to those that keep to the edge of the word. */
function firstSlots({ words, innermost, outermost }: Combinations): Uint8Array {
  const outwardness = words.map((own, affix) => (outermost[affix] - innermost[affix]) / (own + 1));
  const total = words.reduce((sum, own) => sum + own, 1);
  const slotOf = new Uint8Array(words.length);
  let inside = 0;
  for (const affix of [...words.keys()].sort((a, b) => outwardness[a] - outwardness[b])) {
    slotOf[affix] = Math.floor((FIRST_SLOTS * (inside + words[affix] / 2)) / total);
    inside += words[affix];
  }
  return slotOf;
}

/** By slot, the pairs that would no longer be in order if it were merged with the next. */
function lossesOf({ precedes }: Combinations, slotOf: Uint8Array, slots: number): number[] {
  const losses = new Array<number>(slots - 1).fill(0);
  slotOf.forEach((slot, a) => {
    for (let b = 0; b < slotOf.length; b++) if (slotOf[b] === slot + 1) losses[slot] += precedes[a][b];
  });
  return losses;
}

/** Order leaves some affixes a choice of adjacent slots. Each goes to the one whose affixes have the most similar neighbours. */
function gatherAlike(combinations: Combinations, slotOf: Uint8Array, slots: number): void {
  const { words, precedes, innermost, outermost } = combinations;
  const profiles = words.map((_, affix) => {
    const counts = [
      innermost[affix],
      outermost[affix],
      ...precedes[affix],
      ...precedes.map((row) => row[affix]),
    ];
    const total = counts.reduce((sum, count) => sum + count, 1e-9);
    return counts.map((count) => Math.sqrt(count / total));
  });
  words.forEach((own, affix) => {
    if (own < COMMON * words[0]) return;
    const gains = gainsOf(combinations, slotOf, affix, slots);
    const least = gains[slotOf[affix]] - TOLERANCE * own;
    const isOpen = gains.map((gain, slot) => gain >= least && Math.abs(slot - slotOf[affix]) <= 1);
    if (isOpen.filter(Boolean).length < 2) return;
    const [likeness, weight] = [gains.map(() => 0), gains.map(() => 1)];
    profiles.forEach((profile, other) => {
      if (other === affix || !isOpen[slotOf[other]]) return;
      likeness[slotOf[other]] +=
        words[other] * profile.reduce((sum, share, at) => sum + share * profiles[affix][at], 0);
      weight[slotOf[other]] += words[other];
    });
    const means = isOpen.map((open, slot) => (open ? likeness[slot] / weight[slot] : -1));
    slotOf[affix] = means.indexOf(Math.max(...means));
  });
}

/**
 * Most pairs of affixes never meet. This adds the pairs to be expected if each affix that has another outside it
 * took any affix that has another inside it.
 */
function smoothed(seen: Combinations): Combinations {
  const followed = seen.words.map((words, affix) => words - seen.outermost[affix]);
  const preceded = seen.words.map((words, affix) => words - seen.innermost[affix]);
  const scale = EXPECTED / followed.reduce((sum, count) => sum + count, 1);
  return {
    ...seen,
    precedes: seen.precedes.map((row, a) => row.map((count, b) => count + scale * followed[a] * preceded[b])),
  };
}

/** Position classes, from the stem outwards: as few as put most pairs of affixes in the order that words have them. */
export function findSlots(seen: Combinations): number[][] {
  const { words } = seen;
  const pairs = seen.precedes.reduce((sum, row) => row.reduce((a, b) => a + b, sum), 0);
  const combinations = smoothed(seen);
  let slotOf = firstSlots(seen);
  let slots = FIRST_SLOTS;
  improve(combinations, slotOf, slots);
  for (; slots > 1; slots--) {
    const losses = lossesOf(seen, slotOf, slots);
    const least = Math.min(...losses);
    if (slots <= MOST_SLOTS && least >= Math.max(FEWEST_GAINED, LEAST_GAIN * pairs)) break;
    const merged = losses.indexOf(least);
    slotOf = slotOf.map((slot) => (slot > merged ? slot - 1 : slot));
    if (slots > MOST_SLOTS) improve(combinations, slotOf, slots - 1);
  }
  gatherAlike(seen, slotOf, slots);
  const affixes = [...words.keys()];
  return Array.from({ length: slots }, (_, slot) => affixes.filter((affix) => slotOf[affix] === slot));
}
