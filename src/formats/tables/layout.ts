import { Refusal } from '../../support/refusal.ts';
import { isNumeric } from '../counts.ts';
import type { ReadOptions } from '../read-options.ts';
import { mostly, startAndRuns } from '../sample.ts';
import { type Column, type Doubt, hasLetters, labelOf, numberOf } from './column.ts';
import { countColumn } from './count-column.ts';
import { holdsSentences, plainHeading, roleOf, WORD_HEADINGS } from './headings.ts';
import { isComment } from './records.ts';
import { commonest } from './separator.ts';

export interface TableLayout {
  /** Rows of titles and headings. */
  skip: number;
  columns: Column[];
  word: Column;
  count?: Column;
  /** The cells are sentences, to be split into words. */
  isText: boolean;
  doubts: Doubt[];
}

export const WIDEST = 1000;
/** UniMorph's tags, such as `V;PST;3;PL`. */
const FEATURES = /^[A-Z][A-Z.]*(?:;[^\s;]+)+$/;
const filled = (row: string[]) => row.filter(Boolean).length;

/** Usual headings of several kinds. One must be of words or counts, as "time" and "N" may well be an entry and its tag. */
function areHeadings(row: string[]): boolean {
  const roles = new Set(row.flatMap((cell) => (cell.length > 1 && roleOf(cell)) || []));
  return roles.size >= 2 && (roles.has('word') || roles.has('count'));
}

/** Headings that are written as the last of the comments above a table. */
function commentedHeader(comment: string[] = [], rows: string[][]): string[] {
  const header = comment.map((cell, at) => (at === 0 ? cell.replace(/^#\s*(?=\S)/, '') : cell));
  const fits = header.length > 1 && header.length === commonest(rows.map(({ length }) => length));
  return fits && header.some((cell) => roleOf(cell)) ? header : [];
}

function findHeader(rows: string[][], { column = '' }: ReadOptions): { skip: number; header: string[] } {
  const top = rows.slice(0, 20);
  const isWide = mostly(
    rows.slice(rows.length >> 1).map((row) => String(filled(row))),
    (size) => size !== '1',
  );
  const isFull = (row: string[]) => filled(row) >= (isWide ? 2 : 1);
  const isKnown = (row: string[]) =>
    isFull(row) &&
    !row.some(isNumeric) &&
    row.some((cell) => cell && (roleOf(cell) || plainHeading(cell) === plainHeading(column)));
  const under = (at: number) => ({ skip: at + 1, header: rows[at] });

  // A row such as "Year, 2024" may stand above the headings, so sure headings are sought first.
  const sure = top.findIndex((row) => isKnown(row) && areHeadings(row));
  if (sure >= 0) return under(sure);

  const hasNumbers =
    rows.slice(rows.length >> 1).filter((row) => row.some(isNumeric)).length > rows.length / 4;
  if (!hasNumbers) {
    const first = Math.max(
      0,
      top.findIndex((row) => isFull(row) && (isWide || !row.join('').includes(' ') || isKnown(row))),
    );
    if (isKnown(rows[first] ?? [])) return under(first);
    return { skip: isWide ? first : 0, header: [] };
  }
  const first = Math.max(
    0,
    rows.findIndex((row) => isFull(row) && row.some(isNumeric)),
  );
  return first > 0 && isFull(rows[first - 1]) ? under(first - 1) : { skip: first, header: [] };
}

function columnNamed(name: string, wanted: string, columns: Column[]): Column {
  const column =
    columns.find(({ heading }) => plainHeading(heading) === plainHeading(wanted)) ??
    columns[Number(wanted) - 1];
  if (column) return column;
  const known = columns.map(({ heading, index }) => `${index + 1}${heading && ` (${heading})`}`);
  throw new Refusal(`${name} has no column "${wanted}". Its columns are: ${known.join(', ')}.`);
}

/** The columns that may hold the words, the likeliest first. */
function wordColumns(columns: Column[]): Column[] {
  const wordy = columns.filter(({ cells }) => mostly(cells, hasLetters));
  const headed = WORD_HEADINGS.flatMap((pattern) =>
    columns.filter(({ heading, cells }) => pattern.test(plainHeading(heading)) && cells.some(hasLetters)),
  );
  if (headed.length > 0) return [headed[0]];
  // UniMorph has a lemma, a form and its features, the last two in either order.
  const [lemma, form] = wordy.filter(({ cells }) => !mostly(cells, (cell) => FEATURES.test(cell)));
  if (
    form &&
    wordy.length > 2 &&
    wordy
      .slice(1, 3)
      .some(
        (column) =>
          column !== form && column.index < 3 && mostly(column.cells, (cell) => FEATURES.test(cell)),
      )
  ) {
    lemma.role = 'lemma';
    return [form];
  }
  // References, speakers and tags.
  const isLabel = (cell: string) =>
    (/\d|:$/.test(cell) && cell.split(' ').length < 4) || /^[A-Z]{1,6}$/.test(cell) || FEATURES.test(cell);
  const isVaried = ({ cells }: Column) => new Set(cells).size > cells.length / 4;
  const longest = Math.max(...wordy.map(({ cells }) => cells.length));
  const likely = wordy.filter(
    (column) =>
      (!column.role || column.role === 'lemma') &&
      !mostly(column.cells, isLabel) &&
      isVaried(column) &&
      column.cells.length > longest / 4,
  );
  if (likely.length === 0) return wordy.filter(({ role }) => role !== 'gloss').slice(0, 1);
  const forms = likely.filter(({ role }) => role !== 'lemma');
  return forms.length > 0 && likely[0].role && sharesBeginnings(likely[0], forms[0]) ? forms : likely;
}

const sharesBeginnings = (lemma: Column, form: Column) =>
  mostly([...form.cells.keys()], (at) => form.cells[at][0] === lemma.cells[at]?.[0]);

function doubtAbout([word, ...others]: Column[]): Doubt[] {
  const rivals = others.filter(({ role, cells }) => !role && String(cells) !== String(word.cells));
  if (rivals.length === 0) return [];
  const answers = rivals.slice(0, 3).map((column) => ({
    label: `Read ${labelOf(column)} ("${column.cells[0].slice(0, 20)}") instead`,
    options: { column: numberOf(column) },
  }));
  return [{ text: `no heading says which column holds the words, so ${labelOf(word)} was read.`, answers }];
}

/** Finds the headings, the words and the counts from the rows that were held back, none of them blank. */
export function tableLayout(name: string, held: string[][], options: ReadOptions): TableLayout {
  const comments = Math.max(
    0,
    held.findIndex((row) => !isComment(row)),
  );
  const rows = startAndRuns(held.slice(comments));
  const found = findHeader(rows, options);
  const body = rows.slice(found.skip).filter((row) => !isComment(row));
  const header = found.header.length > 0 ? found.header : commentedHeader(held[comments - 1], body);
  const width = Math.min(WIDEST, Math.max(header.length, ...body.map((row) => row.length)));
  const columns = Array.from({ length: width }, (_, index): Column => {
    const heading = header[index] ?? '';
    return { index, heading, role: roleOf(heading), cells: body.map((row) => row[index]).filter(Boolean) };
  });
  const candidates = options.column ? [columnNamed(name, options.column, columns)] : wordColumns(columns);
  const [word] = candidates;
  if (!word) {
    const cause =
      body.length === 0
        ? 'has no rows under its headings'
        : 'has no column that looks like words. Choose one';
    throw new Refusal(`${name} ${cause}.`);
  }
  const spaced = word.cells.filter((cell) => /\s/.test(cell)).length;
  const isForms = columns.some(({ heading, role }) => !heading && role === 'lemma');
  const hasSentences = !isForms && spaced > (holdsSentences(word.heading) ? 0 : word.cells.length / 2);
  const doubts = doubtAbout(candidates);
  let count: Column | undefined;
  if (options.countColumn && options.countColumn !== 'none')
    count = columnNamed(name, options.countColumn, columns);
  else if (!options.countColumn && (!hasSentences || !mostly(word.cells, (cell) => /\s/.test(cell))))
    count = countColumn(columns, word, body, doubts);
  return { skip: comments + found.skip, columns, word, count, isText: hasSentences && !count, doubts };
}
