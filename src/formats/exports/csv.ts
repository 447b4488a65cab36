import Papa from 'papaparse';
import { formatAffix, formatAffixes } from '../../lattice/notation.ts';
import { NOT_TEXT } from '../tables/records.ts';
import type { ParadigmTable } from './paradigm-table.ts';

export type Separator = ',' | ';';
type Row = (string | number | undefined)[];

export const EXCEL_ROWS = 1_048_576;
/** Excel breaks the row at a longer cell. One character is kept for an apostrophe. */
const EXCEL_CELL = 32_766;

/** The settings stand in a last column: a comment line would become the headings. */
export function* csvLines(headings: string[], rows: Iterable<Row>, about: string[], delimiter: Separator) {
  const line = (row: Row) => `${Papa.unparse([row], { delimiter, escapeFormulae: NOT_TEXT })}\r\n`;
  // Without the byte-order mark, Excel reads UTF-8 as the system's code page.
  yield `\ufeff${line([...headings, 'Made with'])}`;
  let settings: string | undefined = about.join('. ');
  for (const row of rows) {
    yield line([...headings.map((_, at) => row[at]), settings]);
    settings = undefined;
  }
}

function inCells(stems: string[]): string[] {
  const cells: string[] = [];
  for (const stem of stems) {
    const last = cells.length - 1;
    if (last >= 0 && cells[last].length + 1 + stem.length <= EXCEL_CELL) cells[last] += ` ${stem}`;
    else cells.push(stem);
  }
  return cells;
}

const glossList = ({ affixes, glosses }: ParadigmTable) =>
  affixes.flatMap((affix, at) => (glosses[at] ? `${formatAffix(affix)}: ${glosses[at]}` : [])).join('; ');

/** A row for each paradigm. Stems too many for one cell run on into further columns. */
export function paradigmsCsv(paradigms: ParadigmTable[], about: string[], separator: Separator) {
  const stemCells = paradigms.map(({ stems }) => inCells(stems));
  const columns = stemCells.reduce((most, { length }) => Math.max(most, length), 1);
  const headings = [
    ...['Paradigm', 'Name', 'Kind', 'Affixes', 'Glosses', 'Note', 'Accepted', 'Stem count', 'Words covered'],
    ...Array.from({ length: columns }, (_, at) => (at === 0 ? 'Stems' : `Stems ${at + 1}`)),
  ];
  const rows = paradigms.map((paradigm, at): Row => {
    const { rank, name, direction, affixes, note, isAccepted, stems, covers } = paradigm;
    const described = [rank, name, direction, formatAffixes(affixes), glossList(paradigm), note];
    return [...described, isAccepted ? 'yes' : '', stems.length, covers, ...stemCells[at]];
  });
  return csvLines(headings, rows, about, separator);
}

function* formRows(paradigms: ParadigmTable[]): Iterable<Row> {
  for (const { rank, name, affixes, glosses, stems, formsOf } of paradigms) {
    for (const stem of stems) {
      for (const [at, form] of formsOf(stem).entries()) {
        if (!form) continue;
        const { word, count } = form;
        const attested = count === 0 ? 'no' : 'yes';
        yield [rank, name, stem, formatAffix(affixes[at]), glosses[at], word, attested, count];
      }
    }
  }
}

/** A row for each cell of each paradigm, attested or not. */
export function formsCsv(paradigms: ParadigmTable[], about: string[], separator: Separator) {
  const headings = ['Paradigm', 'Name', 'Stem', 'Affix', 'Gloss', 'Form', 'Attested', 'Count'];
  return csvLines(headings, formRows(paradigms), about, separator);
}
