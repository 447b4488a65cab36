import type { Direction } from '../../corpus/vocabulary.ts';
import { formatAffixes, parseAffixes } from '../../lattice/notation.ts';
import type { PathSummary, Step } from '../../methods/trace.ts';
import { byCodePoint } from '../../support/text.ts';
import { lastAnswer, modelFacing, type Page, pageOf, type Range, type Session } from '../run/session.ts';

/** A path's number changes with the settings; its seed finds it again. */
export interface PathChoice {
  id: number;
  seed?: string;
}

export interface Trace {
  id: number;
  total: number;
  summary: PathSummary;
  steps: Step[];
}

export type PathRow = PathSummary & { id: number };

export interface PathFilter {
  side: Direction;
  /** Suffixes that the path's last CIC must have. */
  text: string;
  fate?: string;
  order: 'id' | 'seed' | 'seedStems' | 'level' | 'endStems' | 'fate';
  descending: boolean;
}

const pathsFacing = (session: Session, side: Direction) => modelFacing(session, side)?.search?.paths() ?? [];

/** The largest path that is kept and takes more than one step shows best what a search does. */
function mostTelling(paths: PathSummary[]): number {
  const merit = ({ kept, end }: PathSummary) => (kept ? 3 : 0) + Math.min(end.length, 3);
  return paths.reduce(
    (best, path, id) =>
      (merit(path) - merit(paths[best]) || path.endStems - paths[best].endStems) > 0 ? id : best,
    0,
  );
}

export function trace(
  session: Session,
  { side, path }: { side: Direction; path?: PathChoice },
): Trace | undefined {
  const search = modelFacing(session, side)?.search;
  const paths = pathsFacing(session, side);
  if (!search || paths.length === 0) return undefined;
  const isInPlace =
    path && path.id in paths && (path.seed === undefined || paths[path.id].seed === path.seed);
  const found = isInPlace ? path.id : paths.findIndex(({ seed }) => seed === path?.seed);
  const id = found >= 0 ? found : mostTelling(paths);
  return { id, total: paths.length, summary: paths[id], steps: search.steps(id) };
}

/** The first path that ends at this CIC. */
export function endingAt(
  session: Session,
  { side, affixes }: { side: Direction; affixes: string[] },
): PathRow | undefined {
  const paths = pathsFacing(session, side);
  const name = formatAffixes(affixes);
  const id = paths.findIndex(({ end }) => end.length === affixes.length && formatAffixes(end) === name);
  return id < 0 ? undefined : { ...paths[id], id };
}

export function fates(session: Session, side: Direction): { fate: string; kept: boolean; count: number }[] {
  const counts = new Map<string, { fate: string; kept: boolean; count: number }>();
  for (const { fate, kept } of pathsFacing(session, side)) {
    counts.set(fate, { fate, kept, count: (counts.get(fate)?.count ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => Number(b.kept) - Number(a.kept) || byCodePoint(a.fate, b.fate));
}

const ORDERS: Record<PathFilter['order'], (a: PathRow, b: PathRow) => number> = {
  id: (a, b) => a.id - b.id,
  seed: (a, b) => byCodePoint(a.seed, b.seed),
  seedStems: (a, b) => a.seedStems - b.seedStems,
  level: (a, b) => a.end.length - b.end.length,
  endStems: (a, b) => a.endStems - b.endStems,
  fate: (a, b) => Number(b.kept) - Number(a.kept) || byCodePoint(a.fate, b.fate),
};

const matches = lastAnswer<PathRow[]>();

export async function page(
  session: Session,
  { from, to, ...filter }: PathFilter & Range,
): Promise<Page<PathRow>> {
  const { side, text, fate, order, descending } = filter;
  const rows = await matches(session.run, [filter], () => {
    const wanted = text.trim() === '' ? [] : parseAffixes(text.trim().replace(/\.$/, ''));
    return pathsFacing(session, side)
      .map((path, id) => ({ ...path, id }))
      .filter(
        (path) =>
          (fate === undefined || path.fate === fate) && wanted.every((affix) => path.end.includes(affix)),
      )
      .sort((a, b) => ORDERS[order](a, b) * (descending ? -1 : 1));
  });
  return pageOf(rows, { from, to }, (row) => row);
}
