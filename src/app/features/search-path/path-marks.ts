import type { SceneRequest } from '../../../engine/browse/scene.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import { type Candidate, formatComparison, type Step } from '../../../methods/trace.ts';
import { formatCount } from '../../../support/text.ts';

const RIVALS_DRAWN = 2;

/** A CIC is `dropped` by the step that stands on it, and `preferred` where its boundary is the reason. */
export type Mark = 'taken' | 'rival' | 'refused' | 'dropped' | 'preferred';

export interface PathMarks {
  /** By node key. */
  nodes: Map<string, Mark>;
  /** By `linkKey`. */
  links: Map<string, { mark: Mark; label?: string }>;
  /** What this step decides about the CIC on which it stands. */
  verdict?: { key: string; text: string };
}

export const linkKey = (a: string, b: string): string => (a < b ? `${a}\n${b}` : `${b}\n${a}`);

/** The step at which the search itself ends, before any clustering. */
export function lastSearchStep(steps: Step[]): number {
  const selected = steps.findLastIndex(({ kind }) => kind === 'select');
  return selected >= 0 ? selected : steps.length - 1;
}

const isBeside = ({ affixes }: Candidate, { at, kind }: Step) =>
  kind !== 'climb' && affixes.length === at.length;

/** The best few parents that were not taken, and every neighbour across the boundary. */
function rivalsOf(step: Step): Candidate[] {
  const taken = formatAffixes(step.at);
  const others = step.cluster
    ? []
    : step.candidates.filter(({ affixes }) => formatAffixes(affixes) !== taken);
  return others.filter(
    (other, rank) => isBeside(other, step) || rank < RIVALS_DRAWN + Number(step.kind !== 'climb'),
  );
}

/** Every CIC of every step, whichever step is shown, so that none moves as the user steps. */
export function pathNodes(steps: Step[]): SceneRequest['path'] {
  const originOf = (index: number) => (index > 0 ? steps[index - 1].at : undefined);
  return [
    ...steps.map(({ at }, index) => ({ affixes: at, onPath: true, isCited: true, anchor: originOf(index) })),
    ...steps.flatMap((step, index) =>
      rivalsOf(step).map((rival, rank) => ({
        affixes: rival.affixes,
        onPath: false,
        isCited: isBeside(rival, step) || (rank === 0 && step.kind !== 'climb'),
        anchor: rival.beside ?? originOf(index),
      })),
    ),
  ];
}

export const formatScore = (score: number): string =>
  Math.abs(score) >= 100 ? formatCount(Math.round(score)) : score.toFixed(2);

/** Only the candidates that the sentence speaks of stand out, each with the test that decided. */
function markOf(rival: Candidate, rank: number, step: Step): { mark: Mark; label?: string } {
  const { verdict, test, score } = rival;
  if (verdict === 'blocks') return { mark: 'preferred', label: test && formatComparison(test) };
  if (step.candidates.some((other) => other.verdict === 'blocks')) return { mark: 'rival' };
  const isRefused = verdict === 'failed' && step.kind !== 'climb' && (rank === 0 || isBeside(rival, step));
  return isRefused
    ? { mark: 'refused', label: test && formatComparison(test) }
    : { mark: 'rival', label: formatScore(score) };
}

function verdictOf({ kind, isBlocked, continuesAs }: Step): string | undefined {
  if (kind === 'select') return '✓ selected';
  if (kind === 'drop') return isBlocked ? '✕ blocked' : '✕ dropped';
  if (kind === 'stop') return continuesAs === undefined ? 'stops' : 'abandoned';
  return undefined;
}

/** What the path has done up to and including one step. Only that step's rivals carry their numbers. */
export function pathMarks(steps: Step[], current: number): PathMarks {
  const marks: PathMarks = { nodes: new Map(), links: new Map() };
  const { nodes, links } = marks;
  steps.slice(0, current + 1).forEach((step, index) => {
    if (step.cluster) return;
    const here = formatAffixes(step.at);
    const origin = index > 0 ? formatAffixes(steps[index - 1].at) : here;
    rivalsOf(step).forEach((rival, rank) => {
      const key = formatAffixes(rival.affixes);
      const link = linkKey(rival.beside ? formatAffixes(rival.beside) : origin, key);
      const marked = index === current ? markOf(rival, rank, step) : { mark: 'rival' as const };
      const standsOut = marked.mark !== 'rival';
      if (standsOut || nodes.get(key) !== 'taken') nodes.set(key, marked.mark);
      if (standsOut || links.get(link)?.mark !== 'taken') links.set(link, marked);
    });
    nodes.set(here, step.kind === 'drop' ? 'dropped' : 'taken');
    const taken = step.candidates.find(({ verdict }) => verdict === 'taken');
    if (here !== origin)
      links.set(linkKey(origin, here), { mark: 'taken', label: taken && formatScore(taken.score) });
    const text = index === current ? verdictOf(step) : undefined;
    if (text) marks.verdict = { key: here, text };
  });
  return marks;
}
