import type { Grammar, Slot } from '../../grammar/grammar.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import { append } from '../../support/collections.ts';
import type { Session } from '../run/session.ts';
import { labelOf, type MorphemeLabel, type MorphWord, morphWord } from './morphemes.ts';
import { gapFiller } from './stem-gaps.ts';

/** Stands for an empty slot, among morpheme indices. */
const EMPTY = -1;
/** Of the words with further affixes, a cell carries this many. */
const LONGER_LISTED = 30;

export interface TableCell {
  /** The stem with just the affixes of this row and column. Several where the corpus spells it in several ways. */
  words: MorphWord[];
  /** With affixes of other slots as well, the shortest first. */
  longer: MorphWord[];
  longerCount: number;
  /** Set in a cell without words, if a similar stem takes just these affixes. */
  predicted?: RoledMorph[];
}

export interface TableAxis {
  /** Of the slot. Undefined where the table has one row or column and no slot for it. */
  position?: number;
  /** Null is the empty slot. */
  headings: (MorphemeLabel | null)[];
  /** How many headings there are to show. Those that the stem takes come first. */
  total: number;
}

/** The forms of one stem, by the morphemes of two slots. */
export interface StemTable {
  stem: MorphemeLabel;
  rows: TableAxis;
  columns: TableAxis;
  /** By row, then by column. */
  cells: TableCell[][];
}

/** A word of the stem, with the morpheme that it has in each slot. */
export interface Filling {
  id: number;
  slots: Map<number, number>;
  /** Its morphs other than the stem. */
  extras: number;
}

export function fillingsOf(grammar: Grammar, stem: number, slots: readonly Slot[]): Filling[] {
  const members = new Map(
    slots.map(({ position, members }) => [position, new Set(members.map(({ morpheme }) => morpheme))]),
  );
  return Array.from(grammar.wordsWith(stem), (id) => {
    const { morphs } = grammar.word(id);
    const placed = morphs.flatMap(({ slot, morpheme }) =>
      slot && members.get(slot)?.has(morpheme) ? [[slot, morpheme] as const] : [],
    );
    return { id, slots: new Map(placed), extras: morphs.length - 1 };
  });
}

const fillerOf = ({ slots }: Filling, slot?: Slot) => (slot && slots.get(slot.position)) ?? EMPTY;

/** For each word of a stem, which of a slot's fillers it has: 0 for none, and the others numbered as they are met. */
function fillerNumbers(fillings: readonly Filling[], slot?: Slot) {
  const numbers = new Map([[EMPTY, 0]]);
  const byWord = fillings.map((filling) => {
    const filler = fillerOf(filling, slot);
    if (!numbers.has(filler)) numbers.set(filler, numbers.size);
    return numbers.get(filler) ?? 0;
  });
  return { byWord, size: numbers.size, variety: slot ? new Set(byWord).size : 0 };
}

type Fillers = ReturnType<typeof fillerNumbers>;

/** Favours two slots that are filled together, and words that have no further affixes. */
function fullness(fillings: readonly Filling[], rows: Fillers, columns: Fillers): number {
  const cells = new Uint8Array(rows.size * columns.size);
  for (let at = 0; at < fillings.length; at++) {
    const row = rows.byWord[at];
    const column = columns.byWord[at];
    const filled = Math.sign(row) + Math.sign(column);
    const worth = filled * filled * (fillings[at].extras === filled ? 3 : 1);
    cells[row * columns.size + column] = Math.max(worth, cells[row * columns.size + column]);
  }
  return cells.reduce((sum, worth) => sum + worth, 0);
}

export interface Axes {
  rows?: Slot;
  columns?: Slot;
}

/**
 * The slots that give the fullest table, among those with the wanted positions. Columns at position 0 means none.
 * Left to itself, it makes rows of the slot in which the stem takes more morphemes, as a page is tall.
 */
export function chooseAxes(
  fillings: readonly Filling[],
  slots: readonly Slot[],
  wanted: { rows?: number; columns?: number },
): Axes & { fullness: number } {
  const at = (position?: number) => slots.find((slot) => slot.position === position);
  const fillers = slots.map((slot) => fillerNumbers(fillings, slot));
  const fillersIn = (slot?: Slot) => (slot ? fillers[slots.indexOf(slot)] : fillerNumbers(fillings));
  const [ownRows, ownColumns] = [at(wanted.rows), at(wanted.columns)];
  let best: Axes & { fullness: number } = { fullness: -1 };
  for (const rows of ownRows ? [ownRows] : slots) {
    const others = wanted.columns === 0 ? [] : (ownColumns ? [ownColumns] : slots).filter((s) => s !== rows);
    for (const columns of others.length > 0 ? others : [undefined]) {
      const [down, across] = [fillersIn(rows), fillersIn(columns)];
      const value = fullness(fillings, down, across) + Number(down.variety >= across.variety) / 2;
      if (value > best.fullness) best = { rows, columns, fullness: value };
    }
  }
  return best;
}

/** Shows at most `most` morphemes a side. Those that the stem lacks are added only up to `least`. */
export interface Extent {
  least: number;
  most: number;
}

function fillersOf(fillings: readonly Filling[], slot: Slot | undefined, { least, most }: Extent) {
  const taken = new Set(fillings.map((filling) => fillerOf(filling, slot)));
  const members = slot?.members.map(({ morpheme }) => morpheme) ?? [];
  const own = members.filter((morpheme) => taken.has(morpheme));
  const all = [...own, ...members.filter((morpheme) => !taken.has(morpheme))];
  const empty = taken.has(EMPTY) ? [EMPTY] : [];
  const shown = all.slice(0, Math.min(most, Math.max(least, own.length)));
  return { fillers: [...empty, ...shown], total: empty.length + all.length };
}

export function stemTable(
  session: Session,
  grammar: Grammar,
  { stem, fillings, ...axes }: Axes & { stem: number; fillings: readonly Filling[] },
  extent: { rows: Extent; columns: Extent },
): StemTable {
  const byCell = new Map<string, Filling[]>();
  for (const filling of fillings)
    append(byCell, `${fillerOf(filling, axes.rows)} ${fillerOf(filling, axes.columns)}`, filling);
  const wordOf = ({ id }: { id: number }) => morphWord(session, grammar, id);
  const fillGap = gapFiller(session, grammar, stem);
  const rowsComeFirst = (axes.rows?.position ?? 0) < (axes.columns?.position ?? 0);

  function cellAt(row: number, column: number): TableCell {
    const affixes = (rowsComeFirst ? [row, column] : [column, row]).filter((filler) => filler !== EMPTY);
    const own = byCell.get(`${row} ${column}`) ?? [];
    const longer = own.filter(({ extras }) => extras > affixes.length).sort((a, b) => a.extras - b.extras);
    const words = own.filter(({ extras }) => extras === affixes.length).map(wordOf);
    const guess = words.length === 0 ? fillGap(affixes) : undefined;
    // The corpus may have the predicted word under other cuts, and then it is no gap.
    const isThere = guess !== undefined && guess.id >= 0;
    return {
      words: isThere ? [wordOf(guess)] : words,
      longer: longer.slice(0, LONGER_LISTED).map(wordOf),
      longerCount: longer.length,
      predicted: isThere || longer.length > 0 ? undefined : guess?.morphs,
    };
  }

  const [rows, columns] = (['rows', 'columns'] as const).map((side) =>
    fillersOf(fillings, axes[side], extent[side]),
  );
  const axisOf = ({ fillers, total }: typeof rows, slot?: Slot): TableAxis => ({
    position: slot?.position,
    headings: fillers.map((filler) => (filler === EMPTY ? null : labelOf(session, grammar, filler))),
    total,
  });
  return {
    stem: labelOf(session, grammar, stem),
    rows: axisOf(rows, axes.rows),
    columns: axisOf(columns, axes.columns),
    cells: rows.fillers.map((row) => columns.fillers.map((column) => cellAt(row, column))),
  };
}
