import type { Lattice } from '../../lattice/lattice.ts';
import { formatAffixes } from '../../lattice/notation.ts';
import type { Paradigm } from '../../methods/model.ts';
import { termsOf } from '../../methods/sided-terms.ts';
import type { Fate, Search, Waypoint } from '../../methods/trace.ts';
import { PairIds } from '../../support/pair-ids.ts';
import { formatCount, plural } from '../../support/text.ts';
import { affixesOf } from './describe-cic.ts';

/** Where a CIC lies on the map. */
export interface Position {
  level: number;
  stems: number;
}

/** The paths of one fate that end at one position. */
export interface Spot extends Position {
  /** An index into the map's fates. */
  fate: number;
  count: number;
  /** The first of them. */
  path: number;
}

export interface Segment {
  from: Position;
  to: Position;
  /** How many paths run along it. */
  count: number;
}

export interface MapFate {
  name: string;
  /** `open` is for paths whose fate is still to be decided. */
  kind: Fate['kind'] | 'open';
  count: number;
}

/** Paths that coincide are counted, so its size depends little on how many there are. */
export interface MapFrame {
  caption: string;
  fates: MapFate[];
  spots: Spot[];
  segments: Segment[];
}

export interface SearchMap extends MapFrame {
  /** The highest level and the most stems on any path, and the fewest stems. */
  extent: Position & { fewestStems: number };
  /** The largest paradigms, each with the route of a path that leads to it. */
  labels: { affixes: string[]; route: Position[] }[];
  /** The kept CICs, by which one run's map is compared with another's. */
  kept: (Position & { name: string })[];
  /** The search as it runs: the climb to each level, then each later stage. The map itself comes after the last. */
  frames: { name: string; level?: number }[];
}

const LABELS = 12;

/** Every level at first. A search may reach hundreds, so then fewer and fewer, and the top. */
function levelsUpTo(top: number): number[] {
  const levels: number[] = [];
  for (let level = 1; level < top; level += Math.ceil(level / 8)) levels.push(level);
  return [...levels, top];
}

const positionOf = ({ suffixes, size }: Waypoint): Position => ({ level: suffixes.length, stems: size });

/** With a position for every level that the route jumps over. */
export function positionsOn(route: readonly Waypoint[]): Position[] {
  const positions: Position[] = [];
  for (const { suffixes, size } of route) {
    const next = Math.min(suffixes.length, (positions.at(-1)?.level ?? 0) + 1);
    for (let level = next; level <= suffixes.length; level++) positions.push({ level, stems: size });
  }
  return positions;
}

class FrameBuilder {
  private readonly spots: Spot[] = [];
  private readonly segments: Segment[] = [];
  private readonly positionIds = new PairIds();
  private readonly spotIds = new PairIds();
  private readonly segmentIds = new PairIds();
  readonly fates: MapFate[];

  /** The open fate, if there is one, comes first. */
  constructor(
    private readonly search: Search,
    private readonly open?: string,
  ) {
    const decided = search.fates.map(({ name, kind }): MapFate => ({ name, kind, count: 0 }));
    this.fates = open ? [{ name: open, kind: 'open', count: 0 }, ...decided] : decided;
  }

  /** Without a fate, the path is still open. */
  mark(path: number, { level, stems }: Position, decided?: Fate): void {
    const fate = decided ? this.search.fates.indexOf(decided) + Number(this.open !== undefined) : 0;
    const spot = this.spotIds.add(this.positionIds.add(level, stems), fate);
    (this.spots[spot] ??= { level, stems, fate, count: 0, path }).count++;
    this.fates[fate].count++;
  }

  join(positions: Position[]): void {
    const ids = positions.map(({ level, stems }) => this.positionIds.add(level, stems));
    for (let at = 1; at < positions.length; at++) {
      const segment = this.segmentIds.add(ids[at - 1], ids[at]);
      (this.segments[segment] ??= { from: positions[at - 1], to: positions[at], count: 0 }).count++;
    }
  }

  finish(caption: string): MapFrame {
    return { caption, fates: this.fates, spots: this.spots, segments: this.segments };
  }
}

const endOf = (search: Search, path: number) => positionOf(search.routeOf(path).at(-1) as Waypoint);

/** Most kept CICs are kept again after a threshold has moved. */
const names = new WeakMap<Waypoint, string>();

function nameOf(lattice: Lattice, cic: Waypoint): string {
  const name = names.get(cic) ?? formatAffixes(affixesOf(lattice, cic.suffixes));
  names.set(cic, name);
  return name;
}

export function searchMap(lattice: Lattice, search: Search, paradigms: Paradigm[]): SearchMap {
  const frame = new FrameBuilder(search);
  const kept: SearchMap['kept'] = [];
  const extent = { level: 1, stems: 1, fewestStems: Infinity };
  for (let path = 0; path < search.pathCount; path++) {
    const route = search.routeOf(path);
    const end = route[route.length - 1];
    const fate = search.fateOf(path);
    frame.mark(path, positionOf(end), fate);
    extent.level = Math.max(extent.level, end.suffixes.length);
    for (let at = 0; at < route.length; at++) {
      extent.stems = Math.max(extent.stems, route[at].size);
      extent.fewestStems = Math.min(extent.fewestStems, route[at].size);
    }
    if (fate.kind !== 'kept') continue;
    frame.join(positionsOn(route));
    kept.push({ level: end.suffixes.length, stems: end.size, name: nameOf(lattice, end) });
  }
  const result =
    kept.length === 0
      ? 'None ends in a paradigm.'
      : `${formatCount(kept.length)} of them ${kept.length === 1 ? 'ends' : 'end'} in ${plural(paradigms.length, 'paradigm')}.`;
  return {
    ...frame.finish(`The search took ${plural(search.pathCount, 'path')}. ${result}`),
    extent,
    kept,
    labels: paradigms
      .slice(0, LABELS)
      .flatMap(({ affixes, path }) =>
        path === undefined ? [] : { affixes, route: positionsOn(search.routeOf(path)) },
      ),
    frames: [
      ...levelsUpTo(extent.level).map((level) => ({ name: `Level ${level}`, level })),
      ...(search.laterStages.length > 0 ? ['Selection', ...search.laterStages] : []).map((name) => ({
        name,
      })),
    ],
  };
}

/** Every path as far as one level. The real search takes them one after another. */
function climbFrame(lattice: Lattice, search: Search, level: number): MapFrame {
  const frame = new FrameBuilder(search, 'Still in the search');
  let arrived = 0;
  for (let path = 0; path < search.pathCount; path++) {
    const route = positionsOn(search.routeOf(path)).filter((position) => position.level <= level);
    const here = route[route.length - 1];
    const fate = search.fateOf(path);
    const isDecided = here.level < level && fate.kind !== 'kept' && fate.stage === undefined;
    frame.mark(path, here, isDecided ? fate : undefined);
    if (here.level < level) continue;
    arrived++;
    frame.join(route.slice(Math.max(0, route.findIndex((position) => position.level === level) - 1)));
  }
  const { affix, affixes } = termsOf(lattice);
  return frame.finish(
    level === 1
      ? `Each of ${plural(arrived, 'path')} starts at a seed, which is a single ${affix}.`
      : `${plural(arrived, 'path climbs', 'paths climb')} to a CIC of ${level} ${affixes}.`,
  );
}

/** The paths once the search and the first few of its later stages are done. */
function stageFrame(search: Search, stagesDone: number): MapFrame {
  const frame = new FrameBuilder(search, 'Still selected');
  const done = search.laterStages.slice(0, stagesDone);
  const clusters = new Set<number>();
  let dropped = 0;
  for (let path = 0; path < search.pathCount; path++) {
    const fate = search.fateOf(path);
    const isOpen = fate.kind === 'kept' || (fate.stage !== undefined && !done.includes(fate.stage));
    const end = endOf(search, path);
    frame.mark(path, end, isOpen ? undefined : fate);
    if (fate.stage !== undefined && fate.stage === done.at(-1)) dropped++;
    if (!isOpen || stagesDone === 0) continue;
    const leader = search.leaderOf?.(path) ?? path;
    clusters.add(leader);
    if (leader !== path) frame.join([end, endOf(search, leader)]);
  }
  const open = plural(frame.fates[0].count, 'CIC');
  const left = plural(clusters.size, 'cluster');
  if (stagesDone === 0) return frame.finish(`The climbing is over, with ${open} selected.`);
  if (stagesDone === 1)
    return frame.finish(`Merging makes ${left} of the ${open}. Lines join the CICs of a cluster.`);
  return frame.finish(`This filter drops ${plural(dropped, 'CIC')}, and leaves ${open} in ${left}.`);
}

/** One of a map's `frames`. */
export function mapFrame(lattice: Lattice, search: Search, { frames }: SearchMap, at: number): MapFrame {
  const { level } = frames[at];
  return level
    ? climbFrame(lattice, search, level)
    : stageFrame(search, at - frames.findIndex((frame) => !frame.level));
}
