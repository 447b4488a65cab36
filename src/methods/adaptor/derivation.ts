import type { Caches } from './caches.ts';
import { LONGEST_WORD, NONE, PREFIX, PREFIX_RUN, STEM, SUBMORPH, SUFFIX } from './categories.ts';

/** A letter's tag is twice its role, plus 1 if a morph starts there. A word's tags are its analysis. */
export const roleOfTag = (tag: number): number => tag >> 1;
export const startsMorph = (tag: number): boolean => (tag & 1) === 1;

export function tagMorph(tags: Uint8Array, role: number, from: number, to: number): void {
  tags[from] = 2 * role + 1;
  for (let at = from + 1; at < to; at++) tags[at] = 2 * role;
}

/** Tags the letters of a stem's or an affix's table, or of a run's, which start at `from` in `tags`. */
export function tagTable(caches: Caches, table: number, tags: Uint8Array, from: number): void {
  const category = caches.categoryOf(table);
  let to = from + caches.lengthOf(table);
  if (category < SUBMORPH) return tagMorph(tags, category, from, to);
  caches.forEachPart(table, (affix) => {
    const start = to - caches.lengthOf(affix);
    tagMorph(tags, category === PREFIX_RUN ? PREFIX : SUFFIX, start, to);
    to = start;
  });
}

const MOST_NODES = 2 * LONGEST_WORD + 2;

/**
 * A tree drawn from a chart, in preorder. A node either reuses a table or is new, and only a new one is followed
 * by its parts. It is kept apart from the caches so that they stay as the chart saw them until it is whole.
 */
export class Derivation {
  size = 0;
  readonly category = new Int32Array(MOST_NODES);
  /** Places in the string that was parsed. */
  readonly from = new Int32Array(MOST_NODES);
  readonly to = new Int32Array(MOST_NODES);
  /** NONE for a new node. */
  readonly table = new Int32Array(MOST_NODES);
  private next = 0;

  clear(): void {
    this.size = this.next = 0;
  }

  add(category: number, from: number, to: number, table: number): number {
    const node = this.size++;
    this.category[node] = category;
    this.from[node] = from;
    this.to[node] = to;
    this.table[node] = table;
    return node;
  }

  /** Adds the next subtree to the caches and returns its table. The string starts at `offset` in their text. */
  seat(caches: Caches, offset: number): number {
    const node = this.next++;
    if (this.table[node] !== NONE) {
      caches.reuse(this.table[node]);
      return this.table[node];
    }
    const table = caches.open(this.category[node], offset + this.from[node], offset + this.to[node]);
    if (this.category[node] !== SUBMORPH) this.seatParts(caches, offset, table, this.to[node]);
    return table;
  }

  /** Makes the next subtrees, as far as the place `to`, the parts of a table. */
  seatParts(caches: Caches, offset: number, table: number, to: number): void {
    for (let at = to - caches.lengthOf(table); at < to;) {
      at = this.to[this.next];
      caches.addPart(table, this.seat(caches, offset));
    }
  }

  /** The analysis of a whole word, without adding it to the caches. */
  tag(caches: Caches, tags: Uint8Array, offset: number): void {
    for (let node = 0; node < this.size; node++) {
      const category = this.category[node];
      const from = offset + this.from[node];
      if (category === PREFIX || category === STEM || category === SUFFIX) {
        tagMorph(tags, category, from, offset + this.to[node]);
      } else if (category !== SUBMORPH && this.table[node] !== NONE) {
        tagTable(caches, this.table[node], tags, from);
      }
    }
  }
}
