import type { Direction } from '../../corpus/vocabulary.ts';
import type { Settings } from '../../methods/parameters.ts';
import type { PathSummary } from '../../methods/trace.ts';
import { cicNamed } from '../browse/describe-cic.ts';
import {
  type MapFrame,
  mapFrame,
  type Position,
  positionsOn,
  type SearchMap,
  searchMap,
} from '../browse/search-map.ts';
import { lastAnswer, searchFacing, type Session } from '../run/session.ts';
import type { AffixSet } from '../run/summaries.ts';

export interface RunMap extends SearchMap {
  /** What made it, which the page's own record of the run may be ahead of. */
  source: { method: string; settings: Settings; side: Direction };
}

const maps = lastAnswer<SearchMap>();

export async function whole(session: Session, side: Direction): Promise<RunMap | undefined> {
  const facing = searchFacing(session, side);
  const { method, settings } = session.run;
  if (!facing || !method || !settings) return undefined;
  const { model, lattice, search } = facing;
  const map = await maps(search, [], async () =>
    searchMap(lattice, search, await model.paradigms(session.task)),
  );
  return { ...map, source: { method: method.name, settings, side } };
}

export async function frame(
  session: Session,
  { side, at }: { side: Direction; at: number },
): Promise<MapFrame | undefined> {
  const [facing, map] = [searchFacing(session, side), await whole(session, side)];
  return facing && map && at < map.frames.length
    ? mapFrame(facing.lattice, facing.search, map, at)
    : undefined;
}

export function route(
  session: Session,
  { side, path }: { side: Direction; path: number },
): (PathSummary & { id: number; positions: Position[] }) | undefined {
  const search = searchFacing(session, side)?.search;
  if (!search || path >= search.pathCount) return undefined;
  return { ...search.summary(path), id: path, positions: positionsOn(search.routeOf(path)) };
}

/** Where a CIC lies, with the route of the path that reached it or came nearest, as far as it led that way. */
export function whereIs(
  session: Session,
  { affixes, direction }: AffixSet,
): { at: Position; route: Position[]; isReached: boolean } | undefined {
  const facing = searchFacing(session, direction);
  const cic = facing && cicNamed(facing.lattice, affixes);
  if (!facing || !cic) return undefined;
  const { path, step = 0, outcome } = facing.search.account(cic);
  const isReached = outcome !== 'unreached';
  const route = path === undefined ? [] : positionsOn(facing.search.routeOf(path));
  const moves =
    path === undefined
      ? []
      : facing.search
          .steps(path)
          .slice(0, step)
          .filter(({ kind }) => kind === 'climb' || kind === 'move');
  return {
    at: { level: affixes.length, stems: cic.stems.length },
    route: route.slice(0, moves.length + 1),
    isReached,
  };
}
