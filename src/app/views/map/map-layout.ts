import { scaleLog, scalePow } from 'd3-scale';
import type { MapFate, MapFrame, Position, SearchMap } from '../../../engine/browse/search-map.ts';
import type { PathFilter } from '../../../engine/queries/paths.ts';
import { formatCount } from '../../../support/text.ts';
import type { Frame, Tick } from '../../ui/charts/axes.tsx';
import { overlap } from '../../ui/charts/place-labels.ts';
import { radiusOf } from './fate-marks.ts';

export type Region = NonNullable<PathFilter['region']>;

export interface Point {
  x: number;
  y: number;
}

/** The paths of one fate and level that end too close together to be drawn apart. */
export interface Mark extends Point {
  fate: MapFate;
  count: number;
  radius: number;
  /** The first of them. */
  path: number;
  region: Region;
}

const MARGIN = { left: 52, right: 14, top: 14, bottom: 42 };
const INSET = 14;
/** Spots nearer than this many pixels are one mark. */
const BIN = 7;
const WIDEST_LANE = 13;
/** Most paths end low, so the low levels get more of the height. */
const LEVEL_EXPONENT = 0.45;
/** Where the band of level 1 begins. It needs less room than the next, as it has fewer fates. */
const FLOOR = 0.85;
/** Within a level's band, from the top. The fates left out share the first lane, which is that of the lines. */
const LANES: MapFate['kind'][] = ['late', 'early', 'weak', 'met'];

/** Stems across, on a logarithmic scale, and a band for each level, with a lane in it for each fate. */
export function scalesOf(
  { extent, fates, spots }: Pick<SearchMap, 'extent' | 'fates' | 'spots'>,
  width: number,
  height: number,
) {
  const frame: Frame = {
    left: MARGIN.left,
    right: width - MARGIN.right,
    top: MARGIN.top,
    bottom: height - MARGIN.bottom,
  };
  const fewest = Math.min(extent.fewestStems, extent.stems);
  const across = scaleLog(
    [fewest, Math.max(extent.stems, 2 * fewest)],
    [frame.left + INSET, frame.right - INSET],
  );
  const up = scalePow([FLOOR, extent.level + 0.5], [frame.bottom, frame.top]).exponent(LEVEL_EXPONENT);
  const [seedLanes, otherLanes] = [true, false].map((isSeed) =>
    LANES.filter((kind) =>
      spots.some(({ level, fate }) => fates[fate].kind === kind && (level === 1) === isSeed),
    ),
  );
  // Thousands of points share a few levels, and D3's scales are slow.
  const bands: { top: number; bottom: number }[] = [];
  const band = (level: number) =>
    (bands[level] ??= { top: up(level + 0.5), bottom: up(Math.max(FLOOR, level - 0.5)) });

  function pointOf({ level, stems }: Position, kind: MapFate['kind'] = 'kept'): Point {
    const { top, bottom } = band(level);
    const lanes = level === 1 ? seedLanes : otherLanes;
    const gap = Math.min(WIDEST_LANE, (bottom - top) / (lanes.length + 1.4));
    return { x: across(stems), y: (top + bottom) / 2 + gap * (lanes.indexOf(kind) + 1 - lanes.length / 2) };
  }

  const levels = Array.from({ length: extent.level }, (_, at) => at + 1);
  const [, most] = across.domain();
  const multiples = most / fewest > 300 ? [1, 3] : most / fewest > 12 ? [1, 2, 5] : [1, 2, 3, 4, 5, 6, 8];
  const stemTicks = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) =>
    multiples.map((each) => each * power),
  );
  const levelAt = (y: number) => Math.max(1, Math.min(extent.level, Math.round(up.invert(y))));
  return {
    frame,
    levels,
    band,
    pointOf,
    stemTicks: stemTicks
      .filter((stems) => stems >= fewest && stems <= most)
      .map((stems): Tick => ({ at: across(stems), label: formatCount(stems) })),
    levelTicks: levels.map((level): Tick => ({
      at: (band(level).top + band(level).bottom) / 2,
      label: String(level),
    })),
    /** What a box dragged between two points holds. */
    regionOf: (a: Point, b: Point): Region => ({
      least: { level: levelAt(Math.max(a.y, b.y)), stems: Math.ceil(across.invert(Math.min(a.x, b.x))) },
      most: { level: levelAt(Math.min(a.y, b.y)), stems: Math.floor(across.invert(Math.max(a.x, b.x))) },
    }),
    boxOf: ({ least, most }: Region): Frame => ({
      left: Math.max(frame.left, across(least.stems) - BIN),
      right: Math.min(frame.right, across(most.stems) + BIN),
      top: Math.max(frame.top, band(most.level).top),
      bottom: band(least.level).bottom,
    }),
  };
}

export type Scales = ReturnType<typeof scalesOf>;

export function marksOf({ spots, fates }: MapFrame, { pointOf }: Scales): Mark[] {
  const bins = new Map<string, Mark>();
  for (const { level, stems, fate, count, path } of spots.toSorted((a, b) => a.path - b.path)) {
    const point = pointOf({ level, stems }, fates[fate].kind);
    const key = `${fate} ${level} ${Math.floor(point.x / BIN)}`;
    const region = { least: { level, stems }, most: { level, stems } };
    const mark = bins.get(key) ?? { ...point, fate: fates[fate], count: 0, radius: 0, path, region };
    mark.count += count;
    mark.radius = radiusOf(mark.count, mark.fate.kind);
    mark.region.least.stems = Math.min(mark.region.least.stems, stems);
    mark.region.most.stems = Math.max(mark.region.most.stems, stems);
    bins.set(key, mark);
  }
  return [...bins.values()];
}

const LABEL_HEIGHT = 15;
/** Level with the point if possible, as leaders that slant soon cross other labels. */
const LABEL_OFFSETS = [8, 18, 30, 45, 62, 82, 105, 130, 160, 200]
  .flatMap((across) =>
    [0, -8, 8, -16, 16, -30].flatMap((down) => [1, -1].map((side) => ({ across, down, side }))),
  )
  .sort((a, b) => a.across + 3 * Math.abs(a.down) - b.across - 3 * Math.abs(b.down));

/** A box for each label, clear of the marks and of earlier labels and leaders. One with no room has none. */
export function labelBoxes(
  labels: (Point & { width: number })[],
  marks: Mark[],
  frame: Frame,
): (Frame | undefined)[] {
  const around = ({ x, y }: Point, reach: number) => ({
    left: x - reach,
    right: x + reach,
    top: y - reach,
    bottom: y + reach,
  });
  // A label may cover the ring of an abandoned path, of which a few are everywhere.
  const obstacles = marks
    .filter(({ fate, count }) => fate.kind !== 'met' || count > 1)
    .map((mark) => around(mark, mark.radius));
  const boxes: Frame[] = [];
  return labels.map(({ x, y, width }) => {
    for (const { across, down, side } of LABEL_OFFSETS) {
      const near = x + side * across;
      const [left, top] = [side > 0 ? near : near - width, y + down - LABEL_HEIGHT / 2];
      const box = { left, right: left + width, top, bottom: top + LABEL_HEIGHT };
      const leader = {
        left: Math.min(x, near),
        right: Math.max(x, near),
        top: y + Math.min(0, down),
        bottom: y + Math.max(0, down),
      };
      if (box.left < frame.left || box.right > frame.right || box.top < 0) continue;
      if (obstacles.some((other) => overlap(box, other))) continue;
      if (boxes.some((other) => overlap(box, other) || overlap(leader, other))) continue;
      boxes.push(box);
      obstacles.push(leader);
      return box;
    }
    return undefined;
  });
}

const REACH = 12;

/** The mark under a pointer. Where marks overlap, the one whose centre is nearest. */
export function markAt(marks: Mark[], { x, y }: Point): Mark | undefined {
  const distance = (mark: Mark) => Math.hypot(mark.x - x, mark.y - y);
  return marks
    .filter((mark) => distance(mark) <= Math.max(REACH, mark.radius))
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Left and right go through every mark of a level; up and down, to the nearest mark of the next level. */
export function markBeside(
  marks: Mark[],
  from: Mark,
  [across, down]: readonly [number, number],
): Mark | undefined {
  const rise = (mark: Mark) => mark.region.least.level - from.region.least.level;
  if (across !== 0) {
    const row = marks.filter((mark) => rise(mark) === 0).sort((a, b) => a.x - b.x || a.y - b.y);
    return row[row.indexOf(from) + across];
  }
  const apart = (mark: Mark) => Math.hypot(mark.x - from.x, mark.y - from.y);
  return marks
    .filter((mark) => rise(mark) * down < 0)
    .sort((a, b) => Math.abs(rise(a)) - Math.abs(rise(b)) || apart(a) - apart(b))[0];
}
