import type { Task } from '../support/task.ts';
import { differenceOf } from './affix-difference.ts';
import { FEW_HOSTS, MOST_OVERLAP, overlapMeter } from './affix-overlap.ts';
import { type AffixPair, scoreAffixPairs, STAGE } from './affix-pairs.ts';
import { type AffixUsage, affixUsages } from './affix-usage.ts';
import type { Letters } from './letters.ts';
import type { MorphTable } from './morph-table.ts';

/** A pair that scores this joins its two groups, unless too many of their other pairs score under half of it. */
const LEAST_SCORE = 0.3;
const MOST_CLASHING = 0.15;

/** Of two rivals for one form, the better attested goes first. */
const merit = ({ a, b, score }: AffixPair) =>
  (score * Math.log(1 + a.hosts.length) * b.hosts.length) / (b.hosts.length + FEW_HOSTS);

/**
 * Groups the forms that are one affix, as units. Such forms are spelt almost alike, the spelling of the rest of the
 * word decides between them, and they stand among the same other morphs.
 */
export async function findAffixVariants(
  table: MorphTable,
  letters: Letters,
  task: Task,
): Promise<number[][]> {
  const usages = await affixUsages(table, letters, task);
  const overlapOf = overlapMeter(letters);
  const pairs = await scoreAffixPairs(usages, letters, overlapOf, task);
  const keyOf = (a: AffixUsage, b: AffixUsage) =>
    Math.min(a.rank, b.rank) * usages.length + Math.max(a.rank, b.rank);
  const clashes = new Map(pairs.map(({ a, b, score }) => [keyOf(a, b), score < LEAST_SCORE / 2]));
  function clash(a: AffixUsage, b: AffixUsage): boolean {
    let known = clashes.get(keyOf(a, b));
    if (known === undefined) {
      const difference = differenceOf(a.letters, b.letters, letters);
      clashes.set(keyOf(a, b), (known = !difference || overlapOf(a, b, difference) > MOST_OVERLAP));
    }
    return known;
  }

  const groupOf = new Map(usages.map((usage) => [usage, [usage]]));
  for (const { a, b } of pairs
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((x, y) => merit(y) - merit(x))) {
    if (task.due()) await task.pause(STAGE, 1);
    const [first, second] = [groupOf.get(a) ?? [], groupOf.get(b) ?? []];
    if (first === second) continue;
    let [clashing, heaviest] = [0, 0];
    for (const x of first) {
      for (const y of second) {
        const weight = Math.min(x.hosts.length, y.hosts.length);
        if (clash(x, y)) clashing += weight;
        heaviest = Math.max(heaviest, weight);
      }
    }
    if (clashing > MOST_CLASHING * heaviest) continue;
    first.push(...second);
    for (const usage of second) groupOf.set(usage, first);
  }
  return [...new Set(groupOf.values())]
    .filter(({ length }) => length > 1)
    .map((group) => group.map(({ unit }) => unit));
}
