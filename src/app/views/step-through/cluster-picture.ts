import { formatAffixes } from '../../../lattice/notation.ts';
import type { Candidate, Comparison, Step } from '../../../methods/trace.ts';
import { byCodePoint } from '../../../support/text.ts';

export interface ClusterMember {
  affixes: string[];
  stems: number;
  /** What the filter of this step made of it, if it tested this CIC. */
  vote?: Candidate;
}

export interface ClusterPicture {
  affixes: string[];
  /** Those that this step's merge brings. */
  newAffixes: string[];
  /** The path's own CIC, then the CICs of each merge so far. */
  groups: { members: ClusterMember[]; affixes: string[]; cosine?: number; isNew: boolean }[];
  /** For a filter: whether the cluster passes, and by which test. */
  verdict?: { isKept: boolean; test?: Comparison };
}

const unionOf = (members: ClusterMember[]) =>
  [...new Set(members.flatMap(({ affixes }) => affixes))].sort(byCodePoint);

/** The cluster as it stands after a merge or a filter. Undefined for a step in the lattice. */
export function clusterPicture(steps: Step[], current: number, ownStems: number): ClusterPicture | undefined {
  const step = steps[current];
  if (!step?.cluster) return undefined;
  const isMerge = step.kind === 'merge';
  const votes = new Map(isMerge ? [] : step.candidates.map((vote) => [formatAffixes(vote.affixes), vote]));
  const groupOf = (cics: ClusterMember[], merge?: Step) => ({
    members: cics.map(({ affixes, stems }) => ({ affixes, stems, vote: votes.get(formatAffixes(affixes)) })),
    affixes: unionOf(cics),
    cosine: merge?.candidates[0].score,
    isNew: merge === step,
  });
  const merges = steps.slice(0, current + 1).filter(({ kind }) => kind === 'merge');
  const groups = [
    groupOf([{ affixes: step.at, stems: ownStems }]),
    ...merges.map((merge) => groupOf(merge.candidates, merge)),
  ];
  const before = new Set(groups.flatMap(({ isNew, affixes }) => (isNew ? [] : affixes)));
  return {
    affixes: step.cluster,
    newAffixes: step.cluster.filter((affix) => !before.has(affix)),
    groups,
    verdict: isMerge ? undefined : { isKept: step.kind === 'keep', test: step.comparisons.at(0) },
  };
}
