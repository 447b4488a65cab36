import { increment } from '../../support/collections.ts';
import { Refusal } from '../../support/refusal.ts';
import { isNumeric } from '../counts.ts';
import type { Reading } from '../reader.ts';
import { entryReader, type RowHandler, sentenceReader } from './cells.ts';
import { type Column, numberOf } from './column.ts';
import { tableLayout, type TableLayout } from './layout.ts';
import { isComment, NOT_TEXT } from './records.ts';

const HELD = { rows: 50_000, cells: 1_000_000, characters: 4_000_000 };
const MOST_LANGUAGES = 5000;
const SPREADSHEET_ERROR = /^#(?:NAME\?|N\/A|REF!|VALUE!|DIV\/0!|NUM!|NULL!)$/;

const unescaped = (cell: string) => (cell.startsWith("'") && NOT_TEXT.test(cell) ? cell.slice(1) : cell);

export interface RowReader {
  row(cells: string[], number: number): void;
  end(): void;
}

function offerChoices({ columns, word, count }: TableLayout, { choices }: Reading): void {
  const offer = (column: Column) => ({
    value: numberOf(column),
    label: column.heading || `Column ${numberOf(column)}`,
    sample: column.cells.slice(0, 3).join(', ').slice(0, 80),
  });
  const used = columns.filter(({ cells }) => cells.length > 0);
  const numeric = used.filter(({ cells }) => cells.some(isNumeric));
  choices.push({ option: 'column', available: used.map(offer), chosen: [numberOf(word)] });
  if (numeric.length === 0) return;
  const available = [...numeric.map(offer), { value: 'none', label: 'None', sample: '' }];
  choices.push({ option: 'countColumn', available, chosen: [count ? numberOf(count) : 'none'] });
}

/** A comparative word list has many languages, whose words make no one corpus. */
function offerLanguages(
  rows: Map<string, number>,
  { name, options: { language }, choices, collector }: Reading,
): void {
  const languages = [...rows.keys()].sort((a, b) => (rows.get(b) ?? 0) - (rows.get(a) ?? 0));
  const some = languages.slice(0, 8).join(', ') + (languages.length > 8 ? '…' : '');
  if (language && !rows.has(language))
    throw new Refusal(`${name} has no language "${language}". It has: ${some}.`);
  if (languages.length < 2 && !language) return;
  const available = ['', ...languages].map((value) => ({ value, label: value || 'All', sample: '' }));
  choices.push({ option: 'language', available, chosen: [language ?? ''] });
  if (language) return;
  collector.ask(
    `the table has ${languages.length} languages (${some}), and their words were read together.`,
    languages.slice(0, 3).map((language) => ({ label: `Read only ${language}`, options: { language } })),
  );
}

/** Reads the rows of any table, holding them back until its layout is clear. */
export function rowReader(reading: Reading): RowReader {
  const { name, options, collector } = reading;
  const held: [cells: string[], number: number][] = [];
  const languages = new Map<string, number>();
  let [cellCount, characters] = [0, 0];
  let read: RowHandler | undefined;

  function bodyReader(layout: TableLayout): RowHandler {
    const { columns, word, isText } = layout;
    const readCells = (isText ? sentenceReader : entryReader)(layout, reading);
    const languageAt = columns.find(({ role }) => role === 'language')?.index ?? -1;
    // Our own exports put an apostrophe before what a spreadsheet would take for a formula or a number.
    const isEscaped = columns.at(-1)?.heading === 'Made with';
    return (cells, number) => {
      const [text, language] = [cells[word.index], cells[languageAt]];
      if (/^#(?:\s|$)/.test(cells[0] ?? '') && isComment(cells))
        return collector.setAside('heading', cells.join(' '), number);
      if (language && languages.size < MOST_LANGUAGES) increment(languages, language);
      if (options.language && languageAt >= 0 && language !== options.language) return;
      if (!text || SPREADSHEET_ERROR.test(text))
        return collector.setAside('no-word', cells.join(' '), number);
      readCells(isEscaped ? cells.map(unescaped) : cells, number);
    };
  }

  function start() {
    const layout = tableLayout(
      name,
      held.map(([cells]) => cells),
      options,
    );
    offerChoices(layout, reading);
    for (const { text, answers } of layout.doubts) collector.ask(text, answers);
    read = bodyReader(layout);
    for (const [at, [cells, number]] of held.splice(0).entries()) {
      if (at < layout.skip) collector.setAside('heading', cells.join(' '), number);
      else read(cells, number);
    }
  }

  return {
    row(written, number) {
      const cells = written.map((cell) => cell.trim());
      if (!cells.some(Boolean)) return;
      if (read) return read(cells, number);
      held.push([cells, number]);
      cellCount += cells.length;
      characters += cells.reduce((sum, { length }) => sum + length, 0);
      if (held.length >= HELD.rows || cellCount > HELD.cells || characters > HELD.characters) start();
    },
    end() {
      if (!read && held.length > 0) start();
      if (languages.size > 0) offerLanguages(languages, reading);
    },
  };
}
