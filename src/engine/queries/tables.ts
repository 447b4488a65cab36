import { glossOf, NO_DECISIONS } from '../../corpus/decisions.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import { csvLines } from '../../formats/exports/csv.ts';
import { formatAffix, formatAffixes } from '../../lattice/notation.ts';
import type { Paradigm } from '../../methods/model.ts';
import { increment, onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { type Ending, type EndingGroup, groupBySlots } from '../browse/endings.ts';
import { type Cell, forms, type FormTable } from '../browse/forms.ts';
import { glosserOf } from '../browse/morphemes.ts';
import { paradigmForms } from '../browse/paradigm-forms.ts';
import { stemFor } from '../browse/paradigm-search.ts';
import { rankGaps } from '../browse/rank-gaps.ts';
import { columnsOf, isGap } from '../decisions/cells.ts';
import { findParadigm } from '../decisions/find-paradigm.ts';
import { grammarOf } from '../run/grammar.ts';
import { lastAnswer, type Range, type Session } from '../run/session.ts';
import { type AffixSet, paradigmKey } from '../run/summaries.ts';

export interface TableFilter extends AffixSet {
  /** Part of a stem, or a whole word. */
  text: string;
  /** `fullest` has only stems with gaps, those with the fewest first. */
  order: 'frequency' | 'fullest';
}

export interface WorkTable extends FormTable {
  /** For each column, its variants, commonest first. */
  endings: Ending[][];
  /** For each column, the glosses of its morphs, as in `PST-1SG`, where they all have one. */
  glosses: (string | undefined)[];
  /** For each column, how many stems have that form. */
  attested: number[];
  groups: EndingGroup[];
  stemCount: number;
  /** How many stems pass the filter. */
  total: number;
}

async function tally(session: Session, paradigm: Paradigm) {
  const { endingOf, rowOf } = paradigmForms(session, await grammarOf(session), paradigm);
  const stems = paradigm.stems();
  const columns = columnsOf(paradigm);
  /** For each stem, the columns in which the corpus has its form. */
  const filled: number[][] = [];
  const attested = columns.map(() => 0);
  const takers = new Map<string, number>();
  const count = (from: number, to: number) => {
    for (const { cells } of forms(session, { shape: paradigm, columns, stems: stems.slice(from, to) }).rows) {
      const own = [...cells.keys()].filter((at) => !isGap(cells[at]));
      for (const at of own) attested[at]++;
      for (const { affix, count } of cells.flat()) if (count !== 0) increment(takers, affix);
      filled.push(own);
    }
  };
  await inBatches(session.task, 'Counting forms', stems.length, count, 8);
  const endings: Ending[][] = [];
  const analyse = (at: number) =>
    endings.push(
      columns[at]
        .toSorted((a, b) => (takers.get(b) ?? 0) - (takers.get(a) ?? 0))
        .map((affix) => ({ affix, morphs: endingOf(affix).map(({ form }) => form) })),
    );
  await inBatches(session.task, 'Analysing endings', columns.length, analyse, 1);
  const groups = groupBySlots(
    endings.map(([{ affix }]) => endingOf(affix)),
    attested,
  );
  return {
    ...{ paradigm, stems, columns, filled, endingOf, rowOf },
    summary: { endings, attested, groups, stemCount: stems.length },
    ranked: onceDone((task: Task) => rankGaps(filled, columns.length, task)),
  };
}

type Tally = Awaited<ReturnType<typeof tally>>;

const tallies = lastAnswer<Tally | undefined>();

const tallyOf = (session: Session, set: AffixSet) =>
  tallies(session.run, [paradigmKey(set)], async () => {
    const [paradigm] = (await findParadigm(session, set)) ?? [];
    return paradigm && tally(session, paradigm);
  });

function stemTest({ workspace }: Session, { paradigm }: Tally, text: string): (stem: string) => boolean {
  const part = normaliseWord(text.trim(), workspace.corpus.orthography);
  const ofWord = part === '' ? undefined : stemFor(paradigm, part);
  return (stem) => stem.includes(part) || stem === ofWord;
}

/** Undefined where no paradigm has just these affixes. */
export async function page(
  session: Session,
  { from, to, text, order, ...set }: TableFilter & Range,
): Promise<WorkTable | undefined> {
  const whole = await tallyOf(session, set);
  if (!whole) return undefined;
  const { stems, columns, filled, summary } = whole;
  const fits = stemTest(session, whole, text);
  const found = [...stems.keys()].filter(
    (row) => fits(stems[row]) && (order === 'frequency' || filled[row].length < columns.length),
  );
  if (order === 'fullest') found.sort((a, b) => filled[b].length - filled[a].length);
  const rows = found.slice(from, to).map((row) => {
    const cellAt = whole.rowOf(stems[row]);
    return { stem: stems[row], cells: columns.map((_, column) => cellAt(column)) };
  });
  const glosser = glosserOf(session.run, await grammarOf(session));
  const glosses = summary.endings.map(([{ affix }]) => {
    const own = whole.endingOf(affix).map(({ morpheme }) => (morpheme < 0 ? undefined : glosser?.(morpheme)));
    return own.length > 0 && own.every(Boolean) ? own.join('-') : undefined;
  });
  return { ...summary, glosses, columns, rows, total: found.length };
}

export interface Gap {
  stem: string;
  form: Cell[number];
  /** The stem's form that best predicts it, with how many stems have that ending, and how many have both. */
  reason?: { form: Cell[number]; ending: Ending; stems: number; withBoth: number };
}

async function listGaps(session: Session, filter: AffixSet & { text: string }, most: number): Promise<Gap[]> {
  const whole = await tallyOf(session, filter);
  if (!whole) return [];
  const { task } = session;
  const ranked = await whole.ranked(task);
  const fits = stemTest(session, whole, filter.text);
  const rows = new Map<string, (column: number) => Cell>();
  const found = new Map<string, Gap>();
  const doubtful = new Map<string, Gap>();
  for (let rank = 0; rank < ranked.length && found.size < most; rank++) {
    if (task.due()) await task.pause('Spelling gaps', rank / ranked.length);
    const { row, column, predictor, withPredictor, withBoth } = ranked.at(rank);
    const stem = whole.stems[row];
    if (!fits(stem)) continue;
    const cellAt = rows.get(stem) ?? whole.rowOf(stem);
    rows.set(stem, cellAt);
    const cell = cellAt(column);
    const form = cell.at(0);
    if (!form || !isGap(cell) || found.has(form.word) || doubtful.has(form.word)) continue;
    const reasonFrom = (at: number) => {
      const [known] = cellAt(at);
      const variants = whole.summary.endings[at];
      const ending = variants.find(({ affix }) => affix === known.affix) ?? variants[0];
      return { form: known, ending, stems: withPredictor, withBoth };
    };
    (form.isDoubtful ? doubtful : found).set(form.word, {
      stem,
      form,
      reason: predictor === undefined ? undefined : reasonFrom(predictor),
    });
  }
  return [...found.values(), ...doubtful.values()].slice(0, most);
}

/** The forms that the table predicts and the corpus lacks, the most expected first, and those of doubtful spelling last. */
export async function gaps(
  session: Session,
  { most, ...filter }: AffixSet & { text: string; most: number },
): Promise<{ gaps: Gap[]; hasMore: boolean }> {
  const found = await listGaps(session, filter, most + 1);
  return { gaps: found.slice(0, most), hasMore: found.length > most };
}

/** The first `most` gaps, or all of them, each with an attested form as a prompt. */
export async function gapsFile(
  session: Session,
  { most = Infinity, ...filter }: AffixSet & { text: string; most?: number },
): Promise<Blob> {
  const { affixes, direction } = filter;
  const { workspace, run } = session;
  const rows = (await listGaps(session, filter, most)).map(({ stem, form: { word, affix }, reason }) => {
    const gloss = glossOf(run.decisions ?? NO_DECISIONS, affix, direction);
    return [word, stem, formatAffix(affix), gloss, reason?.form.word];
  });
  const headings = ['Predicted form', 'Stem', 'Affix', 'Gloss', 'Attested form', 'Elicited form'];
  const about = [`Gaps in ${formatAffixes(affixes)}`, `Corpus: ${workspace.corpus.name}`];
  return new Blob([...csvLines(headings, rows, about, ',')], { type: 'text/csv' });
}
