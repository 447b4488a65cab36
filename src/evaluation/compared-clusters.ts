import { append } from '../support/collections.ts';
import { unique, without } from './compared-words.ts';
import type { Mistake, Tally } from './metric.ts';

export type Clusters = readonly (readonly string[])[];

/** The indexes of the clusters that each word is in. */
export function memberships(clusters: Clusters): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  clusters.forEach((words, index) => words.forEach((word) => append(indexes, word, index)));
  return indexes;
}

/** Each cluster with only the words that are wanted, once each. Clusters left empty go. */
export const restricted = (clusters: Clusters, wanted: { has(word: string): boolean }): string[][] =>
  clusters
    .filter((words) => words.some((word) => wanted.has(word)))
    .map((words) => unique(words.filter((word) => wanted.has(word))));

/** The words of a cluster stand or fall together, so intervals resample the key's clusters. */
export const emptyTallies = (gold: Clusters): Tally[] =>
  gold.map(([item]) => ({ item, right: 0, proposed: 0, found: 0, expected: 0 }));

/** What is left of a word beside its longest likeness, at either end, to one of the others. */
function differingPart(word: string, others: readonly string[]): string {
  const letters = [...word];
  let [start, end] = [0, 0];
  for (const other of others) {
    while (start < letters.length && other.startsWith(letters.slice(0, start + 1).join(''))) start++;
    while (end < letters.length && other.endsWith(letters.slice(-end - 1).join(''))) end++;
  }
  return start >= end
    ? `-${letters.slice(start).join('') || 'Ø'}`
    : `${letters.slice(0, -end).join('') || 'Ø'}-`;
}

/** Words that were put with a stranger, or kept from a relative. Each is blamed on the part that differs. */
export function clusterMistakes(predicted: Clusters, gold: Clusters): Mistake[] {
  const inPredicted = memberships(predicted);
  return [...memberships(gold)].flatMap(([word, indexes]) => {
    const ours = (inPredicted.get(word) ?? []).map((index) => predicted[index] as string[]);
    const theirs = indexes.map((index) => gold[index] as string[]);
    const [placedWith, related] = [ours.flat(), theirs.flat()];
    const blame = (others: string[]) => (others.length > 0 ? [differingPart(word, others)] : []);
    const wrong = blame(without(placedWith, related));
    const missed = blame(without(related, [word, ...placedWith]));
    return wrong.length + missed.length > 0
      ? [{ word, predicted: ours, expected: theirs, wrong, missed }]
      : [];
  });
}
