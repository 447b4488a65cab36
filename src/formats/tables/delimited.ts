import Papa from 'papaparse';
import type { LineReader, Reading } from '../reader.ts';
import { rowReader } from './rows.ts';
import { DECLARATION, separatorOf, splitRow } from './separator.ts';

const LONGEST_CELL = 50;

/** CSV, TSV and their kin. */
export function delimitedReader(reading: Reading): LineReader {
  const separator =
    separatorOf(
      reading.sample.filter((line) => line.trim()),
      true,
    ) ?? '\t';
  const rows = rowReader(reading);
  /** The lines of a row whose quoted cell is still open. */
  const open: [text: string, number: number][] = [];

  // A quotation mark that never closes is just a character, as in a list of tokens.
  function takeLiterally() {
    const [[text, number], ...rest] = open.splice(0);
    rows.row(splitRow(text, separator), number);
    for (const next of rest) line(...next);
  }

  function line(text: string, number: number) {
    if (number === 1 && DECLARATION.test(text)) return;
    if (open.length === 0 && !text.includes('"')) return rows.row(splitRow(text, separator), number);
    open.push([text, number]);
    const record = open.map(([part]) => part).join('\n');
    const { data, errors } = Papa.parse<string[]>(record, { delimiter: separator, newline: '\n' });
    const swallowsRows = separator === '\t' && open.length > 1 && open[0][0].startsWith('"\t');
    if (errors.length === 0 && !swallowsRows) rows.row(data[0] ?? [], open.splice(0)[0][1]);
    else if (
      swallowsRows ||
      open.length > LONGEST_CELL ||
      errors.some(({ code }) => code !== 'MissingQuotes')
    )
      takeLiterally();
  }

  return {
    line,
    end() {
      while (open.length > 0) takeLiterally();
      rows.end();
    },
  };
}
