import { normaliseWord, wordFinder } from '../../corpus/tokenise.ts';
import type { Role } from '../../grammar/role.ts';
import type { Cuts } from '../../methods/model.ts';
import { inBatches } from '../../support/task.ts';
import { glossed } from '../decisions/glosses.ts';
import { cutsAsWritten, passagesOf } from '../browse/passages.ts';
import { roleFinder } from '../run/grammar.ts';
import { lastAnswer, type Page, pageOf, type Range, type Session } from '../run/session.ts';

/** Characters on each side of a word in a concordance line. */
const CONTEXT = 70;

export interface Token {
  /** As written. */
  text: string;
  /** As the corpus spells it. */
  word: string;
  cuts: Cuts;
  roles: Role[];
  gloss?: string;
}

export interface PassageRow {
  /** The name of the document that starts here. */
  heading?: string;
  /** From 1; undefined where a long line goes on. */
  line?: number;
  /** Words, and everything between them. */
  parts: (Token | string)[];
}

export function outline({ workspace: { corpus } }: Session, most: number) {
  const { passages, firsts } = passagesOf(corpus);
  const documents = corpus.documents.flatMap(({ name, lines }, at) =>
    lines.length > 0 ? { name, passage: firsts[at] } : [],
  );
  return { passages: passages.length, documents: documents.length > most ? [] : documents };
}

/** The running text, with each word's first analysis. */
export async function page(session: Session, range: Range): Promise<Page<PassageRow>> {
  const morphsIn = await roleFinder(session);
  const { corpus } = session.workspace;
  const wordsIn = wordFinder(corpus.orthography);
  return pageOf(passagesOf(corpus).passages, range, ({ document, line, start, text }) => {
    const parts: PassageRow['parts'] = [];
    let done = 0;
    for (const found of wordsIn(text)) {
      const [word, token] = [found.word, text.slice(found.start, found.end)];
      const [cuts] = session.run.model.analyse(word);
      const morphs = morphsIn(word);
      parts.push(text.slice(done, found.start), {
        text: token,
        word,
        cuts: cutsAsWritten(token, found, cuts, corpus),
        roles: morphs.map(({ role }) => role),
        gloss: glossed(session, morphs),
      });
      done = found.end;
    }
    return {
      heading: line === 0 && start === 0 ? corpus.documents[document].name : undefined,
      line: start === 0 ? line + 1 : undefined,
      parts: [...parts, text.slice(done)],
    };
  });
}

export interface ConcordanceRow {
  passage: number;
  document: string;
  /** From 1. */
  line: number;
  before: string;
  token: string;
  after: string;
}

const occurrences = lastAnswer<{ passage: number; start: number; end: number }[]>();

function occurrencesOf({ workspace, task }: Session, typed: string) {
  const { corpus } = workspace;
  const { orthography } = corpus;
  const word = normaliseWord(typed, orthography);
  return occurrences(workspace, [word], async () => {
    const { passages } = passagesOf(corpus);
    const wordsIn = wordFinder(orthography);
    // Whether Σ lowers to σ or ς depends on what follows it, so the quick test ignores the difference.
    const loosely = (text: string) => normaliseWord(text, orthography).replaceAll('ς', 'σ');
    const sought = loosely(word);
    const found: { passage: number; start: number; end: number }[] = [];
    const search = (from: number, to: number) => {
      for (let passage = from; passage < to; passage++) {
        const { text } = passages[passage];
        if (!loosely(text).includes(sought)) continue;
        for (const { start, end, word: met } of wordsIn(text))
          if (met === word) found.push({ passage, start, end });
      }
    };
    await inBatches(task, 'Finding lines', passages.length, search, 32);
    return found;
  });
}

/** Every place at which a word stands in the kept text. */
export async function concordance(
  session: Session,
  { word, ...range }: Range & { word: string },
): Promise<Page<ConcordanceRow>> {
  const { corpus } = session.workspace;
  return pageOf(await occurrencesOf(session, word), range, ({ passage, start, end }) => {
    const { document, line, start: offset } = passagesOf(corpus).passages[passage];
    const { name, lines } = corpus.documents[document];
    const [whole, from, to] = [lines[line], offset + start, offset + end];
    const [before, after] = [whole.slice(Math.max(0, from - CONTEXT), from), whole.slice(to, to + CONTEXT)];
    return {
      ...{ passage, document: name, line: line + 1, token: whole.slice(from, to) },
      before: from > CONTEXT ? `…${before.replace(/^\S*\s|^[\udc00-\udfff]/, '')}` : before,
      after: to + CONTEXT < whole.length ? `${after.replace(/\s\S*$|[\ud800-\udbff]$/, '')}…` : after,
    };
  });
}
