import { ln } from '../../support/arithmetic.ts';
import { append, increment } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { PREFIX_END, SUFFIX_START } from './assembly/layout.ts';
import { CellPredictor } from './cell-predictor.ts';
import type { Evidence } from './evidence.ts';
import { inflectsWithPrefixes } from './frame-candidates.ts';
import type { Frames } from './frames.ts';
import { type Inferred, marginalAt } from './marginals.ts';
import { FEWEST_PAIRS } from './stem-changes.ts';
import { StemGroups } from './stem-groups.ts';
import { idAt } from './substrings.ts';

/** How many letters go from a stem's start, and how many from its end. */
interface Trim {
  start: number;
  end: number;
}

const AT_END: Trim[] = [1, 2].map((end) => ({ start: 0, end }));
const AT_START: Trim[] = [1, 2].map((start) => ({ start, end: 0 }));
/** The mean logarithm of how much likelier than usual the shorter stem is to have each of the cells. */
const LEAST_FIT = 0.5;
/** A consonant must have so many times more pairs with one other than chance gives it with any of the rest. */
const LEAD = 2;
const SHORTEST_STEM = 2;
const FEWEST_WITH_VOWEL = 8;

const isKnown = (cell: number) => cell >= 0;

/**
 * Takes off a stem an affix that was left on it. Turkish evi, with Ø, m and nde, inflects like a noun of its own,
 * but i, im and inde are just the endings that ev lacks. The shorter stem may also end in another consonant, as
 * kitap does for kitabı, if that recurs. Changes `frames`.
 */
export async function trimStems(
  evidence: Evidence,
  inferred: (word: number) => Inferred,
  frames: Frames,
  leastEdge: number,
  task: Task,
): Promise<void> {
  const { units, firstLetters } = evidence.substrings;
  const groups = new StemGroups(evidence.substrings, frames);
  const predictor = new CellPredictor(groups, groups.count);
  const isVowelAt = (word: number, at: number) => evidence.isVowel[units[firstLetters[word] + at]] === 1;
  /** By a stem without its last letter, where that is a consonant. The letters must occur elsewhere too. */
  const byBase = new Map<number, number[]>();
  for (let group = 0; group < groups.count; group++) {
    const word = groups.wordOf(group, 0);
    const from = frames.from[word];
    const last = frames.to[word] - 1;
    const base = last - from > 2 && !isVowelAt(word, last) ? idAt(evidence.substrings, word, from, last) : 0;
    if (base > 0) append(byBase, base, group);
  }

  /** The group's cells once its stem is trimmed, with -1 for one that no stem has. */
  const cellsWithout = (group: number, start: number, end: number) =>
    groups
      .wordsOf(group)
      .map((word) => groups.cellAround(word, frames.from[word] + start, frames.to[word] - end));

  /** The same, unless the CRF sees no cut there. */
  function trimmedCells(group: number, { start, end }: Trim): number[] {
    const size = groups.sizeOf(group);
    let edge = 0;
    for (let nth = 0; nth < size; nth++) {
      const word = groups.wordOf(group, nth);
      edge +=
        start > 0
          ? marginalAt(inferred(word), frames.from[word] + start, PREFIX_END)
          : marginalAt(inferred(word), frames.to[word] - end, SUFFIX_START);
    }
    if (edge >= leastEdge * size) return cellsWithout(group, start, end);
    // The CRF misses a rare form of an affix that has one more vowel next to the stem, as mu- in umuntu is beside the
    // m- of umfana. So the cells are looked up without that vowel.
    const word = groups.wordOf(group, 0);
    const hasVowel = isVowelAt(word, start > 0 ? frames.from[word] + start - 1 : frames.to[word] - end);
    if (start + end < 2 || !hasVowel || size < FEWEST_WITH_VOWEL) return [];
    return cellsWithout(group, Math.max(0, start - 1), Math.max(0, end - 1));
  }
  function fits(own: readonly number[], other: number): boolean {
    const known = own.filter(isKnown);
    if (2 * known.length <= own.length) return false;
    let sum = 0;
    for (let at = 0; at < known.length; at++) {
      const chance = groups.fills(other, known[at], groups.sizeOf(other))
        ? 0
        : predictor.chanceOf(known[at], other);
      sum += ln(0.05 + predictor.liftOf(chance, known[at]));
    }
    return sum / known.length > LEAST_FIT;
  }

  const candidates = inflectsWithPrefixes(evidence) ? [...AT_END, ...AT_START] : AT_END;
  const trims: { group: number; trim: Trim; change?: string }[] = [];
  const found = new Map<string, number>();
  function consider(group: number) {
    const word = groups.wordOf(group, 0);
    for (const trim of candidates) {
      const from = frames.from[word] + trim.start;
      const to = frames.to[word] - trim.end;
      if (to - from < SHORTEST_STEM) continue;
      const shorter = groups.withStem(word, from, to);
      const mayChange = trim.end === 1 && !isVowelAt(word, to - 1);
      const others = mayChange ? byBase.get(idAt(evidence.substrings, word, from, to - 1)) : undefined;
      if (shorter < 0 && !others) continue;
      const own = trimmedCells(group, trim);
      if (!own.some(isKnown)) continue;
      if (shorter >= 0 && fits(own, shorter)) return void trims.push({ group, trim });
      for (const other of others ?? []) {
        if (other === shorter || !fits(own, other)) continue;
        const change = groups.textOf(other).slice(-1) + evidence.substrings.words[word][to - 1];
        increment(found, change);
        trims.push({ group, trim, change });
      }
    }
  }
  const considerAll = (from: number, to: number) => {
    for (let group = from; group < to; group++) consider(group);
  };
  await inBatches(task, 'Trimming stems', groups.count, considerAll, 128);

  const changes = [...found];
  const recurring = new Set(
    changes
      .filter(([, pairs]) => pairs >= LEAD * FEWEST_PAIRS)
      .filter(([change, pairs]) =>
        changes.every(([rival, its]) => rival === change || rival[1] !== change[1] || pairs >= LEAD * its),
      )
      .map(([change]) => change),
  );
  const trimmed = new Set<number>();
  for (const { group, trim, change } of trims) {
    if ((change && !recurring.has(change)) || trimmed.has(group)) continue;
    trimmed.add(group);
    for (const word of groups.wordsOf(group)) {
      frames.from[word] += trim.start;
      frames.to[word] -= trim.end;
    }
  }
}
