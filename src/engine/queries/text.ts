import { passageAnalyser, type PassageRow } from '../browse/passage-rows.ts';
import { passagesOf } from '../browse/passages.ts';
import { type Page, pageOf, type Range, type Session } from '../run/session.ts';

export function outline({ workspace: { corpus } }: Session, most: number) {
  const { passages, firsts } = passagesOf(corpus);
  const documents = corpus.documents.flatMap(({ name, lines }, at) =>
    lines.length > 0 ? { name, passage: firsts[at] } : [],
  );
  return { passages: passages.length, documents: documents.length > most ? [] : documents };
}

/** The running text as interlinear lines. */
export async function page(session: Session, range: Range): Promise<Page<PassageRow>> {
  return pageOf(passagesOf(session.workspace.corpus).passages, range, await passageAnalyser(session));
}
