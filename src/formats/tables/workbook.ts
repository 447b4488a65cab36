import readXlsxFile from 'read-excel-file/universal';
import { Refusal } from '../../support/refusal.ts';
import type { Task } from '../../support/task.ts';
import type { Reading } from '../reader.ts';
import { rowReader } from './rows.ts';

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? '';
  // Three decimals would pass for a group of thousands.
  if (typeof cell === 'number' && !Number.isInteger(cell)) return cell.toFixed(6);
  return String(cell ?? '');
}

/** One sheet of an Excel workbook: the chosen one, else the longest. */
export async function readWorkbook(workbook: Blob, reading: Reading, task: Task): Promise<void> {
  const { name, options, choices } = reading;
  const sheets = await readXlsxFile(workbook).catch(() => {
    throw new Refusal(`${name} is a damaged workbook, and cannot be read.`);
  });
  const sheet = options.sheet
    ? (sheets.find(({ sheet }) => sheet === options.sheet) ?? sheets[Number(options.sheet) - 1])
    : sheets.toSorted((a, b) => b.data.length - a.data.length)[0];
  if (!sheet) {
    throw new Refusal(
      `${name} has no sheet "${options.sheet ?? 1}". Its sheets are: ${sheets.map(({ sheet }) => sheet).join(', ')}.`,
    );
  }
  const available = sheets.map(({ sheet, data }) => ({
    value: sheet,
    label: sheet,
    sample: (data[0] ?? []).map(cellText).join(' ').slice(0, 80),
  }));
  choices.push({ option: 'sheet', available, chosen: [sheet.sheet] });

  const rows = rowReader(reading);
  for (const [index, cells] of sheet.data.entries()) {
    if (index % 256 === 0 && task.due()) await task.pause('Reading', index / sheet.data.length);
    rows.row(cells.map(cellText), index + 1);
  }
  rows.end();
}
