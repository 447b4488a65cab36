import { glossOf, NO_DECISIONS } from '../../corpus/decisions.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import { csvLines } from '../../formats/exports/csv.ts';
import { formatAffix, formatAffixes } from '../../lattice/notation.ts';
import type { Paradigm } from '../../methods/model.ts';
import { inBatches } from '../../support/task.ts';
import { byCount, columnsOf, isGap } from '../decisions/cells.ts';
import { findParadigm } from '../decisions/find-paradigm.ts';
import { lastAnswer, type Range, type Session } from '../run/session.ts';
import { type AffixSet, paradigmKey } from '../run/summaries.ts';
import { forms, type FormTable } from '../browse/forms.ts';

export interface TableFilter extends AffixSet {
  /** Part of a stem. */
  text: string;
  /** `fullest` has only stems with gaps, those with the fewest first: the safest forms to ask for. */
  order: 'frequency' | 'fullest';
}

export interface WorkTable extends FormTable {
  /** How many stems pass the filter. */
  total: number;
  /** In the whole table, for each column: the stems that have that form. */
  attested: number[];
  stemCount: number;
}

const tallies = lastAnswer<
  { rows: { stem: string; gaps: number }[]; attested: number[]; paradigm: Paradigm } | undefined
>();

function tally(session: Session, set: AffixSet) {
  return tallies(session.run, [paradigmKey(set)], async () => {
    const [paradigm] = (await findParadigm(session, set)) ?? [];
    if (!paradigm) return undefined;
    const stems = paradigm.stems();
    const columns = columnsOf(paradigm);
    const rows: { stem: string; gaps: number }[] = [];
    const attested = columns.map(() => 0);
    const count = (from: number, to: number) => {
      for (const { stem, cells } of forms(session, { shape: paradigm, columns, stems: stems.slice(from, to) })
        .rows) {
        rows.push({ stem, gaps: cells.filter(isGap).length });
        cells.forEach((cell, at) => (attested[at] += Number(!isGap(cell))));
      }
    };
    await inBatches(session.task, 'Counting forms', stems.length, count, 32);
    return { rows, attested, paradigm };
  });
}

async function filtered(session: Session, { text, order, ...set }: TableFilter) {
  const whole = await tally(session, set);
  const part = normaliseWord(text, session.workspace.corpus.orthography);
  const rows =
    whole?.rows.filter(({ stem, gaps }) => stem.includes(part) && (order === 'frequency' || gaps > 0)) ?? [];
  if (order === 'fullest') rows.sort((a, b) => a.gaps - b.gaps);
  return { whole, stems: rows.map(({ stem }) => stem) };
}

export async function page(
  session: Session,
  { from, to, ...filter }: TableFilter & Range,
): Promise<WorkTable | undefined> {
  const { whole, stems } = await filtered(session, filter);
  if (!whole) return undefined;
  const { attested, paradigm, rows } = whole;
  const table = forms(session, { shape: paradigm, stems: stems.slice(from, to) });
  return { ...table, attested, total: stems.length, stemCount: rows.length };
}

/** The forms that the table predicts and the corpus lacks, each with the stem's commonest form as a prompt. */
export async function gapsFile(session: Session, filter: TableFilter): Promise<Blob> {
  const { affixes, direction } = filter;
  const { workspace, run, task } = session;
  const { whole, stems } = await filtered(session, filter);
  const shape = whole?.paradigm ?? filter;
  const rows: (string | undefined)[][] = [];
  const collect = (from: number, to: number) => {
    for (const { stem, cells } of forms(session, { shape, stems: stems.slice(from, to) }).rows) {
      const [prompt] = cells.flat().sort(byCount);
      for (const { word, affix } of cells.filter(isGap).flat()) {
        const gloss = glossOf(run.decisions ?? NO_DECISIONS, affix, direction);
        rows.push([word, stem, formatAffix(affix), gloss, prompt.count === 0 ? undefined : prompt.word]);
      }
    }
  };
  await inBatches(task, 'Finding gaps', stems.length, collect, 32);
  const headings = ['Predicted form', 'Stem', 'Affix', 'Gloss', 'Attested form', 'Elicited form'];
  const about = [`Gaps in ${formatAffixes(affixes)}`, `Corpus: ${workspace.corpus.name}`];
  return new Blob([...csvLines(headings, rows, about, ',')], { type: 'text/csv' });
}
