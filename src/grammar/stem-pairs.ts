import { StringIds } from '../corpus/string-ids.ts';
import { append } from '../support/collections.ts';
import { inBatches, type Task } from '../support/task.ts';
import type { Letters } from './letters.ts';

export const SHORTEST_BASE = 2;
const LONGEST_TAIL = 2;
/** Longer bases count as this long. */
const LONG_BASE = 5;

export const STAGE = 'Joining variants of stems';

/** Two stems with one base, by their indices. */
export interface StemPair {
  stems: [number, number];
  baseLength: number;
}

/** The pairs of stems that differ in the same way. */
export interface Contrast {
  /** What follows the base in each stem of a pair. */
  tails: [readonly number[], readonly number[]];
  pairs: StemPair[];
  /** Of the pairs whose bases have this length, the share expected if bases took tails at random. */
  chance(baseLength: number): number;
  /** How many stems have the rarer tail, on a base longer than the shortest. */
  possible: number;
}

/** The last letter or the one before it is added, or replaced by another of its kind, vowel or consonant. */
function isSmallChange(a: readonly number[], b: readonly number[], letters: Letters): boolean {
  if (a.length > b.length) return isSmallChange(b, a, letters);
  if (a[0] === b[0] || b.length - a.length > 1) return false;
  if (a.length > 0 && b.length > 1 && a[a.length - 1] !== b[1]) return false;
  return a.length < b.length || letters.isVowel(a[0]) === letters.isVowel(b[0]);
}

/** Finds the stems that are spelt alike but for a small change at the end, and groups them by that change. */
export async function contrastsAmong(
  stems: readonly (readonly number[])[],
  letters: Letters,
  fewest: number,
  task: Task,
): Promise<Contrast[]> {
  const [bases, tailIds] = [new StringIds(), new StringIds()];
  const tails: { letters: readonly number[]; byLength: Int32Array }[] = [];
  const basesByLength = new Int32Array(LONG_BASE + 1);
  // Each stem is split in up to three ways. The splits of one base form a linked list.
  const size = (LONGEST_TAIL + 1) * stems.length;
  const [tailOf, previous] = [new Int32Array(size), new Int32Array(size)];
  const latest = new Int32Array(size).fill(-1);
  const pairsOf = new Map<number, StemPair[]>();

  function add(stem: number, spelling: string, cut: number) {
    const split = (LONGEST_TAIL + 1) * stem + spelling.length - cut;
    const base = bases.add(spelling.slice(0, cut));
    const tail = tailIds.add(spelling.slice(cut));
    const baseLength = Math.min(cut, LONG_BASE);
    tails[tail] ??= { letters: stems[stem].slice(cut), byLength: new Int32Array(LONG_BASE + 1) };
    tails[tail].byLength[baseLength]++;
    if (latest[base] < 0) basesByLength[baseLength]++;
    for (let other = latest[base]; other >= 0; other = previous[other]) {
      const rival = tailOf[other];
      if (!isSmallChange(tails[tail].letters, tails[rival].letters, letters)) continue;
      const partner = Math.floor(other / (LONGEST_TAIL + 1));
      const pair: StemPair = { stems: tail < rival ? [stem, partner] : [partner, stem], baseLength };
      append(pairsOf, Math.min(tail, rival) * size + Math.max(tail, rival), pair);
    }
    tailOf[split] = tail;
    previous[split] = latest[base];
    latest[base] = split;
  }
  await inBatches(task, STAGE, stems.length, (from, to) => {
    for (let stem = from; stem < to; stem++) {
      const spelling = String.fromCharCode(...stems[stem]);
      for (let cut = Math.max(SHORTEST_BASE, spelling.length - LONGEST_TAIL); cut <= spelling.length; cut++)
        add(stem, spelling, cut);
    }
  });

  const contrasts: Contrast[] = [];
  pairsOf.forEach((pairs, key) => {
    if (pairs.length < fewest) return;
    const [first, second] = [tails[Math.floor(key / size)], tails[key % size]];
    const seen = new Int32Array(LONG_BASE + 1);
    for (const { baseLength } of pairs) seen[baseLength]++;
    const onLongBases = ({ byLength }: typeof first) =>
      byLength.subarray(SHORTEST_BASE + 1).reduce((sum, count) => sum + count, 0);
    contrasts.push({
      tails: [first.letters, second.letters],
      pairs,
      chance: (length) =>
        (first.byLength[length] * second.byLength[length]) / basesByLength[length] / seen[length],
      possible: Math.min(onLongBases(first), onLongBases(second)),
    });
  });
  return contrasts;
}
