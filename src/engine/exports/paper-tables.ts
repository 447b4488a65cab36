import type { Direction } from '../../corpus/vocabulary.ts';
import { withSigns } from '../../formats/exports/morph-signs.ts';
import { type Run, VARIES } from '../../formats/exports/paper/runs.ts';
import type { PaperTable } from '../../formats/exports/paper/table.ts';
import type { Ending } from '../browse/endings.ts';
import type { Cell, FormTable } from '../browse/forms.ts';
import type { MorphemeLabel } from '../browse/morphemes.ts';
import type { StemTable, TableCell } from '../browse/stem-table.ts';

/** As many variants as a heading on screen has. */
const FORMS_SHOWN = 4;
const [PREDICTED, LONGER, NO_FORM] = ['?', '(', '–'];

const KEY = new Map([
  [PREDICTED, ' A form marked ? is predicted, and not in the corpus.'],
  [LONGER, ' A form in brackets has other affixes too.'],
]);

export const segmented = (morphs: readonly { form: string }[]): Run => ({
  form: morphs.map(({ form }) => form).join('-'),
});

export const listOf = (items: Run[][], separator = ', '): Run[] =>
  items.flatMap((runs, at) => (at === 0 ? runs : [separator, ...runs]));

const glossed = (runs: Run[], gloss?: string): Run[] => (gloss ? [...runs, ' ', { gloss }] : runs);

/** `-lar ~ -ler PL`, or for a stem `ev ‘house’`. */
export function morphemeRuns({ forms, role, gloss }: MorphemeLabel): Run[] {
  const variants = forms.slice(0, FORMS_SHOWN).map((form) => [{ form: withSigns(form, { role }) }]);
  const runs = listOf(forms.length > FORMS_SHOWN ? [...variants, ['…']] : variants, VARIES);
  return glossed(runs, gloss && role === 'stem' ? `‘${gloss}’` : gloss);
}

/** The caption explains the marks that the table has. */
function withKey({ caption, head, rows }: PaperTable): PaperTable {
  const marks = new Set(rows.flat(2));
  return {
    head,
    rows,
    caption: [...caption, ...[...KEY].flatMap(([mark, key]) => (marks.has(mark) ? key : []))],
  };
}

function stemCell({ words, longer, predicted }: TableCell): Run[] {
  if (words.length > 0) return listOf(words.map(({ morphs }) => [segmented(morphs)]));
  if (predicted) return [PREDICTED, segmented(predicted)];
  return longer.length > 0 ? [LONGER, segmented(longer[0].morphs), ')'] : [NO_FORM];
}

/** The Sketch's table of one stem. */
export function paperStemTable({ stem, rows, columns, cells }: StemTable): PaperTable {
  const heading = (morpheme: MorphemeLabel | null) => (morpheme ? morphemeRuns(morpheme) : ['Ø']);
  return withKey({
    caption: ['Forms of ', ...morphemeRuns(stem), '.'],
    head: [
      [],
      ...columns.headings.map((each) => (columns.position === undefined ? ['Form'] : heading(each))),
    ],
    rows: rows.headings.map((morpheme, row) => [heading(morpheme), ...cells[row].map(stemCell)]),
  });
}

function formCell(cell: Cell): Run[] {
  const forms = cell.map(({ word, count, morphs = [{ form: word }] }) =>
    count === 0 ? [PREDICTED, segmented(morphs)] : [segmented(morphs)],
  );
  return forms.length > 0 ? listOf(forms) : [NO_FORM];
}

interface ParadigmPage {
  /** The user's. */
  name?: string;
  direction: Direction;
  /** The columns in view. */
  shown: number[];
  glossOf(affix: string): string | undefined;
}

/** A page of a paradigm's table: stems down, endings across. */
export function paperParadigmTable(
  { columns, endings, glosses, rows }: FormTable & { endings: Ending[][]; glosses: (string | undefined)[] },
  { name, direction, shown, glossOf }: ParadigmPage,
): PaperTable {
  const ending = ({ morphs }: Ending): Run[] =>
    morphs.length > 0 ? [{ form: withSigns(morphs.join('-'), { role: direction }) }] : ['Ø'];
  const heading = (at: number) =>
    glossed(listOf(endings[at].map(ending), VARIES), columns[at].map(glossOf).find(Boolean) ?? glosses[at]);
  return withKey({
    caption: [`${name || 'Forms by stem and affix'}.`],
    head: [['Stem'], ...shown.map(heading)],
    rows: rows.map(({ stem, cells }) => [[{ form: stem }], ...shown.map((at) => formCell(cells[at]))]),
  });
}
