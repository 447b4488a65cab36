import { Refusal } from '../../support/refusal.ts';
import { blocksOf } from '../bytes.ts';
import type { ZipEntry } from '../containers/zip.ts';
import { decode } from '../encodings/decode.ts';
import type { Reading } from '../reader.ts';
import { WIDEST } from '../tables/layout.ts';
import { rowReader } from '../tables/rows.ts';
import { tidy } from '../tidy.ts';
import { xmlParser } from '../xml.ts';
import { openOds } from './ods.ts';
import type { PartParser, Sheet, Workbook } from './workbook.ts';
import { openXlsx } from './xlsx.ts';

interface MeasuredSheet extends Sheet {
  /** Those that hold a letter. */
  rows: number;
  sample: string;
}

async function measure(workbook: Workbook): Promise<MeasuredSheet[]> {
  const sheets: MeasuredSheet[] = [];
  await workbook.visit(({ name, isHidden }) => {
    const sheet = { name, isHidden, rows: 0, sample: '' };
    sheets.push(sheet);
    if (workbook.hasOneSheet) return undefined;
    return (cells) => {
      const text = [...cells.values()].join(' ');
      if (/\p{L}/u.test(text)) sheet.rows++;
      sheet.sample ||= text.slice(0, 80);
    };
  });
  return sheets;
}

/** The one that the user named, else the longest of those that are shown. */
function chooseSheet(sheets: MeasuredSheet[], { name, options, choices, collector }: Reading): MeasuredSheet {
  const filled = sheets.filter(({ rows }) => rows > 0);
  const [longest = sheets[0], ...others] = filled.toSorted(
    (a, b) => Number(a.isHidden) - Number(b.isHidden) || b.rows - a.rows,
  );
  const sheet = options.sheet
    ? (sheets.find(({ name }) => name === options.sheet) ?? sheets[Number(options.sheet) - 1])
    : longest;
  if (sheets.length === 0) throw new Refusal(`${name} has no sheet with cells.`);
  if (!sheet)
    throw new Refusal(
      `${name} has no sheet "${options.sheet}". Its sheets are: ${sheets.map(({ name }) => name).join(', ')}.`,
    );

  const labelOf = ({ name, isHidden }: Sheet) => (isHidden ? `${name} (hidden)` : name);
  const available = sheets.map((each) => ({ value: each.name, label: labelOf(each), sample: each.sample }));
  choices.push({ option: 'sheet', available, chosen: [sheet.name] });
  collector.notices.leaveOut('sheets', filled.filter((each) => each !== sheet).map(labelOf));
  const rivals = others.filter(({ isHidden, rows }) => !isHidden && rows > sheet.rows / 4);
  if (!options.sheet && rivals.length > 0) {
    collector.ask(
      `several sheets hold text, and the longest, "${sheet.name}", was read.`,
      rivals.slice(0, 3).map(({ name }) => ({
        label: `Read the sheet "${name}" instead`,
        options: { sheet: name, column: undefined, countColumn: undefined },
      })),
    );
  }
  return sheet;
}

/** Reads one sheet of an Excel or OpenDocument workbook as a table. */
export async function readWorkbook(
  { kind, entries }: { kind: 'xlsx' | 'ods'; entries: ZipEntry[] },
  reading: Reading,
  pause: () => Promise<void>,
): Promise<void> {
  const { name, collector } = reading;
  const parts = new Map(entries.map((entry) => [entry.path.toLowerCase(), entry]));
  const parse: PartParser = async (path, handlers) => {
    const part = parts.get(path.toLowerCase());
    if (!part) return false;
    const parser = xmlParser(name, handlers);
    for await (const piece of decode(name, blocksOf(part.open()))) {
      parser.write(piece);
      await pause();
    }
    parser.end();
    return true;
  };
  const workbook = kind === 'xlsx' ? await openXlsx(name, parse) : openOds(name, parse);
  const sheets = await measure(workbook);
  const chosen = sheets.indexOf(chooseSheet(sheets, reading));

  const rows = rowReader(reading);
  function take(cells: Map<number, string>, number: number) {
    const row: string[] = [];
    for (const [column, text] of cells) {
      if (column >= WIDEST) collector.setAside('malformed', text, number);
      else row[column] = tidy(text);
    }
    rows.row(
      Array.from(row, (cell = '') => cell),
      number,
    );
  }
  let at = 0;
  await workbook.visit(() => (at++ === chosen ? take : undefined));
  rows.end();
}
