import type { SceneRequest } from '../../../engine/browse/scene.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import type { Step } from '../../../methods/trace.ts';
import { formatAgainst, formatCount } from '../../../support/text.ts';

const RIVALS_DRAWN = 2;

export type Mark = 'taken' | 'rival' | 'refused';

export interface PathMarks {
  /** By node key. */
  nodes: Map<string, Mark>;
  /** By `linkKey`. */
  links: Map<string, { mark: Mark; label?: string }>;
}

export const linkKey = (a: string, b: string): string => (a < b ? `${a}\n${b}` : `${b}\n${a}`);

const isInLattice = ({ kind }: Step) => kind !== 'merge' && kind !== 'keep';

/** The step at which the search itself ends, before any clustering. */
export function lastSearchStep(steps: Step[]): number {
  const selected = steps.findLastIndex(({ kind }) => kind === 'select');
  return selected >= 0 ? selected : steps.length - 1;
}

function rivalsOf(step: Step) {
  const taken = formatAffixes(step.at);
  const others = isInLattice(step)
    ? step.candidates.filter(({ affixes }) => formatAffixes(affixes) !== taken)
    : [];
  return others.slice(0, step.kind === 'climb' || step.kind === 'move' ? RIVALS_DRAWN : RIVALS_DRAWN + 1);
}

/** Every CIC of every step, whichever step is shown, so that none moves as the user steps. */
export function pathNodes(steps: Step[]): SceneRequest['path'] {
  const originOf = (index: number) => (index > 0 ? formatAffixes(steps[index - 1].at) : undefined);
  return [
    ...steps.map(({ at }, index) => ({ affixes: at, onPath: true, anchor: originOf(index) })),
    ...steps.flatMap((step, index) =>
      rivalsOf(step).map(({ affixes }) => ({ affixes, onPath: false, anchor: originOf(index) })),
    ),
  ];
}

export const formatScore = (score: number): string =>
  Math.abs(score) >= 100 ? formatCount(Math.round(score)) : score.toFixed(2);

export const FAILS = { '>': '≤', '≥': '<', '<': '≥', '≤': '>' };

/** What the path has done up to and including one step. */
export function pathMarks(steps: Step[], current: number): PathMarks {
  const nodes = new Map<string, Mark>();
  const links: PathMarks['links'] = new Map();
  const newest = steps.findLastIndex(
    (step, index) => index <= current && isInLattice(step) && step.candidates.length > 0,
  );
  steps.slice(0, current + 1).forEach((step, index) => {
    const here = formatAffixes(step.at);
    const origin = index > 0 ? formatAffixes(steps[index - 1].at) : here;
    const failed = step.comparisons.find(({ passed }) => !passed);
    rivalsOf(step).forEach(({ affixes, score, verdict }, rank) => {
      const key = formatAffixes(affixes);
      const isRefused = here === origin && rank === 0 && verdict === 'failed';
      const mark = isRefused ? 'refused' : 'rival';
      const label =
        isRefused && failed?.value === score
          ? `${formatAgainst(score, failed.threshold)} ${FAILS[failed.needs]} ${Number(failed.threshold.toFixed(3))}`
          : formatScore(score);
      if (!nodes.has(key)) nodes.set(key, mark);
      links.set(linkKey(origin, key), { mark, label: index === newest ? label : undefined });
    });
    nodes.set(here, 'taken');
    const taken = step.candidates.find(({ affixes }) => formatAffixes(affixes) === here);
    if (here !== origin)
      links.set(linkKey(origin, here), { mark: 'taken', label: taken && formatScore(taken.score) });
  });
  return { nodes, links };
}
