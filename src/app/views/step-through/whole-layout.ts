import type { Scene, SceneNode } from '../../../engine/browse/scene.ts';
import { append } from '../../../support/collections.ts';
import { COMPACT, compactWidth } from './geometry.ts';
import type { Layout } from './layout.ts';

/** Width to height of the room that the drawing usually has. */
const ASPECT = 1.5;
const GAP = 14;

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

function wrap(families: Family[], most: number) {
  const bands: Family[][] = [];
  let used = Infinity;
  for (const family of families) {
    if (used + family.width > most) [bands[bands.length], used] = [[], 0];
    bands[bands.length - 1].push(family);
    used += family.width;
  }
  return bands.map((band) => ({
    families: band,
    width: band.reduce((sum, { width }) => sum + width, 0),
    levels: [...new Set(band.flatMap(({ rows }) => [...rows.keys()]))].sort((a, b) => b - a),
  }));
}

/** A whole lattice is far wider than it is high, so it wraps into bands, like text. Each has its rows by level. */
export function layOutWhole(scene: Scene): Layout {
  const families = familiesOf(scene);
  const total = families.reduce((sum, { width }) => sum + width, 0);
  const roomFor = (bands: ReturnType<typeof wrap>) =>
    Math.max(
      ...bands.map(({ width }) => width),
      ASPECT * COMPACT.down * bands.flatMap(({ levels }) => levels).length,
    );
  const [bands] = Array.from({ length: 40 }, (_, at) => wrap(families, (total * (at + 1)) / 40)).sort(
    (a, b) => roomFor(a) - roomFor(b),
  );

  const layout: Layout = { cells: new Map(), levels: new Map() };
  let top = 0;
  for (const band of bands) {
    band.levels.forEach((level, at) => layout.levels.set(top - at, level));
    let start = 0;
    for (const { rows, width } of band.families) {
      for (const [level, row] of rows) {
        let edge = start + (width - widthOf(row)) / 2;
        for (const node of row) {
          layout.cells.set(node.key, {
            column: (edge + compactWidth(node) / 2) / COMPACT.across,
            row: top - band.levels.indexOf(level),
          });
          edge += compactWidth(node) + GAP;
        }
      }
      start += width;
    }
    top -= band.levels.length + 0.25;
  }
  return layout;
}
