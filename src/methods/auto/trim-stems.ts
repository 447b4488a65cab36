import { ln } from '../../support/arithmetic.ts';
import { append, increment } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Evidence } from './evidence.ts';
import { type Frames, LEAST_EDGE } from './frames.ts';
import { type Inferred, marginalAt, SUFFIX_START } from './marginals.ts';
import { FEWEST_PAIRS } from './stem-changes.ts';
import { cellOf, cellPredictor, type Group, groupsOf } from './stem-groups.ts';

const MOST_LETTERS = 2;
/** The mean logarithm of how much likelier than usual the shorter stem is to have each of the endings. */
const LEAST_FIT = 0.5;
/** Of the stems that could show a change of consonant, so many must. */
const LEAST_RATE = 0.25;
const SHORTEST_STEM = 2;

/**
 * Gives an affix back to the ending where it was left on a stem. Turkish evi, with Ø, m and nde, inflects like a
 * noun of its own, but i, im and inde are just the endings that ev lacks. The shorter stem may also end in another
 * consonant, as kitap does for kitabı, if that recurs. Changes `frames`.
 */
export async function trimStems(
  evidence: Evidence,
  inferred: (word: number) => Inferred,
  frames: Frames,
  task: Task,
): Promise<void> {
  const { words } = evidence.substrings;
  const { groups, stems, cells } = groupsOf(words, frames);
  const predict = cellPredictor(groups);
  const endsInConsonant = (text: string) => !evidence.isVowel[text.charCodeAt(text.length - 1)];
  const byBase = new Map<string, Group[]>();
  for (const group of groups)
    if (group.text.length > 3 && endsInConsonant(group.text)) append(byBase, group.text.slice(0, -1), group);

  /** The group's cells once its stem is so many letters shorter, unless they are unheard of or the CRF sees no cut. */
  function trimmedCells(group: Group, letters: number): number[] | undefined {
    let edge = 0;
    for (const index of group.words)
      edge += marginalAt(inferred(index), frames.to[index] - letters, SUFFIX_START);
    if (edge < LEAST_EDGE * group.words.length) return undefined;
    return group.words.map((index) =>
      cells.find(cellOf(words[index], frames.from[index], frames.to[index] - letters)),
    );
  }
  function fits(own: readonly number[], other: Group): boolean {
    const sum = own.reduce(
      (all, cell) =>
        all + ln(0.05 + (cell < 0 || other.cells.includes(cell) ? 0 : predict(cell, other).lift)),
      0,
    );
    return sum / own.length > LEAST_FIT;
  }

  const trims: { group: Group; letters: number; last?: string; change?: string }[] = [];
  const [tried, found] = [new Map<string, number>(), new Map<string, number>()];
  function consider(group: Group) {
    for (
      let letters = 1;
      letters <= MOST_LETTERS && group.text.length - letters >= SHORTEST_STEM;
      letters++
    ) {
      const stem = group.text.slice(0, -letters);
      const own = trimmedCells(group, letters);
      if (!own || own.every((cell) => cell < 0)) continue;
      const shorter = groups[stems.find(stem)];
      if (shorter && fits(own, shorter)) return void trims.push({ group, letters });
      if (letters > 1 || !endsInConsonant(stem)) continue;
      const last = stem.slice(-1);
      increment(tried, last);
      for (const other of byBase.get(stem.slice(0, -1)) ?? []) {
        if (other === shorter || !fits(own, other)) continue;
        const change = other.text.slice(-1) + last;
        increment(found, change);
        trims.push({ group, letters, last, change });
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

  const trimmed = new Set<Group>();
  for (const { group, letters, last = '', change } of trims) {
    const recurs =
      !change || (found.get(change) ?? 0) >= Math.max(FEWEST_PAIRS, LEAST_RATE * (tried.get(last) ?? 0));
    if (!recurs || trimmed.has(group)) continue;
    trimmed.add(group);
    for (const index of group.words) frames.to[index] -= letters;
  }
}
