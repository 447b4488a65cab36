import { once, ranked, tallyOf } from '../support/collections.ts';
import type { MorphTable } from './morph-table.ts';

/** A form in a role, as one integer. */
export const unitOf = (form: number, role: number): number => 3 * form + role;
export const formOfUnit = (unit: number): number => (unit / 3) | 0;
const roleOfUnit = (unit: number): number => unit % 3;

/** For each key, how many words have a morph with that key. */
function countWords({ wordCount, starts }: MorphTable, keys: Int32Array, size: number): Int32Array {
  const counts = new Int32Array(size);
  const lastWord = new Int32Array(size).fill(-1);
  for (let word = 0; word < wordCount; word++) {
    for (let at = starts[word]; at < starts[word + 1]; at++) {
      if (lastWord[keys[at]] !== word) counts[keys[at]]++;
      lastWord[keys[at]] = word;
    }
  }
  return counts;
}

function countUnits(table: MorphTable): { units: Int32Array; unitWords: Int32Array } {
  const { forms, roles, texts } = table;
  const units = new Int32Array(forms.length);
  for (let at = 0; at < units.length; at++) units[at] = unitOf(forms[at], roles[at]);
  return { units, unitWords: countWords(table, units, 3 * texts.strings.length) };
}

/** The morphemes of a table, numbered by their count of words. */
export interface Inventory {
  size: number;
  /** By morph of the table. */
  morphemes: Int32Array;
  /** By unit, or -1. */
  morphemeOfUnit: Int32Array;
  unitWords: Int32Array;
  /** By morpheme. */
  words: Int32Array;
  roleOf(morpheme: number): number;
  /** Commonest first. */
  unitsOf(morpheme: number): readonly number[];
  /** How many words have a unit as a form of this morpheme. */
  wordsOf(morpheme: number, unit: number): number;
  /** The unit after which it is named. */
  headOf(morpheme: number): number;
  wordsWith(morpheme: number): Int32Array;
}

export interface Grouping {
  /** Each is the units of one morpheme, and no unit is in two. Every other unit is a morpheme alone. */
  groups: readonly (readonly number[])[];
  /** Units that name their group, whether or not a word has them. */
  heads?: ReadonlySet<number>;
  /** By morph of the table, a unit to whose morpheme it belongs instead of its own. */
  exceptions?: ReadonlyMap<number, number>;
}

export function inventoryOf(
  table: MorphTable,
  { groups, heads: named, exceptions = new Map() }: Grouping,
): Inventory {
  const { units, unitWords } = countUnits(table);
  const headOf = new Int32Array(unitWords.length);
  for (let unit = 0; unit < headOf.length; unit++) headOf[unit] = unit;
  const variants = new Map<number, number[]>();
  for (const group of groups) {
    const seen = group
      .filter((unit) => unitWords[unit] > 0)
      .sort((a, b) => unitWords[b] - unitWords[a] || a - b);
    const head = group.find((unit) => named?.has(unit)) ?? seen[0];
    for (const unit of seen) headOf[unit] = head;
    if (seen.some((unit) => unit !== head)) variants.set(head, seen);
  }

  const morphemes = units;
  for (let at = 0; at < units.length; at++) morphemes[at] = headOf[units[at]];
  /** The heads of the morphemes that share a form. */
  const shared = new Set<number>();
  for (const [at, unit] of exceptions) shared.add(morphemes[at]).add((morphemes[at] = headOf[unit]));
  const headWords = countWords(table, morphemes, headOf.length);
  const heads = ranked(headWords);
  const morphemeOfUnit = new Int32Array(headOf.length).fill(-1);
  for (let morpheme = 0; morpheme < heads.length; morpheme++) morphemeOfUnit[heads[morpheme]] = morpheme;
  for (const [head, group] of variants) for (const unit of group) morphemeOfUnit[unit] = morphemeOfUnit[head];
  for (let at = 0; at < morphemes.length; at++) morphemes[at] = morphemeOfUnit[morphemes[at]];
  for (const at of exceptions.keys()) {
    const unit = unitOf(table.forms[at], table.roles[at]);
    if (morphemeOfUnit[unit] < 0) morphemeOfUnit[unit] = morphemes[at];
  }
  const words = heads.map((head) => headWords[head]);

  const index = once(() => {
    const from = new Int32Array(heads.length + 1);
    for (let morpheme = 0; morpheme < heads.length; morpheme++)
      from[morpheme + 1] = from[morpheme] + words[morpheme];
    const next = from.slice();
    const ids = new Int32Array(from[heads.length]);
    for (let word = 0; word < table.wordCount; word++) {
      for (let at = table.starts[word]; at < table.starts[word + 1]; at++) {
        const morpheme = morphemes[at];
        if (next[morpheme] === from[morpheme] || ids[next[morpheme] - 1] !== word)
          ids[next[morpheme]++] = word;
      }
    }
    return { from, ids };
  });
  const wordsWith = (morpheme: number) =>
    index().ids.subarray(index().from[morpheme], index().from[morpheme + 1]);

  const recounted = new Map<number, Map<number, number>>();
  for (const morpheme of [...shared]
    .filter((head) => headWords[head] > 0)
    .map((head) => morphemeOfUnit[head])) {
    const uses = Array.from(wordsWith(morpheme), (word) => morphemes.indexOf(morpheme, table.starts[word]));
    const tally = tallyOf(uses.map((at) => unitOf(table.forms[at], table.roles[at])));
    recounted.set(morpheme, tally);
    variants.set(
      heads[morpheme],
      [...tally].sort((a, b) => b[1] - a[1]).map(([unit]) => unit),
    );
  }
  return {
    size: heads.length,
    morphemes,
    morphemeOfUnit,
    unitWords,
    words,
    roleOf: (morpheme) => roleOfUnit(heads[morpheme]),
    unitsOf: (morpheme) => variants.get(heads[morpheme]) ?? [heads[morpheme]],
    wordsOf: (morpheme, unit) => recounted.get(morpheme)?.get(unit) ?? unitWords[unit],
    headOf: (morpheme) => heads[morpheme],
    wordsWith,
  };
}
