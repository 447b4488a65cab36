import type { LineAnnotation } from '../../corpus/annotation.ts';
import type { Session } from '../run/session.ts';
import { interlinearOf, type TokenAnalysis } from './interlinear.ts';
import { type Passage, passageWordFinder } from './passages.ts';

export interface Token extends TokenAnalysis {
  /** As written. */
  text: string;
  /** As the corpus spells it. */
  word: string;
}

/** Of a long line, the first passage has the reference, speaker and time, and the last the translations and notes. */
export interface PassageRow extends Omit<LineAnnotation, 'words' | 'tokenised'> {
  /** The name of the document that starts here. */
  heading?: string;
  /** From 1; undefined where a long line goes on. */
  line?: number;
  /** Words, and everything between them. */
  parts: (Token | string)[];
}

/** Gives any passage its interlinear lines. */
export async function passageAnalyser(session: Session): Promise<(passage: Passage) => PassageRow> {
  const { corpus } = session.workspace;
  const wordsIn = passageWordFinder(corpus);
  const interlinear = await interlinearOf(session);
  return (passage) => {
    const { document, line, start, text } = passage;
    const { name, lines, annotations } = corpus.documents[document];
    const { reference, speaker, time, translations, notes } = annotations?.[line] ?? {};
    const parts: PassageRow['parts'] = [];
    let done = 0;
    for (const { word, source, start, end } of wordsIn(passage)) {
      parts.push(text.slice(done, start), {
        text: text.slice(start, end),
        word,
        ...interlinear.token(word, source),
      });
      done = end;
    }
    return {
      ...(start === 0 && {
        heading: line === 0 ? name : undefined,
        line: line + 1,
        reference,
        speaker,
        time,
      }),
      ...(start + text.length === lines[line].length && { translations, notes }),
      parts: [...parts, text.slice(done)],
    };
  };
}
