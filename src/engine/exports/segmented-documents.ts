import type { CorpusDocument } from '../../corpus/corpus.ts';
import { lineWordFinder } from '../../corpus/line-words.ts';
import type { FoundWord } from '../../corpus/tokenise.ts';
import { ended, numberedFiles, type TextFile } from '../../formats/exports/archive.ts';
import { segmentedLine } from '../../formats/exports/segmented-text.ts';
import { cutsAsWritten } from '../browse/passages.ts';
import type { Session } from '../run/session.ts';
import { runningTexts } from './interlinear-texts.ts';

export async function segmentedDocuments({ workspace, run, task }: Session): Promise<TextFile[]> {
  const { orthography } = workspace.corpus;
  const documents = runningTexts(workspace.corpus);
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
  return numberedFiles(documents, 'txt', (document) => ended(segmented(document)));
}
