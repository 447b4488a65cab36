import { append } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';

const STAGE = 'Clustering words';

/** Gathers conflation sets without repeats. */
class Clusters {
  private readonly sets = new Map<string, number[]>();
  private readonly placed = new Set<number>();

  add(ids: number[]): void {
    this.sets.set(ids.join(), ids);
    for (const id of ids) this.placed.add(id);
  }

  /** With a cluster of its own for each word that is in none. */
  covering(everyWord: Iterable<number>): number[][] {
    const alone = [...everyWord].filter((id) => !this.placed.has(id));
    return [...this.sets.values(), ...alone.map((id) => [id])];
  }
}

export async function asClusters(
  sets: readonly number[][],
  everyWord: Iterable<number>,
  task: Task,
): Promise<number[][]> {
  const clusters = new Clusters();
  await inBatches(task, STAGE, sets.length, (from, to) =>
    sets.slice(from, to).forEach((ids) => clusters.add(ids)),
  );
  return clusters.covering(everyWord);
}

/** §4.5: each suffix set joins each prefix set with which it shares a word. A set with no partner is kept. */
export async function joinSides(bySuffix: number[][], byPrefix: number[][], task: Task): Promise<number[][]> {
  const isSet = (ids: number[]) => ids.length > 1;
  const prefixSets = byPrefix.filter(isSet);
  const holders = new Map<number, number[][]>();
  for (const set of prefixSets) for (const id of set) append(holders, id, set);

  const clusters = new Clusters();
  const unpartnered = new Set(prefixSets);
  const everyWord = new Set<number>();
  function joinSome(from: number, to: number) {
    for (const set of bySuffix.slice(from, to)) {
      for (const id of set) everyWord.add(id);
      if (!isSet(set)) continue;
      const partners = new Set(set.flatMap((id) => holders.get(id) ?? []));
      if (partners.size === 0) clusters.add(set);
      for (const partner of partners) {
        unpartnered.delete(partner);
        clusters.add(set.concat(partner.filter((id) => !set.includes(id))).sort((a, b) => a - b));
      }
    }
  }
  await inBatches(task, STAGE, bySuffix.length, joinSome, 32);
  for (const set of unpartnered) clusters.add(set);
  return clusters.covering(everyWord);
}

/** Joins clusters that share a word, directly or through others. Between them they must hold every word. */
export async function mergeOverlapping(clusters: readonly number[][], task: Task): Promise<number[][]> {
  // Union-find, in which a cluster's root is its most frequent word.
  const parents: (number | undefined)[] = [];
  function rootOf(id: number): number {
    let root = id;
    while ((parents[root] ??= root) !== root) root = parents[root] ?? root;
    return (parents[id] = root);
  }
  await inBatches(task, STAGE, clusters.length, (from, to) => {
    for (const ids of clusters.slice(from, to)) {
      const roots = ids.map(rootOf);
      const first = roots.reduce((a, b) => Math.min(a, b));
      for (const root of roots) parents[root] = first;
    }
  });
  const merged = new Map<number, number[]>();
  for (const id of parents.keys()) append(merged, rootOf(id), id);
  return [...merged.values()];
}
