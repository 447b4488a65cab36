import { linkVertical } from 'd3-shape';
import type { SceneNode } from '../../../engine/browse/scene.ts';
import { affixLabel, shortened } from '../../ui/affix-label.ts';
import type { Cell } from './layout.ts';

export interface Point {
  x: number;
  y: number;
}

/** A node as it is placed. */
export interface Spot extends Point {
  width: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Geometry {
  width: number;
  height: number;
  /** For boxes that show only their names: the size of the type, and how much wider they are drawn. */
  brief?: { type: number; stretch: number };
  centreOf(cell: Cell): Point;
}

export const ROOMY = { width: 150, height: 56, across: 172, down: 106 };
/** For a view too narrow for a path and its rivals in roomy boxes. */
export const NARROW = { ...ROOMY, width: 120, across: 134 };
export const PILL = { width: 102, height: 26 };
export const COMPACT = { width: 104, height: 36, across: 118, down: 58 };

export const stemsLabel = ({ stems, stemCount }: SceneNode): string =>
  stems.join(' ') + (stemCount > stems.length ? ' …' : '');

/** In a whole lattice a node is no wider than its text, which is guessed from the number of letters. */
export const COMPACT_LETTERS = { name: 22, stems: 17 };
export const compactWidth = (node: SceneNode): number =>
  14 +
  Math.max(
    affixLabel(node.affixes, COMPACT_LETTERS.name).length * 7,
    shortened(stemsLabel(node), COMPACT_LETTERS.stems).length * 5.8,
  );

/** For prefixes the picture is mirrored, so that left and right are those of the written word. */
export function geometryOf({ width, height, across, down }: typeof ROOMY, isMirrored: boolean): Geometry {
  return {
    width,
    height,
    centreOf: ({ column, row }) => ({ x: column * across * (isMirrored ? -1 : 1), y: -row * down }),
  };
}

/** Below this zoom a full box cannot be read. */
const BRIEF_BELOW = 0.68;
const BRIEF_TYPE = 11.5;

/** 1 where boxes are full. Otherwise the zoom, rounded up to one of a few values, so that zooming seldom redraws. */
export const detailAt = (zoom: number): number =>
  zoom >= BRIEF_BELOW ? 1 : BRIEF_BELOW * 0.92 ** Math.floor(Math.log(zoom / BRIEF_BELOW) / Math.log(0.92));

/**
 * Zoomed out, a box keeps only its name, in type that does not shrink. A tall picture would be a sliver, so it is
 * also stretched about its middle, to fill `room` pixels.
 */
export function simplified(full: Geometry, bounds: Box, zoom: number, room: number): Geometry {
  if (zoom >= BRIEF_BELOW) return full;
  const stretch = Math.max(1, Math.min(1, room / (bounds.right - bounds.left)) / zoom);
  const rowHeight = -full.centreOf({ column: 0, row: 1 }).y;
  const height = Math.min(rowHeight * 0.68, (BRIEF_TYPE * 1.9) / zoom);
  const middle = (bounds.left + bounds.right) / 2;
  return {
    width: full.width * stretch,
    height,
    brief: { type: Math.min(BRIEF_TYPE / zoom, height * 0.72), stretch },
    centreOf(cell) {
      const { x, y } = full.centreOf(cell);
      return { x: middle + (x - middle) * stretch, y };
    },
  };
}

export const enclosing = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});

export function boundsOf(points: Point[], { width, height }: typeof PILL): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return {
    left: Math.min(...xs) - width / 2,
    right: Math.max(...xs) + width / 2,
    top: Math.min(...ys) - height / 2,
    bottom: Math.max(...ys) + height / 2,
  };
}

const curve = linkVertical();

/** From the top of a child to the bottom of its parent, with the place for a label. */
export function verticalLink(from: Point, to: Point, { height }: Geometry): { path: string; label: Point } {
  const [start, end] = [from.y - height / 2, to.y + height / 2];
  const path = curve({ source: [from.x, start], target: [to.x, end] }) ?? '';
  // Towards the parent's end, where the links of one child have spread apart.
  return {
    path,
    label:
      from.x === to.x ? { x: to.x, y: (start + end) / 2 } : { x: to.x + (from.x - to.x) * 0.14, y: end + 15 },
  };
}

/** Straight between neighbours, and in an arc under the nodes between others. */
export function horizontalLink(
  from: Spot,
  to: Spot,
  { height, brief }: Geometry,
): { path: string; label: Point } {
  const side = Math.sign(to.x - from.x) || 1;
  const [start, end] = [from.x + (side * from.width) / 2, to.x - (side * to.width) / 2];
  const label = { x: (start + end) / 2, y: (from.y + to.y) / 2 - height / 2 - 21 };
  if (from.y !== to.y || Math.abs(end - start) < 36 * (brief?.stretch ?? 1))
    return { path: `M${start},${from.y}L${end},${to.y}`, label };
  const foot = from.y + height / 2;
  const dip = foot + height * 0.4;
  const [near, far] = [start - side * 14, end + side * 14];
  return {
    path: `M${near},${foot}C${near + side * 20},${dip} ${far - side * 20},${dip} ${far},${foot}`,
    label,
  };
}

/** The point that an arrow key leads to: the nearest that lies that way, with sideways distance counting more. */
export function nearestTowards<T extends Point>(
  from: Point,
  [dx, dy]: readonly [number, number],
  others: T[],
): T | undefined {
  const along = ({ x, y }: Point) => (x - from.x) * dx + (y - from.y) * dy;
  const aside = ({ x, y }: Point) => Math.abs((x - from.x) * dy + (y - from.y) * dx);
  const ahead = others.filter((other) => along(other) > 0 && (dy !== 0 || aside(other) === 0));
  return ahead.sort((a, b) => along(a) - along(b) || aside(a) - aside(b))[0];
}
