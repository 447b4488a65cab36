import type { Direction } from '../../corpus/vocabulary.ts';
import { ended, numberedFiles, textBlob, type TextFile, zipBlob } from '../../formats/exports/archive.ts';
import { burmeisterLines } from '../../formats/exports/burmeister.ts';
import { EXCEL_ROWS, formsCsv, paradigmsCsv, type Separator } from '../../formats/exports/csv.ts';
import { hasTimes } from '../../formats/exports/interlinear/eaf.ts';
import { INTERLINEAR_WRITERS, type InterlinearFormat } from '../../formats/exports/interlinear/formats.ts';
import type { Languages } from '../../formats/exports/interlinear/texts.ts';
import { latexLines } from '../../formats/exports/latex.ts';
import { liftLines } from '../../formats/exports/lift.ts';
import { morfessorLines } from '../../formats/exports/morfessor.ts';
import { sketchPageLines } from '../../formats/exports/paper/sketch-page.ts';
import { toolboxLines } from '../../formats/exports/toolbox.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import { Refusal } from '../../support/refusal.ts';
import { formatCount } from '../../support/text.ts';
import { interlinearTexts } from '../exports/interlinear-texts.ts';
import { languagesOf } from '../exports/languages.ts';
import { lexiconOf } from '../exports/lexicon.ts';
import { origin, type Plotted } from '../exports/origin.ts';
import { paradigmTables } from '../exports/paradigm-tables.ts';
import { segmentedDocuments } from '../exports/segmented-documents.ts';
import { stemContext } from '../exports/stem-context.ts';
import { segmentationLines } from '../exports/listings.ts';
import { latticeFacing, type Session } from '../run/session.ts';
import { sketchPage } from './sketch-page.ts';

export { origin, type Plotted };

export interface ExportOptions extends Partial<Languages> {
  side: Direction;
  separator: Separator;
  /** For a lexicon. */
  withGuesses?: boolean;
}

export interface Export {
  name: string;
  content: Blob;
  /** What the file leaves out, or what may go wrong in opening it. */
  notice?: string;
}

async function oneFile(session: Session, ending: string, write: (about: string[]) => Iterable<string>) {
  const { name, about } = origin(session);
  const type = `text/${/csv$|html$/.exec(ending)?.[0] ?? 'plain'}`;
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

async function interlinear(session: Session, format: InterlinearFormat, options: ExportOptions) {
  const { file, notices } = await interlinearTexts(session, format, options);
  const { extension, lines } = INTERLINEAR_WRITERS[format];
  const notice = notices.join(' ') || undefined;
  // An ELAN file has one timeline, so texts with times of their own are a file each.
  if (format === 'eaf' && file.texts.length > 1 && file.texts.some(hasTimes)) {
    const files = numberedFiles(file.texts, extension, (one) => ended(lines({ ...file, texts: [one] })));
    return archive(session, 'texts', files, notice);
  }
  const ending = format === 'toolbox' ? '\r\n' : '\n';
  return { ...(await oneFile(session, `texts.${extension}`, () => ended(lines(file), ending))), notice };
}

export const flextext = (session: Session, options: ExportOptions): Promise<Export> =>
  interlinear(session, 'flextext', options);

export const toolboxText = (session: Session, options: ExportOptions): Promise<Export> =>
  interlinear(session, 'toolbox', options);

export const eaf = (session: Session, options: ExportOptions): Promise<Export> =>
  interlinear(session, 'eaf', options);

/** The tags that files get unless the user gives others. */
export const languages = ({ workspace }: Session): Languages => languagesOf(workspace.corpus);

async function someEntries(session: Session, { withGuesses }: ExportOptions) {
  const entries = await lexiconOf(session, withGuesses);
  if (entries.length > 0) return entries;
  throw new Refusal(
    'The lexicon is empty: it holds only what you have supplied, checked or glossed. To export the rest, tick “Include guesses”.',
  );
}

export async function toolbox(session: Session, options: ExportOptions): Promise<Export> {
  const entries = await someEntries(session, options);
  return oneFile(session, 'lexicon.sfm', (about) => ended(toolboxLines(entries, about), '\r\n'));
}

export async function lift(session: Session, options: ExportOptions): Promise<Export> {
  const tags = languagesOf(session.workspace.corpus, options);
  const entries = await someEntries(session, options);
  return oneFile(session, 'lexicon.lift', (about) => ended(liftLines(entries, tags, about)));
}

export async function sketch(session: Session): Promise<Export> {
  const page = await sketchPage(session);
  return oneFile(session, 'sketch.html', (about) => ended(sketchPageLines(page, about)));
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
