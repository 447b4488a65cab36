import type { Direction } from '../../corpus/vocabulary.ts';
import { parseAffixes } from '../../lattice/notation.ts';
import type { PathSummary, Search, Step, Waypoint } from '../../methods/trace.ts';
import { byCodePoint } from '../../support/text.ts';
import { chainOf } from '../browse/chain.ts';
import type { Position } from '../browse/search-map.ts';
import {
  lastAnswer,
  latticeFacing,
  type Page,
  pageOf,
  type Range,
  searchFacing,
  type Session,
} from '../run/session.ts';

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
  /** The corners of the part of the map in which it must end. */
  region?: { least: Position; most: Position };
  order: 'id' | 'seed' | 'seedStems' | 'level' | 'endStems' | 'fate';
  descending: boolean;
}

/** A path by ids and numbers, which is enough to choose and sort it. Only those shown are spelt out. */
interface Outline {
  id: number;
  seed: Waypoint;
  end: Waypoint;
  /** An index into the search's fates. */
  fate: number;
}

const outlinesOf = (search: Search): Outline[] =>
  Array.from({ length: search.pathCount }, (_, id) => {
    const route = search.routeOf(id);
    return {
      id,
      seed: route[0],
      end: route[route.length - 1],
      fate: search.fates.indexOf(search.fateOf(id)),
    };
  });

/** The largest path that is kept and takes more than one step shows best what a search does. */
function mostTelling(search: Search): number {
  const merit = ({ fate, end }: Outline) =>
    (search.fates[fate].kind === 'kept' ? 3 : 0) + Math.min(end.suffixes.length, 3);
  return outlinesOf(search).reduce((best, path) =>
    (merit(path) - merit(best) || path.end.size - best.end.size) > 0 ? path : best,
  ).id;
}

export function trace(
  session: Session,
  { side, path }: { side: Direction; path?: PathChoice },
): Trace | undefined {
  const facing = searchFacing(session, side);
  if (!facing?.search.pathCount) return undefined;
  const { search, lattice } = facing;
  const seed = path?.seed === undefined ? undefined : lattice.findSuffix(lattice.vocabulary.spell(path.seed));
  const startsThere = (id: number) => search.routeOf(id)[0].suffixes[0] === seed;
  const isInPlace = path && path.id < search.pathCount && (seed === undefined || startsThere(path.id));
  const found = isInPlace
    ? path.id
    : seed === undefined
      ? -1
      : outlinesOf(search).findIndex(({ id }) => startsThere(id));
  const id = found >= 0 ? found : mostTelling(search);
  return { id, total: search.pathCount, summary: search.summary(id), steps: search.steps(id) };
}

/** The CICs that build a set of affixes, one affix at a time, for any method. */
export async function chain(
  session: Session,
  { side, affixes }: { side: Direction; affixes: string[] },
): Promise<Step[]> {
  return chainOf(await latticeFacing(session, side), affixes);
}

const isWithin = ({ suffixes, size }: Waypoint, { least, most }: NonNullable<PathFilter['region']>) =>
  suffixes.length >= least.level &&
  suffixes.length <= most.level &&
  size >= least.stems &&
  size <= most.stems;

const matches = lastAnswer<Outline[]>();

export async function page(
  session: Session,
  { from, to, ...filter }: PathFilter & Range,
): Promise<Page<PathRow>> {
  const { side, text, fate, region, order, descending } = filter;
  const facing = searchFacing(session, side);
  if (!facing) return { total: 0, from, rows: [] };
  const { search, lattice } = facing;
  const { spell, show } = lattice.vocabulary;
  const seedOf = ({ seed }: Outline) => show(lattice.suffixText(seed.suffixes[0]));
  const orders: Record<PathFilter['order'], (a: Outline, b: Outline) => number> = {
    id: (a, b) => a.id - b.id,
    seed: (a, b) => byCodePoint(seedOf(a), seedOf(b)),
    seedStems: (a, b) => a.seed.size - b.seed.size,
    level: (a, b) => a.end.suffixes.length - b.end.suffixes.length,
    endStems: (a, b) => a.end.size - b.end.size,
    fate: (a, b) => a.fate - b.fate,
  };
  const rows = await matches(search, [filter], () => {
    const typed = text.trim() === '' ? [] : parseAffixes(text.trim().replace(/\.$/, ''));
    const wanted = typed.map((affix) => lattice.findSuffix(spell(affix)));
    return outlinesOf(search)
      .filter(
        (path) =>
          (fate === undefined || search.fates[path.fate].name === fate) &&
          (!region || isWithin(path.end, region)) &&
          wanted.every((suffix) => path.end.suffixes.includes(suffix)),
      )
      .sort(descending ? (a, b) => orders[order](b, a) : orders[order]);
  });
  return pageOf(rows, { from, to }, ({ id }) => ({ ...search.summary(id), id }));
}
