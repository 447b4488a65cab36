import { isNumeric, parseCount } from '../counts.ts';
import { morphsIn } from '../interlinear/morphs.ts';
import type { Reading } from '../reader.ts';
import { type Column, labelOf, tableLayout, type TableLayout } from './layout.ts';

const HEAD_ROWS = 200;
const TOTAL = /^(?:grand |sub)?(?:total|totaal|totale|sum|summe|suma|gesamt|итого|toplam):?$/i;
const SPREADSHEET_ERROR = /^#(?:NAME\?|N\/A|REF!|VALUE!|DIV\/0!)$/;

export interface RowReader {
  row(cells: string[], number: number): void;
  end(): void;
}

function offerChoices({ columns, word, count }: TableLayout, { choices }: Reading): void {
  const valueOf = ({ index }: Column) => String(index + 1);
  const offer = (column: Column) => ({
    value: valueOf(column),
    label: labelOf(column),
    sample: column.cells.slice(0, 3).join(', ').slice(0, 80),
  });
  const used = columns.filter(({ cells }) => cells.length > 0);
  const numeric = used.filter(({ cells }) => cells.some(isNumeric));
  choices.push({ option: 'column', available: used.map(offer), chosen: [valueOf(word)] });
  if (numeric.length === 0) return;
  const available = [...numeric.map(offer), { value: 'none', label: 'None', sample: '' }];
  choices.push({ option: 'countColumn', available, chosen: [count ? valueOf(count) : 'none'] });
}

function bodyReader({ columns, word, count, isText }: TableLayout, { collector }: Reading): RowReader['row'] {
  const [lemma, morphs] = ['lemma', 'morphs'].map((role) =>
    columns.find((column) => column.role === role && column !== word),
  );
  const lastHeaded = columns.findLast(({ heading }) => heading);
  let sum = 0;
  return (cells, number) => {
    const text = cells[word.index];
    if (!text || SPREADSHEET_ERROR.test(text)) return collector.setAside('no-word', cells.join(' '), number);
    if (isText) return collector.text(text, number);
    let frequency: number | undefined;
    if (count) {
      // An unquoted 1,234 in a comma-separated file spills past the last heading.
      const written = count === lastHeaded ? cells.slice(count.index).filter(isNumeric).join(',') : '';
      frequency = parseCount(written) ?? parseCount(cells[count.index] ?? '');
      if (frequency === undefined) {
        return collector.setAside(text === word.heading ? 'heading' : 'no-count', cells.join(' '), number);
      }
      if (frequency === sum && TOTAL.test(text))
        return collector.setAside('heading', cells.join(' '), number);
      sum += frequency;
    }
    collector.entry(text, frequency, number);
    if (lemma) collector.keys.lemma(text, cells[lemma.index] ?? '');
    if (morphs) collector.keys.morphemes(text, morphsIn(text, [{ form: cells[morphs.index] ?? '' }]));
  };
}

/** Reads the rows of any table, holding back the first until its layout is clear. */
export function rowReader(reading: Reading): RowReader {
  const held: [cells: string[], number: number][] = [];
  let read: RowReader['row'] | undefined;

  function start() {
    const layout = tableLayout(
      reading.name,
      held.map(([cells]) => cells),
      reading.options,
    );
    offerChoices(layout, reading);
    read = bodyReader(layout, reading);
    for (const [cells, number] of held.slice(0, layout.skip))
      reading.collector.setAside('heading', cells.join(' '), number);
    for (const [cells, number] of held.slice(layout.skip)) read(cells, number);
  }

  return {
    row(written, number) {
      const cells = written.map((cell) => cell.trim());
      if (!cells.some(Boolean)) return;
      if (read) read(cells, number);
      else if (held.push([cells, number]) === HEAD_ROWS) start();
    },
    end() {
      if (!read && held.length > 0) start();
    },
  };
}
