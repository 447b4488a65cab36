import type { Scene, SceneNode } from '../../../engine/browse/scene.ts';
import { append } from '../../../support/collections.ts';
import { COMPACT, compactWidth } from './geometry.ts';
import type { Layout } from './layout.ts';

/** Width to height of the room that the drawing usually has. */
const ASPECT = 1.9;
/** A picture this wide needs no shrinking, so nothing is gained by making it narrower. */
const FITS = 1000;
const GAP = 14;
/** Between levels, in rows. */
const LEVEL_GAP = 0.1;

/** A part of the lattice that solid links hold together. */
interface Family {
  rows: Map<number, SceneNode[]>;
  width: number;
}

const widthOf = (row: SceneNode[]) => row.reduce((sum, node) => sum + compactWidth(node) + GAP, 0);

/** Each family comes after those whose right links lead into it, so that the boundary moves as one reads. */
function familiesOf({ nodes, links }: Scene): Family[] {
  const membersOf = new Map(nodes.map((node) => [node.key, [node]]));
  for (const { kind, from, to } of links) {
    const [one = [], other = []] = [membersOf.get(from), membersOf.get(to)];
    if (kind !== 'adds' || one === other) continue;
    one.push(...other);
    for (const { key } of other) membersOf.set(key, one);
  }

  const families: Family[] = [];
  const met = new Set<SceneNode[]>();
  function visit(members: SceneNode[] = []) {
    if (met.has(members)) return;
    met.add(members);
    for (const { kind, from, to } of links)
      if (kind === 'moves' && membersOf.get(to) === members) visit(membersOf.get(from));
    const rows = new Map<number, SceneNode[]>();
    for (const node of members.toSorted((a, b) => (a.key < b.key ? -1 : 1)))
      append(rows, node.affixes.length, node);
    families.push({ rows, width: Math.max(...[...rows.values()].map(widthOf)) + GAP });
  }
  const hasNull = (members: SceneNode[]) => Number(members.some(({ affixes }) => affixes.includes('')));
  for (const members of [...membersOf.values()].sort((a, b) => hasNull(b) - hasNull(a))) visit(members);
  return families;
}

/** A node with where it would like to be, from 0 at the left to 1 at the right. */
interface Wish {
  node: SceneNode;
  at: number;
}

/** Every level's nodes from left to right, each over or under the rest of its family. */
function wishesByLevel(families: Family[]): [level: number, wishes: Wish[]][] {
  const total = families.reduce((sum, { width }) => sum + width, 0);
  const levels = new Map<number, Wish[]>();
  let start = 0;
  for (const { rows, width } of families) {
    for (const [level, row] of rows)
      row.forEach((node, at) =>
        append(levels, level, { node, at: (start + (width * (at + 0.5)) / row.length) / total }),
      );
    start += width;
  }
  return [...levels].sort(([a], [b]) => b - a);
}

/** Deals a level out into as many rows as it needs to fit a width. */
function rowsOf(wishes: Wish[], width: number): Wish[][] {
  const count = Math.ceil(widthOf(wishes.map(({ node }) => node)) / width);
  const rows = Array.from({ length: count }, () => ({ wishes: [] as Wish[], used: 0 }));
  for (const wish of wishes) {
    const emptiest = rows.reduce((best, row) => (row.used < best.used ? row : best));
    emptiest.wishes.push(wish);
    emptiest.used += widthOf([wish.node]);
  }
  return rows.map((row) => row.wishes);
}

/** Centres as near to the wishes as they can be without overlap. */
function spread(row: Wish[], width: number): number[] {
  let rest = widthOf(row.map(({ node }) => node));
  let edge = Math.min(0, (width - rest) / 2);
  return row.map(({ node, at }) => {
    const own = widthOf([node]);
    edge = Math.max(edge, Math.min(at * width - own / 2, width - rest)) + own;
    rest -= own;
    return edge - own / 2;
  });
}

/** A whole lattice is far wider than it is high, so a crowded level takes several rows. Each level comes once. */
export function layOutWhole(scene: Scene): Layout {
  const families = familiesOf(scene);
  const levels = wishesByLevel(families);
  const total = families.reduce((sum, { width }) => sum + width, 0);
  const roomFor = (width: number) =>
    Math.max(
      FITS,
      width,
      ASPECT * COMPACT.down * levels.flatMap(([, wishes]) => rowsOf(wishes, width)).length,
    );
  const [width] = Array.from({ length: 60 }, (_, at) => (total * (60 - at)) / 60)
    .filter((each, at) => at === 0 || each > 4 * COMPACT.width)
    .sort((a, b) => roomFor(a) - roomFor(b));

  const layout: Layout = { cells: new Map(), levels: new Map() };
  let row = 0;
  for (const [level, wishes] of levels) {
    for (const own of rowsOf(wishes, width)) {
      layout.levels.set(row, level);
      spread(own, width).forEach((x, at) =>
        layout.cells.set(own[at].node.key, { column: x / COMPACT.across, row }),
      );
      row--;
    }
    row -= LEVEL_GAP;
  }
  return layout;
}
