import { isNumeric } from '../counts.ts';

/** A quotation mark that has not closed after this many characters is taken to be stray. */
const LONGEST_CELL = 5_000_000;

/**
 * Text that a spreadsheet would take for a formula, a number, a date or a truth value. Our exports give it an apostrophe.
 * So they do to such text after apostrophes of its own, which may be glottal stops, so that dropping one always undoes it.
 */
export const NOT_TEXT = /^'*(?:[=+\-@\t\r\d]|(?:true|false)$)/i;

/** A `#` that is an entry with a count, or the heading of a column of numbers, starts no comment. */
export function isComment([first = '', ...others]: string[]): boolean {
  if (!first.startsWith('#')) return false;
  return first === '#'
    ? !others.some(Boolean)
    : /^#+\s/.test(first) || (!others.some(isNumeric) && !/^#[A-Z/0]+[?!]?$/.test(first));
}

/** The place of the quotation mark that ends a string in which such marks are doubled, or -1. */
export function closingQuote(text: string, from: number): number {
  let close = text.indexOf('"', from);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** Splits the lines of CSV or TSV into records. Unlike a strict parser, it can tell when a quotation mark is just text. */
export class RecordSplitter {
  /** The lines of a record whose quoted cell is still open. */
  private open: [text: string, number: number][] = [];
  private cells: string[] = [];
  private cell: string | undefined;
  private size = 0;

  /** `width` is the usual number of cells, or 0 if it is not known. */
  constructor(
    private readonly separator: string,
    private readonly width: number,
    private readonly take: (cells: string[], number: number) => void,
    private readonly onStrayQuote?: (number: number) => void,
  ) {}

  line(written: string, number: number): void {
    const text = this.separator === ' ' ? written.trim().replace(/\s+/g, ' ') : written;
    if (this.open.length === 0 && !text.includes('"')) return this.take(text.split(this.separator), number);
    this.open.push([text, number]);
    const state = this.scan(text);
    if (state === 'open' && (this.size += text.length) < LONGEST_CELL) return;
    if (state !== 'closed' || this.swallowsRows()) return this.takeLiterally();
    const { cells, open } = this;
    this.reset();
    this.take(cells, open[0][1]);
  }

  end(): void {
    while (this.open.length > 0) this.takeLiterally();
  }

  private reset(): void {
    [this.open, this.cells, this.cell, this.size] = [[], [], undefined, 0];
  }

  /** Adds a line to the record. It is broken if text follows a closing quotation mark. */
  private scan(text: string): 'open' | 'closed' | 'broken' {
    const { separator } = this;
    const pastSpaces = (from: number) => {
      while (separator !== ' ' && text[from] === ' ') from++;
      return from;
    };
    for (let at = 0; ;) {
      let end: number;
      if (this.cell === undefined && text[pastSpaces(at)] !== '"') {
        end = text.indexOf(separator, at);
        if (end < 0) end = text.length;
        this.cells.push(text.slice(at, end));
      } else {
        const start = this.cell === undefined ? pastSpaces(at) + 1 : at;
        const close = closingQuote(text, start);
        this.cell =
          (this.cell ?? '') + text.slice(start, close < 0 ? undefined : close).replaceAll('""', '"');
        if (close < 0) {
          this.cell += '\n';
          return 'open';
        }
        end = pastSpaces(close + 1);
        if (end < text.length && text[end] !== separator) return 'broken';
        this.cells.push(this.cell);
        this.cell = undefined;
      }
      if (end === text.length) return 'closed';
      at = end + 1;
    }
  }

  /** Whether the quoted stretch is really cells and rows, between a stray opening mark and a stray closing one. */
  private swallowsRows(): boolean {
    const { open, cells, separator, width } = this;
    if (open.length === 1)
      return separator === '\t' && cells.length < width && open[0][0].split(separator).length === width;
    // A spreadsheet's cell may hold line breaks, but not with tabs.
    if (separator === '\t' && cells.some((cell) => cell.includes('\n') && cell.includes('\t'))) return true;
    const rows = open.filter(([text]) => text).map(([text]) => text.split(separator));
    const isRow = (row: string[]) =>
      row.length === (width || rows[0].length) &&
      row.every((cell, at) => !cell.startsWith(' ') && isNumeric(cell) === isNumeric(rows[0][at]));
    return (rows[0].length > 1 || width === 1) && rows.every(isRow);
  }

  /** Each line is a row. Only the last may open a cell again, so that no line is scanned more than twice. */
  private takeLiterally(): void {
    const [first, ...rest] = this.open;
    const last = rest.pop();
    // A mark alone in its cell is an entry, as in a list that counts punctuation.
    if (last && !first[0].split(this.separator).includes('"')) this.onStrayQuote?.(first[1]);
    for (const [text, number] of [first, ...rest]) {
      this.reset();
      this.open = [[text, number]];
      const isWhole = this.scan(text) === 'closed' && !this.swallowsRows();
      this.take(isWhole ? this.cells : text.split(this.separator), number);
    }
    this.reset();
    if (last) this.line(...last);
  }
}
