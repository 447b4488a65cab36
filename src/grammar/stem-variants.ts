import { inBatches, type Task } from '../support/task.ts';
import { EDGE, type Letters } from './letters.ts';
import type { MorphTable } from './morph-table.ts';
import { STEM } from './role.ts';
import { type Contrast, contrastsAmong, SHORTEST_BASE, STAGE, type StemPair } from './stem-pairs.ts';
import { addTo, overlap, type Tally, totalOf } from './tallies.ts';

/** Variants are sought among the stems of the most frequent words. */
const WORDS_READ = 100_000;
/** An end of the stems is looked at if this share of them have an affix there. */
const LEAST_AFFIXED = 0.1;
const FEWEST_PAIRS = 4;
/** Of the pairs with a base of some length, at most this share may be expected by chance. */
const MOST_CHANCE = 0.25;
const MOST_OVERLAP = 0.45;
/** The share of a form's words that must have it where the alternation predicts. */
const LEAST_REGULAR = 0.75;
/** The share of an alternation's pairs in which both forms must be so. */
const LEAST_REGULAR_PAIRS = 0.6;
/** Of the stems with the rarer spelling, this share must have a partner. */
const LEAST_PRODUCTIVE = 0.2;

/** Two spellings of one end of a stem, such as p and b, of which the neighbouring letter selects one. */
export interface Alternation {
  end: 'start' | 'end';
  spellings: [string, string];
  /** Form ids, in the order of the spellings. */
  pairs: [number, number][];
}

export interface StemVariants {
  /** Form ids. No form is in two groups. */
  groups: number[][];
  alternations: Alternation[];
}

type End = Alternation['end'];

/** The stems, and for each the letters of the affixes that stand at one end of it. */
async function stemsWithNeighbours(table: MorphTable, letters: Letters, end: End, task: Task) {
  const { starts, forms, roles } = table;
  const wordCount = Math.min(table.wordCount, WORDS_READ);
  const stems: number[] = [];
  // The uses of one form are a linked list, as few forms are ever asked about.
  const latest = new Int32Array(table.texts.strings.length).fill(-1);
  const [previous, neighbours] = [new Int32Array(starts[wordCount]), new Int32Array(starts[wordCount])];
  let affixed = 0;
  await inBatches(task, STAGE, wordCount, (from, to) => {
    for (let word = from; word < to; word++) {
      for (let at = starts[word]; at < starts[word + 1]; at++) {
        if (roles[at] !== STEM) continue;
        if (latest[forms[at]] < 0) stems.push(forms[at]);
        previous[at] = latest[forms[at]];
        latest[forms[at]] = at;
        const next = end === 'end' ? at + 1 : at - 1;
        if (next < starts[word] || next >= starts[word + 1] || roles[next] === STEM) continue;
        neighbours[at] = letters.of(forms[next]).at(end === 'end' ? 0 : -1) ?? EDGE;
        affixed++;
      }
    }
  });
  function neighboursOf(stem: number): Tally {
    const tally: Tally = new Map();
    for (let at = latest[stems[stem]]; at >= 0; at = previous[at]) addTo(tally, neighbours[at]);
    return tally;
  }
  return { stems: affixed < LEAST_AFFIXED * wordCount ? [] : stems, neighboursOf };
}

/** The pairs that show a contrast to be an alternation. None, if it is not one. */
function alternatingPairs(
  { pairs, chance, possible }: Contrast,
  neighboursOf: (stem: number) => Tally,
): StemPair[] {
  const isProductive = (shown: StemPair[]) =>
    shown.filter(({ baseLength }) => baseLength > SHORTEST_BASE).length >=
    Math.max(FEWEST_PAIRS, LEAST_PRODUCTIVE * possible);
  const likely = pairs.filter(({ baseLength }) => chance(baseLength) <= MOST_CHANCE);
  if (!isProductive(likely)) return [];

  // Each stem counts once for each letter, so that no one stem decides.
  const tallies = likely.map(({ stems }) => stems.map(neighboursOf));
  const pooled: Tally[] = [new Map(), new Map()];
  for (const pair of tallies)
    pair.forEach((tally, side) => tally.forEach((_, letter) => addTo(pooled[side], letter)));
  if (overlap(pooled[0], pooled[1]) > MOST_OVERLAP) return [];

  const totals = pooled.map(totalOf);
  const share = (letter: number, side: number) => (pooled[side].get(letter) ?? 0) / totals[side];
  function isRegular(tally: Tally, side: number): boolean {
    let expected = 0;
    for (const [letter, count] of tally) if (share(letter, side) > share(letter, 1 - side)) expected += count;
    return expected >= LEAST_REGULAR * totalOf(tally);
  }
  const regular = likely.filter((_, at) => tallies[at].every(isRegular));
  return isProductive(regular) && regular.length >= LEAST_REGULAR_PAIRS * likely.length ? regular : [];
}

async function alternationsAt(
  table: MorphTable,
  letters: Letters,
  end: End,
  task: Task,
): Promise<Alternation[]> {
  const { stems, neighboursOf } = await stemsWithNeighbours(table, letters, end, task);
  const turned = (spelt: readonly number[]) => (end === 'end' ? spelt : spelt.toReversed());
  const contrasts = await contrastsAmong(
    stems.map((form) => turned(letters.of(form))),
    letters,
    FEWEST_PAIRS,
    task,
  );
  const found: Alternation[] = [];
  for (const [at, contrast] of contrasts.entries()) {
    if (task.due()) await task.pause(STAGE, at / contrasts.length);
    const pairs = alternatingPairs(contrast, neighboursOf).map(({ stems: [a, b] }): [number, number] => [
      stems[a],
      stems[b],
    ]);
    const [first, second] = contrast.tails.map((tail) => letters.show(turned(tail)));
    if (pairs.length > 0) found.push({ end, spellings: [first, second], pairs });
  }
  return found;
}

/**
 * Joins stems that differ by an alternation at one end, as kitap and kitab do. The alternation must recur in more
 * stems than chance explains, and the neighbouring letter must select the form.
 */
export async function findStemVariants(
  table: MorphTable,
  letters: Letters,
  task: Task,
): Promise<StemVariants> {
  const found = [
    ...(await alternationsAt(table, letters, 'end', task)),
    ...(await alternationsAt(table, letters, 'start', task)),
  ];
  // A stem shows one alternation. Chains of them would join unrelated stems.
  const taken = new Set<number>();
  const alternations: Alternation[] = [];
  for (const alternation of found.sort((a, b) => b.pairs.length - a.pairs.length)) {
    const pairs = alternation.pairs.filter((pair) => !pair.some((form) => taken.has(form)));
    if (pairs.length < Math.max(FEWEST_PAIRS, alternation.pairs.length / 2)) continue;
    for (const form of pairs.flat()) taken.add(form);
    alternations.push({ ...alternation, pairs });
  }
  return { groups: alternations.flatMap(({ pairs }) => pairs), alternations };
}
