import { Heap } from '../../support/heap.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Cluster, Group } from './cluster.ts';
import { Overlaps } from './overlaps.ts';
import type { Selection } from './selection.ts';

/** A cluster's best partner. Those that change later make proposals of their own, and so drop out of this one. */
interface Proposal {
  /** Slots in the table of clusters. */
  owner: number;
  partner: number;
  cosine: number;
  /** The two clusters, the one with the smaller name first. */
  first: Group;
  second: Group;
  /** The number of merges before the candidates were listed. */
  listed: number;
  /** Slots and the pairs shared with them, by turns. */
  candidates: number[];
}

/** Greedy agglomerative clustering of the selected schemes: Monson et al. 2007, §2.2. */
export async function clusterSchemes(
  selection: Selection,
  clusterSize: number,
  task: Task,
): Promise<Cluster[]> {
  const { singles, byName, shareStem } = selection;
  const overlaps = new Overlaps(selection.index);
  const { sizes } = overlaps;
  const clusters = [...singles];
  const credits = Int32Array.from(singles, ({ covers }) => (covers > clusterSize ? 1 : -1));
  /** By slot: the number of the last merge that it was part of. */
  const changed = new Int32Array(singles.length);
  let merges = 0;

  const queue = new Heap<Proposal>(
    (a, b) => b.cosine - a.cosine || byName(a.first, b.first) || byName(a.second, b.second),
  );

  // Clusters only grow, so two whose suffixes once failed to share stems never will.
  const barred = new Set<number>();
  const keyOf = (a: number, b: number) => Math.min(a, b) * singles.length + Math.max(a, b);
  function compatible({ suffixes: a }: Group, { suffixes: b }: Group): boolean {
    for (let one = 0; one < b.length; one++) {
      if (a.includes(b[one])) continue;
      for (let other = 0; other < a.length; other++) if (!shareStem(b[one], a[other])) return false;
    }
    return true;
  }

  /** Queues the best of the candidates that are unchanged, and takes it off their list. */
  function propose(owner: number, listed: number, candidates: number[]) {
    let best = -1;
    let highest = 0;
    let kept = 0;
    for (let at = 0; at < candidates.length; at += 2) {
      const partner = candidates[at];
      if (changed[partner] > listed) continue;
      const cosine = candidates[at + 1] / Math.sqrt(sizes[owner] * sizes[partner]);
      // With one side the same, the smaller pair of names is that with the smaller other side.
      if (
        cosine > highest ||
        (cosine === highest && byName(clusters[partner], clusters[candidates[best]]) < 0)
      ) {
        best = kept;
        highest = cosine;
      }
      candidates[kept++] = partner;
      candidates[kept++] = candidates[at + 1];
    }
    if (best < 0) return;
    const partner = candidates[best];
    candidates[best] = candidates[kept - 2];
    candidates[best + 1] = candidates[kept - 1];
    candidates.length = kept - 2;
    const isFirst = byName(clusters[owner], clusters[partner]) < 0;
    const first = clusters[isFirst ? owner : partner];
    const second = clusters[isFirst ? partner : owner];
    queue.push({ owner, partner, cosine: highest, first, second, listed, candidates });
  }

  function listCandidates(owner: number, shared: readonly number[]) {
    const candidates: number[] = [];
    for (let at = 0; at < shared.length; at += 2) {
      if (credits[owner] + credits[shared[at]] >= 0 && !barred.has(keyOf(owner, shared[at])))
        candidates.push(shared[at], shared[at + 1]);
    }
    propose(owner, merges, candidates);
  }

  function merge({ owner, partner, first, second, cosine }: Proposal) {
    const survivor = sizes[owner] >= sizes[partner] ? owner : partner;
    const sides: [Group, Group] = first.paths[0] < second.paths[0] ? [first, second] : [second, first];
    const shared = overlaps.merge(survivor, owner + partner - survivor);
    const credit = (credits[survivor] = credits[owner] + credits[partner]);
    changed[owner] = changed[partner] = ++merges;
    clusters[survivor] = {
      suffixes: first.suffixes
        .concat(second.suffixes.filter((suffix) => !first.suffixes.includes(suffix)))
        .sort(selection.alphabetical),
      schemes: sides[0].schemes.concat(sides[1].schemes),
      paths: sides[0].paths.concat(sides[1].paths),
      merge: { sides, cosine, credit },
      // Counted once it merges no further.
      covers: 0,
    };
    listCandidates(survivor, shared);
  }

  function consider(proposal: Proposal) {
    const { owner, partner, listed } = proposal;
    if (changed[owner] > listed) return;
    if (changed[partner] <= listed) {
      if (compatible(clusters[owner], clusters[partner])) return merge(proposal);
      barred.add(keyOf(owner, partner));
    }
    propose(owner, listed, proposal.candidates);
  }

  // A legal merge has a side with credit 0 or more, which holds a large scheme. So only those propose.
  const start = (from: number, to: number) => {
    for (let slot = from; slot < to; slot++)
      if (credits[slot] >= 0) listCandidates(slot, overlaps.ofScheme(slot));
  };
  await inBatches(task, 'Comparing CICs', singles.length, start, 16);
  for (let next = queue.pop(), turn = 0; next; next = queue.pop()) {
    if (++turn % 16 === 0 && task.due()) await task.pause('Clustering', 1 - next.cosine);
    consider(next);
  }
  return clusters.filter((cluster, slot) => {
    if (changed[slot] === 0) return true;
    if (sizes[slot] > 0) cluster.covers = selection.countCovered(overlaps.pairsOf(slot));
    return sizes[slot] > 0;
  });
}
