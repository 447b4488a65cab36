import type { Corpus } from '../../corpus/corpus.ts';
import * as edits from '../../corpus/edit-corpus.ts';
import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { orthographyFrom, type ReadOptions } from '../../formats/read-options.ts';
import { type Page, pageOf, type Range, type Session } from '../run/session.ts';

// An edit changes nothing here. It gives the new corpus as JSON, for the page to open.

const EXAMPLES = 6;

const jsonOf = (corpus: Corpus) => new Blob([JSON.stringify(corpus)]);

export interface TextRow {
  index: number;
  name: string;
  types: number;
  lines: number;
  /** How many lines have analyses of their own. */
  analysed: number;
}

export function texts({ workspace: { corpus } }: Session, range: Range): Page<TextRow> {
  const all = corpus.documents.length > 0 ? corpus.documents : edits.textsOf(corpus);
  return pageOf([...all.keys()], range, (index) => {
    const { name, words, lines, annotations = [] } = all[index];
    const analysed = annotations.filter((line) =>
      line?.words?.some(({ morphs, guessed }) => morphs?.length && !guessed),
    );
    return { index, name, types: words.length, lines: lines.length, analysed: analysed.length };
  });
}

export const add = async ({ workspace, task }: Session, json: Blob): Promise<Blob> =>
  jsonOf(await edits.addTexts(workspace.corpus, JSON.parse(await json.text()) as Corpus, task));

export const remove = ({ workspace }: Session, index: number): Blob =>
  jsonOf(edits.removeText(workspace.corpus, index));

export const rename = ({ workspace }: Session, { index, name }: Pick<TextRow, 'index' | 'name'>): Blob =>
  jsonOf(edits.renameText(workspace.corpus, index, name));

const respelt = ({ workspace: { corpus }, task }: Session, options: ReadOptions) =>
  edits.changeOrthography(corpus, { ...orthographyFrom(options), rules: corpus.orthography.rules }, task);

export const respell = async (session: Session, options: ReadOptions): Promise<Blob> =>
  jsonOf(await respelt(session, options));

/** What another orthography would do to the words. */
export async function respelling(session: Session, options: ReadOptions) {
  const { corpus } = session.workspace;
  const { words } = await respelt(session, options);
  const [before, after] = [new Set(corpus.words), new Set(words)];
  const some = (all: string[]) => ({ count: all.length, examples: all.slice(0, EXAMPLES) });
  const corrected = (session.run.decisions ?? NO_DECISIONS).words.map((morphs) => morphs.join(''));
  return {
    gained: some(words.filter((word) => !before.has(word))),
    lost: some(corpus.words.filter((word) => !after.has(word))),
    lostCorrected: corrected.filter((word) => before.has(word) && !after.has(word)).length,
    hasWordsWithoutLines: corpus.linesCapped || edits.textsOf(corpus).some(({ lines }) => lines.length === 0),
  };
}
