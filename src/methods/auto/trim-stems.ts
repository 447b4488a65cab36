import { ln } from '../../support/arithmetic.ts';
import { append, increment } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { PREFIX_END, SUFFIX_START } from './assembly/layout.ts';
import type { Evidence } from './evidence.ts';
import { inflectsWithPrefixes } from './frame-candidates.ts';
import type { Frames } from './frames.ts';
import { type Inferred, marginalAt } from './marginals.ts';
import { FEWEST_PAIRS } from './stem-changes.ts';
import { cellPredictor, type Group, groupsOf } from './stem-groups.ts';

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
  const { groups, withStem, cellAround } = groupsOf(evidence.substrings, frames);
  const predict = cellPredictor(groups);
  const endsInConsonant = (text: string) => !evidence.isVowel[text.charCodeAt(text.length - 1)];
  const byBase = new Map<string, Group[]>();
  for (const group of groups)
    if (group.text.length > 3 && endsInConsonant(group.text)) append(byBase, group.text.slice(0, -1), group);

  /** The group's cells once its stem is trimmed, with -1 for one that no stem has, unless the CRF sees no cut there. */
  function trimmedCells(group: Group, { start, end }: Trim): number[] {
    let edge = 0;
    for (const word of group.words)
      edge +=
        start > 0
          ? marginalAt(inferred(word), frames.from[word] + start, PREFIX_END)
          : marginalAt(inferred(word), frames.to[word] - end, SUFFIX_START);
    if (edge < leastEdge * group.words.length) return withoutVowel(group, { start, end });
    return group.words.map((word) => cellAround(word, frames.from[word] + start, frames.to[word] - end));
  }
  /**
   * The CRF misses a rare form of an affix that has one more vowel next to the stem, as mu- in umuntu is beside the
   * m- of umfana. So the cells are looked up without that vowel.
   */
  function withoutVowel({ text, words: own }: Group, { start, end }: Trim): number[] {
    const vowel = text.charCodeAt(start > 0 ? start - 1 : text.length - end);
    if (start + end < 2 || !evidence.isVowel[vowel] || own.length < FEWEST_WITH_VOWEL) return [];
    return own.map((word) =>
      cellAround(word, frames.from[word] + Math.max(0, start - 1), frames.to[word] - Math.max(0, end - 1)),
    );
  }
  function fits(own: readonly number[], other: Group): boolean {
    const known = own.filter((cell) => cell >= 0);
    if (2 * known.length <= own.length) return false;
    let sum = 0;
    for (const cell of known) sum += ln(0.05 + (other.cells.includes(cell) ? 0 : predict(cell, other).lift));
    return sum / known.length > LEAST_FIT;
  }

  const candidates = inflectsWithPrefixes(evidence) ? [...AT_END, ...AT_START] : AT_END;
  const trims: { group: Group; trim: Trim; change?: string }[] = [];
  const found = new Map<string, number>();
  function consider(group: Group) {
    for (const trim of candidates) {
      if (group.text.length - trim.start - trim.end < SHORTEST_STEM) continue;
      const word = group.words[0];
      const stem = group.text.slice(trim.start, group.text.length - trim.end);
      const shorter = withStem(word, frames.from[word] + trim.start, frames.to[word] - trim.end);
      const others = trim.end === 1 && endsInConsonant(stem) ? byBase.get(stem.slice(0, -1)) : undefined;
      const own = shorter || others ? trimmedCells(group, trim) : [];
      if (own.every((cell) => cell < 0)) continue;
      if (shorter && fits(own, shorter)) return void trims.push({ group, trim });
      for (const other of others ?? []) {
        if (other === shorter || !fits(own, other)) continue;
        const change = other.text.slice(-1) + stem.slice(-1);
        increment(found, change);
        trims.push({ group, trim, change });
      }
    }
  }
  await inBatches(
    task,
    'Trimming stems',
    groups.length,
    (from, to) => groups.slice(from, to).forEach(consider),
    128,
  );

  const changes = [...found];
  const recurring = new Set(
    changes
      .filter(([, pairs]) => pairs >= LEAD * FEWEST_PAIRS)
      .filter(([change, pairs]) =>
        changes.every(([rival, its]) => rival === change || rival[1] !== change[1] || pairs >= LEAD * its),
      )
      .map(([change]) => change),
  );
  const trimmed = new Set<Group>();
  for (const { group, trim, change } of trims) {
    if ((change && !recurring.has(change)) || trimmed.has(group)) continue;
    trimmed.add(group);
    for (const word of group.words) {
      frames.from[word] += trim.start;
      frames.to[word] -= trim.end;
    }
  }
}
