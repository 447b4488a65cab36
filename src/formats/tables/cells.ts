import { isNumeric, parseCount } from '../counts.ts';
import { alignedTokens } from '../interlinear/align.ts';
import { morphsIn } from '../interlinear/morphs.ts';
import { keepAnalysed } from '../interlinear/sentence.ts';
import type { Reading } from '../reader.ts';
import { mostly } from '../sample.ts';
import type { Role } from './headings.ts';
import type { TableLayout } from './layout.ts';

export type RowHandler = (cells: string[], number: number) => void;

const TOTAL = /^(?:grand |sub)?(?:total|totaal|totale|sum|summe|suma|gesamt|итого|toplam):?$/i;

/** Reads a row's cell by the role of its column. */
function cellReader({ columns, word }: TableLayout): (cells: string[], role: Role) => string | undefined {
  // CLDF's "Segments" are sounds.
  const isSounds = (cell: string) =>
    mostly(cell.split(' '), (part) => part.replace(/[\p{M}\p{Lm}]/gu, '').length === 1);
  const usable = columns.filter(
    (column) => column !== word && !(column.role === 'morphs' && mostly(column.cells, isSounds)),
  );
  const places = new Map(usable.toReversed().map(({ role, index }) => [role, index]));
  return (cells, role) => cells[places.get(role) ?? -1] || undefined;
}

/** For a column of words, which are never split. */
export function entryReader(layout: TableLayout, { collector }: Reading): RowHandler {
  const { columns, word, count } = layout;
  const cell = cellReader(layout);
  const lastHeaded = columns.findLast(({ heading }) => heading);
  let sum = 0;
  return (cells, number) => {
    const text = cells[word.index];
    let frequency: number | undefined;
    if (count) {
      const written = cells[count.index] ?? '';
      // An unquoted 1,234 in a comma-separated file spills past the last heading.
      const spilt = count === lastHeaded ? cells.slice(count.index).filter(isNumeric).join(',') : '';
      frequency = parseCount(spilt) ?? parseCount(written);
      const isHeading =
        frequency === undefined
          ? text === word.heading && written === count.heading
          : frequency === sum && TOTAL.test(text);
      if (isHeading) return collector.setAside('heading', cells.join(' '), number);
      if (frequency === undefined && isNumeric(written))
        return collector.setAside('no-count', cells.join(' '), number);
      sum += frequency ?? 0;
    }
    if (count && frequency === undefined) collector.uncounted(text, number);
    else collector.entry(text, frequency, number);
    const [lemma, form] = [cell(cells, 'lemma'), cell(cells, 'morphs')];
    if (lemma) collector.keys.lemma(text, lemma);
    if (form) collector.keys.morphemes(text, morphsIn(text, [{ form }]));
  };
}

/** For a column of sentences, such as CLDF's examples. */
export function sentenceReader(layout: TableLayout, { collector }: Reading): RowHandler {
  const cell = cellReader(layout);
  let lastText: string | undefined;
  return (cells, number) => {
    const [title, translation, morphs] = [
      cell(cells, 'text-id'),
      cell(cells, 'translation'),
      cell(cells, 'morphs'),
    ];
    if (title && title !== lastText) collector.startDocument((lastText = title));
    const text = cells[layout.word.index].replace(/\s+/g, ' ');
    if (!collector.tokens(text, number)) return;
    // CLDF divides the words with tabs, which many tables write as \t.
    const items = (line?: string) => line?.replaceAll('\\t', '\t').replace(/\t/g, ' ');
    const tokens = morphs
      ? alignedTokens(text, { morphs: items(morphs), gloss: items(cell(cells, 'gloss')) })
      : [];
    keepAnalysed(collector, text, tokens ?? [], {
      reference: cell(cells, 'id'),
      speaker: cell(cells, 'speaker'),
      translations: translation ? [{ text: translation }] : undefined,
    });
  };
}
