const MOST_SLOTS = 6;
/** A further slot must put this share of the pairs in order, and at least `FEWEST_GAINED` of them. */
const LEAST_GAIN = 0.015;
const FEWEST_GAINED = 4;
/** An affix may move among its like if it loses no more pairs than this share of its words. */
const TOLERANCE = 0.02;
/** A slot that fewer than this share of the template's words fill is left out. */
const LEAST_FILLED = 0.01;
/** The weight of the pairs expected, against those seen. */
const EXPECTED = 0.5;
const MOST_SWEEPS = 10;

/** How the affixes of one side of one template combine, numbered from 0 with the commonest first. */
export interface Combinations {
  words: readonly number[];
  /** Item `[a][b]` counts the words in which `b` stands further from the stem than `a`. */
  precedes: readonly Float64Array[];
  /** By affix, how often it stands next to the stem, and how often at the edge of the word. */
  innermost: readonly number[];
  outermost: readonly number[];
}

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

/** Moves each affix to its best slot until none moves. Gives the number of pairs gained. */
function improve(combinations: Combinations, slotOf: Uint8Array, slots: number): number {
  let gained = 0;
  for (let sweep = 0, before = -1; sweep < MOST_SWEEPS && gained > before; sweep++) {
    before = gained;
    for (let affix = 0; affix < slotOf.length; affix++) {
      const gains = gainsOf(combinations, slotOf, affix, slots);
      const gain = Math.max(...gains) - gains[slotOf[affix]];
      if (gain <= 0) continue;
      slotOf[affix] = gains.indexOf(Math.max(...gains));
      gained += gain;
    }
  }
  return gained;
}

/** Order leaves some affixes a choice of slots. Each goes to the one whose affixes have the most similar neighbours. */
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
    const gains = gainsOf(combinations, slotOf, affix, slots);
    const least = Math.max(...gains) - TOLERANCE * own;
    if (gains.filter((gain) => gain >= least).length < 2) return;
    const [likeness, weight] = [gains.map(() => 0), gains.map(() => 1)];
    profiles.forEach((profile, other) => {
      if (other === affix || gains[slotOf[other]] < least) return;
      likeness[slotOf[other]] +=
        words[other] * profile.reduce((sum, share, at) => sum + share * profiles[affix][at], 0);
      weight[slotOf[other]] += words[other];
    });
    const means = gains.map((gain, slot) => (gain < least ? -1 : likeness[slot] / weight[slot]));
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
export function findSlots(seen: Combinations, templateWords: number): number[][] {
  const { words } = seen;
  const pairs = seen.precedes.reduce((sum, row) => row.reduce((a, b) => a + b, sum), 0);
  const combinations = smoothed(seen);
  let slotOf = new Uint8Array(words.length);
  let slots = 1;
  for (; slots < MOST_SLOTS; slots++) {
    let best = { slotOf, gained: 0 };
    for (let opened = 0; opened <= slots; opened++) {
      const trial = slotOf.map((slot) => (slot < opened ? slot : slot + 1));
      const gained = improve(combinations, trial, slots + 1);
      if (gained > best.gained) best = { slotOf: trial, gained };
    }
    if (best.gained < Math.max(FEWEST_GAINED, LEAST_GAIN * pairs)) break;
    slotOf = best.slotOf;
  }
  gatherAlike(combinations, slotOf, slots);
  const affixes = [...words.keys()];
  const isFilled = (slot: number[]) =>
    slot.reduce((sum, affix) => sum + words[affix], 0) > LEAST_FILLED * templateWords;
  return Array.from({ length: slots }, (_, slot) => affixes.filter((affix) => slotOf[affix] === slot)).filter(
    isFilled,
  );
}
