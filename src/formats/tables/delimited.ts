import { type LineReader, type Reading, wholeLines } from '../reader.ts';
import { RecordSplitter } from './records.ts';
import { rowReader } from './rows.ts';
import { DECLARATION, dialectOf } from './separator.ts';

/** CSV, TSV and their kin. */
export function delimitedReader(reading: Reading): LineReader {
  const { separator = '\t', width = 1 } = dialectOf(reading, true) ?? {};
  const rows = rowReader(reading);
  let firstStray: number | undefined;
  const records = new RecordSplitter(separator, width, rows.row, (number) => (firstStray ??= number));
  return wholeLines(reading.name, {
    line(text, number) {
      if (number > 1 || !DECLARATION.test(text)) records.line(text, number);
    },
    end() {
      records.end();
      rows.end();
      if (firstStray === undefined) return;
      reading.collector.warn(
        `a quotation mark on line ${firstStray} does not enclose one cell. It was read as text, and each line as a row.`,
      );
    },
  });
}
