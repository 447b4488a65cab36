import { version } from '../../../package.json';
import { countDecisions } from '../../corpus/decisions.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import { ended, textBlob, type TextFile, zipBlob } from '../../formats/exports/archive.ts';
import { burmeisterLines } from '../../formats/exports/burmeister.ts';
import { EXCEL_ROWS, formsCsv, paradigmsCsv, type Separator } from '../../formats/exports/csv.ts';
import { fileNamePart } from '../../formats/exports/file-name.ts';
import { latexLines } from '../../formats/exports/latex.ts';
import { morfessorLines } from '../../formats/exports/morfessor.ts';
import { provenanceLines } from '../../formats/exports/provenance.ts';
import { toolboxLines } from '../../formats/exports/toolbox.ts';
import { methodNamed } from '../../methods/methods.ts';
import { completeSettings } from '../../methods/parameters.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import { Refusal } from '../../support/refusal.ts';
import { formatCount } from '../../support/text.ts';
import { lexiconOf } from '../exports/lexicon.ts';
import { paradigmTables } from '../exports/paradigm-tables.ts';
import { segmentedDocuments } from '../exports/segmented-documents.ts';
import { stemContext } from '../exports/stem-context.ts';
import { segmentationLines } from '../exports/listings.ts';
import { latticeFacing, type Session } from '../run/session.ts';
import type { RunRequest } from '../run/workspace.ts';

export interface ExportOptions {
  side: Direction;
  separator: Separator;
}

export interface Export {
  name: string;
  content: Blob;
  /** What the file leaves out, or what may go wrong in opening it. */
  notice?: string;
}

/** What a plot shows, where that is not the newest run. Such runs are made without the user's decisions. */
export interface Plotted {
  runs: RunRequest[];
  /** The metric and the key, in words. */
  against?: string;
}

/** How files are named, and the lines that say what made them. */
export function origin({ workspace, run }: Session, plotted?: Plotted): { name: string; about: string[] } {
  if (!run.method) throw new Refusal('There is no result to export yet.');
  const { name: corpus, words, orthography } = workspace.corpus;
  const requests = plotted?.runs ?? [{ method: run.method.name, settings: run.settings }];
  const runs = requests.map(({ method, settings }) => ({
    method,
    settings: completeSettings(methodNamed(method), settings),
  }));
  const decisions = plotted ? 0 : countDecisions(run.decisions);
  const about = provenanceLines({ version, corpus, types: words.length, orthography, runs, decisions });
  return {
    name: `${fileNamePart(corpus)}-${runs.length === 1 ? runs[0].method : 'methods'}`,
    about: plotted?.against ? [...about, `Scored by: ${plotted.against}`] : about,
  };
}

async function oneFile(session: Session, ending: string, write: (about: string[]) => Iterable<string>) {
  const { name, about } = origin(session);
  const type = ending.endsWith('.csv') ? 'text/csv' : 'text/plain';
  return { name: `${name}-${ending}`, content: await textBlob(write(about), type, session.task) };
}

/** For formats with no place for a comment: the settings are a file of their own. */
async function archive(session: Session, ending: string, files: TextFile[], notice?: string) {
  const { name, about } = origin(session);
  const settings = { name: 'settings.txt', pieces: ended(notice ? [...about, notice] : about) };
  return {
    name: `${name}-${ending}.zip`,
    content: await zipBlob([...files, settings], session.task),
    notice,
  };
}

async function someParadigms(session: Session) {
  const tables = await paradigmTables(session);
  if (tables.length === 0) throw new Refusal('With these settings there are no paradigms to export.');
  return tables;
}

export async function paradigms(session: Session, { separator }: ExportOptions): Promise<Export> {
  const tables = await someParadigms(session);
  return oneFile(session, 'paradigms.csv', (about) => paradigmsCsv(tables, about, separator));
}

export async function forms(session: Session, { separator }: ExportOptions): Promise<Export> {
  const tables = await someParadigms(session);
  const rows = tables.reduce((sum, { stems, affixes }) => sum + stems.length * affixes.length, 1);
  const notice = `The file has ${formatCount(rows)} rows, and Excel shows only the first ${formatCount(EXCEL_ROWS)}.`;
  const file = await oneFile(session, 'forms.csv', (about) => formsCsv(tables, about, separator));
  return rows > EXCEL_ROWS ? { ...file, notice } : file;
}

export async function latex(session: Session): Promise<Export> {
  const tables = await someParadigms(session);
  return oneFile(session, 'paradigms.tex', (about) => ended(latexLines(tables, about)));
}

export async function morphoChallenge(session: Session): Promise<Export> {
  const lines = await segmentationLines(session.workspace, session.run.model, session.task);
  return archive(session, 'morpho-challenge', [{ name: 'segmentations.txt', pieces: ended(lines) }]);
}

export async function morfessor(session: Session): Promise<Export> {
  const { words, counts, counted } = session.workspace.corpus;
  const analysesOf = await session.run.model.analyseAll(session.task);
  function* segmented() {
    for (const [id, word] of words.entries())
      yield { count: counted ? counts[id] : 1, morphs: morphsOf(word, analysesOf(id)[0]) };
  }
  return oneFile(session, 'segmentations.segm', (about) => ended(morfessorLines(segmented(), about)));
}

export async function text(session: Session): Promise<Export> {
  const notice = session.workspace.corpus.linesCapped
    ? 'The corpus had more running text than is kept, so the segmented text stops short of its end.'
    : undefined;
  return archive(session, 'text', await segmentedDocuments(session), notice);
}

export async function toolbox(session: Session): Promise<Export> {
  const entries = await lexiconOf(session, await paradigmTables(session));
  return oneFile(session, 'lexicon.sfm', (about) => ended(toolboxLines(entries, about), '\r\n'));
}

export async function burmeister(session: Session, { side }: ExportOptions): Promise<Export> {
  const { context, notice } = stemContext(await latticeFacing(session, side));
  if (context.objects.length === 0)
    throw new Refusal('With these settings the table has no stems to export.');
  return archive(
    session,
    'context',
    [{ name: 'context.cxt', pieces: ended(burmeisterLines(context)) }],
    notice,
  );
}
