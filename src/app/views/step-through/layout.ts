import type { Relation, Scene } from '../../../engine/browse/scene.ts';

/** A place on the grid. Columns grow towards the end of the word, rows upwards. */
export interface Cell {
  column: number;
  row: number;
}

export interface Layout {
  /** By node key, and by `hiddenKey` for the counts of what is not drawn. */
  cells: Map<string, Cell>;
  /** The level that each row holds. */
  levels: Map<number, number>;
}

export const hiddenKey = ({ of, relation }: Scene['hidden'][number]): string => `${relation}\n${of}`;

/** Columns to try, relative to the anchor's. Rivals go right, so that the left is free for boundary links. */
function* offsetsFor(relation: Relation | 'rival' | undefined): Iterable<number> {
  if (relation === 'rival') yield* [0, 1, 2];
  else if (relation !== 'left' && relation !== 'right') yield 0;
  for (let distance = 1; ; distance++) {
    if (relation !== 'right') yield -distance;
    if (relation !== 'left') yield distance;
  }
}

/** A row for each level. Each node takes the free cell nearest its anchor, unless it had a cell before. */
export function layOutNeighbourhood({ nodes, hidden }: Scene, before?: Layout): Layout {
  // Levels with nothing drawn on them, as between closed CICs, take no room.
  const levelOf = new Map(nodes.map(({ key, affixes }) => [key, affixes.length]));
  const hiddenLevel = ({ of, relation }: Scene['hidden'][number]) =>
    (levelOf.get(of) ?? 0) + (relation === 'parent' ? 1 : relation === 'child' ? -1 : 0);
  const drawn = [...new Set([...levelOf.values(), ...hidden.map(hiddenLevel)])].sort((a, b) => a - b);
  const rowOf = (level: number) => drawn[0] + drawn.indexOf(level);

  const cells = new Map<string, Cell>();
  const taken = new Set<string>();
  function claim(key: string, column: number, row: number): boolean {
    if (taken.has(`${column} ${row}`)) return false;
    taken.add(`${column} ${row}`);
    cells.set(key, { column, row });
    return true;
  }
  function place(key: string, level: number, anchor?: string, relation?: Relation | 'rival') {
    const origin = cells.get(anchor ?? '')?.column ?? 0;
    for (const offset of offsetsFor(relation)) if (claim(key, origin + offset, rowOf(level))) return;
  }

  for (const { key, affixes } of nodes) {
    const kept = before?.cells.get(key);
    if (kept) claim(key, kept.column, rowOf(affixes.length));
  }
  for (const { key, affixes, anchor, relation } of nodes)
    if (!cells.has(key)) place(key, affixes.length, anchor, relation);
  for (const count of hidden) place(hiddenKey(count), hiddenLevel(count), count.of, count.relation);
  return { cells, levels: new Map(drawn.map((level) => [rowOf(level), level])) };
}
