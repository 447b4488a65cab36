import { isNumeric } from '../counts.ts';
import { occurrences } from '../encodings/detect-encoding.ts';
import type { Reading } from '../reader.ts';
import { LINE_LENGTH } from '../sample.ts';
import { tidy } from '../tidy.ts';
import { roleOf } from './headings.ts';
import { isComment, RecordSplitter } from './records.ts';

/** A space stands for any run of spaces. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
/** How much is parsed where cells may run over several lines, so that scattered lines cannot be judged. */
const CONTIGUOUS = { lines: 2000, characters: 300_000 };

/** Excel's way of naming the separator, on the first line. */
export const DECLARATION = /^"?sep=(.)"?$/i;

export function commonest(numbers: number[]): number {
  const tally = new Map<number, number>();
  for (const number of numbers) tally.set(number, (tally.get(number) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A sentence may well hold one word such as "time". */
function hasHeadings(row: string[]): boolean {
  const roles = row.slice(0, 100).flatMap((cell) => (cell.length < 25 && roleOf(cell)) || []);
  return (roles.length > 1 || roles.some((role) => role !== 'other')) && !/[.!?]$/.test(row[row.length - 1]);
}

/** Prose has commas and spaces too, so those must come with numbers or headings to make a table. */
function isTable(rows: string[][], separator: string, isExpected: boolean): boolean {
  const width = commonest(rows.map((row) => row.length).filter((length) => length > 1));
  const titles = Math.min(
    rows.findIndex((row) => row.length === width),
    5,
  );
  const body = rows.filter((row) => row.length === width);
  const isLoose = separator === '\t' || isExpected;
  // A word may stand alone on its line, without its count or gloss.
  const fits = (row: string[]) => row.length > 1 || !/[\s,;|]/.test(row[0]);
  const fitting = isLoose && separator !== ' ' ? rows.filter(fits) : body;
  if (width < 2 || fitting.length < 0.7 * (rows.length - titles)) return false;

  const most = (test: (row: string[]) => boolean) => body.filter(test).length >= body.length / 2;
  const columns = body[0].slice(0, 100).map((_, column) => column);
  const numeric = columns.filter((column) => most((row) => isNumeric(row[column].trim()))).length;
  const isHeaded = body.length > 1 && hasHeadings(body[0]);
  if (separator === ' ') {
    const isTagged = width === 3 && most((row) => /^[A-Z]{1,5}\d?$/.test(row[2]));
    return (
      numeric > 0 &&
      (isExpected || (body.length >= 3 && width <= 8 && (numeric >= width / 2 || isHeaded || isTagged)))
    );
  }
  const filled = columns.filter((column) => most((row) => row[column].trim() !== ''));
  // Indented paragraphs, or lines that all end in a comma.
  if (filled.length < 2 && !isHeaded) return most((row) => !/\S\s+\S/.test(row.join('')));
  if (isExpected) return true;
  if (body.length < 2)
    return (rows.length === 1 ? numeric > 0 : isLoose) && !rows.flat().join('').includes(' ');
  return (
    isLoose ||
    numeric > 0 ||
    isHeaded ||
    most((row) => row.every((cell) => !/^ |^$/.test(cell)) && !/[.!?]$/.test(row[width - 1]))
  );
}

function rowsOf(lines: string[], separator: string): string[][] {
  const rows: string[][] = [];
  const splitter = new RecordSplitter(separator, 0, (cells) => {
    if (cells.some((cell) => cell.trim())) rows.push(cells);
  });
  lines.forEach((line, at) => splitter.line(line, at));
  splitter.end();
  const body = rows.filter((row) => !isComment(row));
  return body.length > 0 ? body : rows;
}

function linesToJudge({ sample, held }: Lines): string[] {
  const isOpen = (line: string) => line.length >= LINE_LENGTH || occurrences(line, /"/g) % 2 === 1;
  if (!sample.some(isOpen)) return sample;
  let characters = 0;
  return held
    .slice(0, CONTIGUOUS.lines)
    .filter(({ length }) => (characters += length) - length < CONTIGUOUS.characters)
    .map(tidy);
}

type Lines = Pick<Reading, 'sample' | 'held'>;

/** The separator that makes a table of the lines, if any does, and the usual number of cells in a row. */
export function dialectOf(
  reading: Lines,
  isExpected: boolean,
): { separator: string; width: number } | undefined {
  const lines = linesToJudge(reading);
  const declared = DECLARATION.exec(lines[0] ?? '')?.[1];
  const tables = (declared ? [declared] : SEPARATORS)
    .map((separator) => ({ separator, rows: rowsOf(lines, separator) }))
    .filter(({ separator, rows }) => declared || isTable(rows, separator, isExpected))
    .map(({ separator, rows }) => {
      const width = commonest(rows.map(({ length }) => length).filter((length) => length > 1));
      // Cells may hold tabs or semicolons of their own, but the headings do not.
      const isHeading = (row: string[]) =>
        row.length === width && hasHeadings(row) && !row.join('').includes('\t');
      const isHeaded = separator !== ' ' && rows.slice(0, 6).some(isHeading);
      const isEven = rows.every((row) => row.length === width);
      return { separator, width, isHeaded, isEven };
    });
  // Lists of features or glosses have semicolons too, but in no fixed number.
  const even =
    tables[0]?.separator === ';'
      ? tables.find(({ isEven, separator }) => isEven && separator !== ' ')
      : undefined;
  return tables.find(({ isHeaded }) => isHeaded) ?? even ?? tables[0];
}
