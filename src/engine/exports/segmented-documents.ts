import type { CorpusDocument } from '../../corpus/corpus.ts';
import { lineWordFinder } from '../../corpus/line-words.ts';
import type { FoundWord } from '../../corpus/tokenise.ts';
import { ended, type TextFile } from '../../formats/exports/archive.ts';
import { fileNamePart } from '../../formats/exports/file-name.ts';
import { segmentedLine } from '../../formats/exports/segmented-text.ts';
import { Refusal } from '../../support/refusal.ts';
import { cutsAsWritten } from '../browse/passages.ts';
import type { Session } from '../run/session.ts';

/** A file for each document, numbered so that two of one name stay apart. */
export async function segmentedDocuments({ workspace, run, task }: Session): Promise<TextFile[]> {
  const { orthography } = workspace.corpus;
  const documents = workspace.corpus.documents.filter(({ lines }) => lines.length > 0);
  if (documents.length === 0) throw new Refusal('This corpus is a word list: it has no running text.');
  const { idOf, spell } = workspace.vocabulary();
  const analysesOf = await run.model.analyseAll(task);
  const wordsIn = lineWordFinder(orthography);

  function cutsIn(token: string, found: FoundWord) {
    const id = idOf(spell(found.word));
    const [cuts] = id < 0 ? run.model.analyse(found.word) : analysesOf(id);
    return cutsAsWritten(token, found, cuts, workspace.corpus);
  }
  function* segmented({ lines, annotations }: CorpusDocument) {
    for (const [at, line] of lines.entries())
      yield segmentedLine(line, wordsIn(line, annotations?.[at]), cutsIn);
  }
  const digits = String(documents.length).length;
  return documents.map((document, at) => ({
    name: `${String(at + 1).padStart(digits, '0')}-${fileNamePart(document.name)}.txt`,
    pieces: ended(segmented(document)),
  }));
}
