import { CATEGORIES, NONE, PREFIX_RUN, SUBMORPH } from './categories.ts';
import { Trie } from './trie.ts';

// The fields of a table.
const CATEGORY = 0;
/** 0 for a table that is free. */
const USES = 1;
/** Where its letters lie in the text. */
const FROM = 2;
const TO = 3;
/** Its string and category, as an index of `weights`. */
const ENTRY = 4;
/** The tables of an entry form a ring. Free tables form a list through NEXT. */
const NEXT = 5;
const PREVIOUS = 6;
/** The first cell of the list of its parts. */
const PARTS = 7;
const FIELDS = 8;

function doubled(old: Int32Array, filler = 0): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * old.length).fill(filler, old.length);
  larger.set(old);
  return larger;
}

/**
 * The six Pitman-Yor caches. A table is one analysis of a string in one category, with the number of times that
 * it is used. Its parts are uses of other tables: a run's are affixes, and a morph's are submorphs.
 */
export class Caches {
  /** By category. They start as in Johnson's py-cfg. */
  readonly discount = new Float64Array(CATEGORIES).fill(0.1);
  readonly concentration = new Float64Array(CATEGORIES).fill(1000);
  readonly uses = new Int32Array(CATEGORIES);
  readonly tableCount = new Int32Array(CATEGORIES);
  readonly stringCount = new Int32Array(CATEGORIES);
  /** The parts of all its tables together. A submorph's parts are letters. */
  readonly partCount = new Int32Array(CATEGORIES);
  readonly emptyCount = new Int32Array(CATEGORIES);
  /** Among the tables of submorphs. */
  readonly letterCount: Int32Array;

  readonly trie = new Trie();
  /** At `node * CATEGORIES + category`: the uses of that string, less the discount for each of its tables. */
  weights = new Float64Array(256 * CATEGORIES);
  private firstTable = new Int32Array(256 * CATEGORIES).fill(NONE);

  /** A table's id is the offset of its fields. */
  private tables = new Int32Array(256 * FIELDS);
  private tablesEnd = 0;
  private freeTable = NONE;
  /** Pairs of a table and the next cell. */
  private cells = new Int32Array(512);
  private cellsEnd = 0;
  private freeCell = NONE;

  readonly text: Uint16Array;

  /** `text` is all the words, with letters numbered from 0. */
  constructor(text: Uint16Array, alphabetSize: number) {
    this.text = text;
    this.letterCount = new Int32Array(alphabetSize);
  }

  /** Gives back their methods to caches that were copied to another thread. */
  static revive(copy: Caches): Caches {
    return Object.assign(new Caches(copy.text, 0), copy, { trie: Object.assign(new Trie(), copy.trie) });
  }

  categoryOf(table: number): number {
    return this.tables[table + CATEGORY];
  }

  usesOf(table: number): number {
    return this.tables[table + USES];
  }

  startOf(table: number): number {
    return this.tables[table + FROM];
  }

  lengthOf(table: number): number {
    return this.tables[table + TO] - this.tables[table + FROM];
  }

  /** Calls back with each part of a table, from the last to the first. */
  forEachPart(table: number, visit: (part: number) => void): void {
    const { cells } = this;
    for (let cell = this.tables[table + PARTS]; cell !== NONE; cell = cells[cell + 1]) visit(cells[cell]);
  }

  /** The first table in use after this one, or after NONE the first of all. NONE at the end. */
  tableAfter(table: number): number {
    for (let next = table === NONE ? 0 : table + FIELDS; next < this.tablesEnd; next += FIELDS) {
      if (this.tables[next + USES] > 0) return next;
    }
    return NONE;
  }

  /** The table of an entry at which a share, from 0 to 1, of the entry's weight is reached. */
  tableAt(entry: number, share: number): number {
    const { tables } = this;
    const first = this.firstTable[entry];
    const discount = this.discount[tables[first + CATEGORY]];
    let left = share * this.weights[entry];
    for (let table = first; ; table = tables[table + NEXT]) {
      left -= tables[table + USES] - discount;
      if (left < 0 || tables[table + NEXT] === first) return table;
    }
  }

  usesOfEntry(entry: number): number {
    const first = this.firstTable[entry];
    if (first === NONE) return 0;
    let uses = this.usesOf(first);
    for (let table = this.tables[first + NEXT]; table !== first; table = this.tables[table + NEXT]) {
      uses += this.usesOf(table);
    }
    return uses;
  }

  /** A new table with one use and, as yet, no parts. */
  open(category: number, from: number, to: number): number {
    let table = this.freeTable;
    if (table === NONE) {
      if (this.tablesEnd === this.tables.length) this.tables = doubled(this.tables);
      table = this.tablesEnd;
      this.tablesEnd += FIELDS;
    } else this.freeTable = this.tables[table + NEXT];
    const { tables } = this;
    tables[table + CATEGORY] = category;
    tables[table + USES] = 1;
    tables[table + FROM] = from;
    tables[table + TO] = to;
    tables[table + PARTS] = NONE;
    this.uses[category]++;
    this.countTable(table, 1);
    this.link(table);
    return table;
  }

  reuse(table: number): void {
    const { tables } = this;
    tables[table + USES]++;
    this.uses[tables[table + CATEGORY]]++;
    const entry = tables[table + ENTRY];
    this.weights[entry]++;
    // Moving it to the front keeps the large tables where `tableAt` looks first.
    if (this.firstTable[entry] === table) return;
    this.leaveRing(table);
    this.joinRing(table);
    this.firstTable[entry] = table;
  }

  /** Takes one use away. A table that loses its last use is closed, and releases its parts. */
  release(table: number): void {
    const { tables } = this;
    this.uses[tables[table + CATEGORY]]--;
    if (--tables[table + USES] > 0) {
      this.weights[tables[table + ENTRY]]--;
      return;
    }
    this.releaseParts(table);
    this.countTable(table, -1);
    this.unlink(table);
    tables[table + NEXT] = this.freeTable;
    this.freeTable = table;
  }

  /** The use of `part` must already be counted. */
  addPart(table: number, part: number): void {
    let cell = this.freeCell;
    if (cell === NONE) {
      if (this.cellsEnd === this.cells.length) this.cells = doubled(this.cells);
      cell = this.cellsEnd;
      this.cellsEnd += 2;
    } else this.freeCell = this.cells[cell + 1];
    this.cells[cell] = part;
    this.cells[cell + 1] = this.tables[table + PARTS];
    this.tables[table + PARTS] = cell;
    this.partCount[this.tables[table + CATEGORY]]++;
  }

  releaseParts(table: number): void {
    const { tables, cells } = this;
    for (let cell = tables[table + PARTS]; cell !== NONE;) {
      const next = cells[cell + 1];
      this.release(cells[cell]);
      this.partCount[tables[table + CATEGORY]]--;
      cells[cell + 1] = this.freeCell;
      this.freeCell = cell;
      cell = next;
    }
    tables[table + PARTS] = NONE;
  }

  /** Recomputes the weights, after a discount has changed. */
  reweigh(): void {
    const { tables, weights } = this;
    weights.fill(0, 0, this.trie.size * CATEGORIES);
    for (let table = this.tableAfter(NONE); table !== NONE; table = this.tableAfter(table)) {
      weights[tables[table + ENTRY]] += tables[table + USES] - this.discount[tables[table + CATEGORY]];
    }
  }

  /** Rebuilds the trie without the strings that no table has any more, which only slow the chart. */
  prune(): void {
    this.trie.clear();
    this.weights.fill(0);
    this.firstTable.fill(NONE);
    this.stringCount.fill(0);
    for (let table = this.tableAfter(NONE); table !== NONE; table = this.tableAfter(table)) this.link(table);
  }

  private countTable(table: number, change: number): void {
    const { tables, text, letterCount } = this;
    const category = tables[table + CATEGORY];
    const from = tables[table + FROM];
    const to = tables[table + TO];
    this.tableCount[category] += change;
    if (category >= PREFIX_RUN && from === to) this.emptyCount[category] += change;
    if (category !== SUBMORPH) return;
    this.partCount[SUBMORPH] += change * (to - from);
    for (let at = from; at < to; at++) letterCount[text[at]] += change;
  }

  private link(table: number): void {
    const { tables } = this;
    const category = tables[table + CATEGORY];
    const entry = this.trie.add(this.text, tables[table + FROM], tables[table + TO]) * CATEGORIES + category;
    if (this.trie.size * CATEGORIES > this.weights.length) {
      const { weights } = this;
      this.weights = new Float64Array(2 * weights.length);
      this.weights.set(weights);
      this.firstTable = doubled(this.firstTable, NONE);
    }
    tables[table + ENTRY] = entry;
    this.weights[entry] += tables[table + USES] - this.discount[category];
    if (this.firstTable[entry] === NONE) {
      this.firstTable[entry] = tables[table + PREVIOUS] = table;
      this.stringCount[category]++;
    }
    this.joinRing(table);
  }

  /** As the last of its entry's tables. */
  private joinRing(table: number): void {
    const { tables } = this;
    const first = this.firstTable[tables[table + ENTRY]];
    const last = tables[first + PREVIOUS];
    tables[table + NEXT] = first;
    tables[table + PREVIOUS] = last;
    tables[last + NEXT] = tables[first + PREVIOUS] = table;
  }

  private unlink(table: number): void {
    const { tables } = this;
    const entry = tables[table + ENTRY];
    const next = tables[table + NEXT];
    if (next === table) {
      // Exactly 0, whatever rounding has added up to.
      this.weights[entry] = 0;
      this.firstTable[entry] = NONE;
      this.stringCount[tables[table + CATEGORY]]--;
      return;
    }
    this.weights[entry] -= 1 - this.discount[tables[table + CATEGORY]];
    this.leaveRing(table);
    if (this.firstTable[entry] === table) this.firstTable[entry] = next;
  }

  private leaveRing(table: number): void {
    const { tables } = this;
    tables[tables[table + NEXT] + PREVIOUS] = tables[table + PREVIOUS];
    tables[tables[table + PREVIOUS] + NEXT] = tables[table + NEXT];
  }
}
