import { append } from '../support/collections.ts';
import { inBatches, type Task } from '../support/task.ts';
import { EDGE, Letters } from './letters.ts';
import { type MorphTable, type Segmented, tabulate } from './morph-table.ts';
import { STEM } from './role.ts';
import { inferRoles } from './roles.ts';
import { addTo, overlap, type Tally, totalOf } from './tallies.ts';

/** Alternations are learnt from the stems of the most frequent words. */
const STEMS_COMPARED = 20_000;
const SHORTEST_BASE = 2;
const LONGEST_CHANGE = 2;
/** Bases longer than this count as this long. */
const LONG_BASE = 5;
const FEWEST_PAIRS = 5;
const MOST_OVERLAP = 0.45;
/** Of the pairs with a base of some length, at most this share may be expected by chance. */
const MOST_CHANCE = 0.25;
/** The share of a form's words that must have it where the alternation predicts. */
const LEAST_REGULAR = 0.75;
/** Of the stems with the rarer spelling, this share must have a partner. */
const LEAST_PRODUCTIVE = 0.2;

const STAGE = 'Joining variants of stems';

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

/** For each stem, the letters that stand beside one end of it. */
async function neighboursOfStems(
  { wordCount, starts, forms, roles }: MorphTable,
  letters: Letters,
  end: End,
  task: Task,
) {
  const neighbours = new Map<number, Tally>();
  await inBatches(task, STAGE, wordCount, (from, to) => {
    for (let word = from; word < to; word++) {
      for (let at = starts[word]; at < starts[word + 1]; at++) {
        if (roles[at] !== STEM) continue;
        let tally = neighbours.get(forms[at]);
        if (!tally && neighbours.size < STEMS_COMPARED) neighbours.set(forms[at], (tally = new Map()));
        if (!tally) continue;
        const next = end === 'end' ? at + 1 : at - 1;
        const isAffix = next >= starts[word] && next < starts[word + 1] && roles[next] !== STEM;
        addTo(tally, isAffix ? (letters.of(forms[next]).at(end === 'end' ? 0 : -1) ?? EDGE) : EDGE);
      }
    }
  });
  return neighbours;
}

/** A stem as a base and the letters that may change, listed from the base outwards. */
interface Split {
  form: number;
  baseLength: number;
  tail: number;
}

/** The last letter or the one before it is added, or replaced by another of its kind, vowel or consonant. */
function isSmallChange(a: readonly number[], b: readonly number[], letters: Letters): boolean {
  if (a.length > b.length) return isSmallChange(b, a, letters);
  if (a[0] === b[0] || b.length - a.length > 1) return false;
  if (a.length > 0 && b.length > 1 && a.at(-1) !== b.at(-1)) return false;
  return a.length < b.length || letters.isVowel(a[0]) === letters.isVowel(b[0]);
}

async function alternationsAt(
  table: MorphTable,
  letters: Letters,
  end: End,
  task: Task,
): Promise<Alternation[]> {
  const neighbours = await neighboursOfStems(table, letters, end, task);
  const byBase = new Map<string, Split[]>();
  const tailIds = new Map<string, number>();
  const tails: { letters: number[]; byLength: Int32Array }[] = [];
  const basesByLength = new Int32Array(LONG_BASE + 1);
  const stems = [...neighbours.keys()];
  await inBatches(task, STAGE, stems.length, (from, to) => {
    for (const form of stems.slice(from, to)) {
      const all = end === 'end' ? letters.of(form) : letters.of(form).toReversed();
      const key = String.fromCharCode(...all);
      for (let cut = Math.max(SHORTEST_BASE, all.length - LONGEST_CHANGE); cut <= all.length; cut++) {
        let tail = tailIds.get(key.slice(cut));
        if (tail === undefined) {
          tailIds.set(key.slice(cut), (tail = tails.length));
          tails.push({ letters: all.slice(cut), byLength: new Int32Array(LONG_BASE + 1) });
        }
        const baseLength = Math.min(cut, LONG_BASE);
        tails[tail].byLength[baseLength]++;
        append(byBase, key.slice(0, cut), { form, baseLength, tail });
      }
    }
  });

  const pairsOf = new Map<number, [Split, Split][]>();
  const bases = [...byBase.values()];
  await inBatches(task, STAGE, bases.length, (from, to) => {
    for (const splits of bases.slice(from, to)) {
      basesByLength[splits[0].baseLength]++;
      for (const a of splits)
        for (const b of splits)
          if (a.tail < b.tail && isSmallChange(tails[a.tail].letters, tails[b.tail].letters, letters))
            append(pairsOf, a.tail * tails.length + b.tail, [a, b]);
    }
  });

  const around = ({ form }: Split) => neighbours.get(form) ?? new Map<number, number>();
  const found: Alternation[] = [];
  for (const all of pairsOf.values()) {
    if (all.length < FEWEST_PAIRS) continue;
    if (task.due()) await task.pause(STAGE, 1);
    const [first, second] = all[0].map(({ tail }) => tails[tail]);
    const seen = new Int32Array(LONG_BASE + 1);
    for (const [{ baseLength }] of all) seen[baseLength]++;
    const chance = (length: number) =>
      (first.byLength[length] * second.byLength[length]) / basesByLength[length];
    const likely = all.filter(([{ baseLength }]) => chance(baseLength) <= MOST_CHANCE * seen[baseLength]);
    if (likely.length < FEWEST_PAIRS) continue;

    // Each stem counts once for each letter, so that no one stem decides.
    const pooled = [new Map<number, number>(), new Map<number, number>()];
    for (const pair of likely)
      pair.forEach((split, side) => {
        for (const letter of around(split).keys()) addTo(pooled[side], letter);
      });
    const ov = overlap(pooled[0], pooled[1]);
    if (ov > MOST_OVERLAP) continue;
    const totals = pooled.map(totalOf);
    const share = (letter: number, side: number) => (pooled[side].get(letter) ?? 0) / totals[side];
    const isRegular = (split: Split, side: number) => {
      let regular = 0;
      for (const [letter, count] of around(split))
        if (share(letter, side) > share(letter, 1 - side)) regular += count;
      return regular >= LEAST_REGULAR * totalOf(around(split));
    };
    const regular = likely.filter((pair) => pair.every(isRegular));
    const rarer = Math.min(
      ...[first, second].map(({ byLength }) =>
        byLength.reduce((sum, count, length) => sum + (length > SHORTEST_BASE ? count : 0), 0),
      ),
    );
    const long = regular.filter(([{ baseLength }]) => baseLength > SHORTEST_BASE).length;
    const shown = (tail: number[]) => letters.show(end === 'end' ? tail : tail.toReversed());
    const pairs = regular.map(([a, b]): [number, number] => [a.form, b.form]);
    const ok =
      long >= FEWEST_PAIRS && long >= LEAST_PRODUCTIVE * rarer && regular.length >= 0.6 * likely.length;
    if (ok) found.push({ end, spellings: [shown(first.letters), shown(second.letters)], pairs });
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

/** The same for a method's own cuts and roles, as groups of the stems' text. */
export async function stemVariantsIn(segmented: Segmented, task: Task): Promise<string[][]> {
  const table = await tabulate(segmented, task);
  await inferRoles(table, 'both', task);
  const { groups } = await findStemVariants(table, new Letters(table), task);
  return groups.map((forms) => forms.map((form) => table.texts.strings[form]));
}
