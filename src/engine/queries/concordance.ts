import type { LineWord } from '../../corpus/line-words.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import { inBatches } from '../../support/task.ts';
import { glossLine, interlinearOf } from '../browse/interlinear.ts';
import { passagesOf, passageWordFinder } from '../browse/passages.ts';
import { isPlainWord, looksAtAnalyses } from '../browse/word-pattern.ts';
import { idsWhere, searchFor } from '../browse/word-search.ts';
import { lastAnswer, type Page, pageOf, type Range, type Session } from '../run/session.ts';

/** Characters on each side of a word in a concordance line. */
const CONTEXT = 70;

export interface ConcordanceRow {
  passage: number;
  document: string;
  /** From 1. */
  line: number;
  reference?: string;
  before: string;
  token: string;
  after: string;
  /** As the corpus spells it. */
  word: string;
  gloss?: string;
}

/** A word of the corpus stands for itself, and not for every word that has its letters. */
function wordMeant({ workspace }: Session, pattern: string): string | undefined {
  const { has, spell } = workspace.vocabulary();
  const spelt = isPlainWord(pattern) ? normaliseWord(pattern, workspace.corpus.orthography) : pattern;
  return [pattern, spelt].find((word) => has(spell(word)));
}

async function wordsThatFit(session: Session, pattern: string) {
  const { words } = session.workspace.corpus;
  const { hasWord, hasToken } = await searchFor(session, pattern);
  const ids = await idsWhere(session, [...words.keys()], hasWord);
  return { words: new Set(ids.map((id) => words[id])), hasToken };
}

const occurrences = lastAnswer<(LineWord & { passage: number })[]>();

function occurrencesOf(session: Session, pattern: string, isWord: boolean) {
  const { workspace, run, task } = session;
  const { corpus } = workspace;
  const only = wordMeant(session, pattern) ?? (isWord ? pattern : undefined);
  return occurrences(
    only === undefined && looksAtAnalyses(pattern) ? run : workspace,
    [only, pattern],
    async () => {
      const { words, hasToken } =
        only === undefined
          ? await wordsThatFit(session, pattern)
          : { words: new Set([only]), hasToken: undefined };
      const interlinear = hasToken && (await interlinearOf(session));
      const fits = ({ word, source }: LineWord) =>
        words.has(word) && (!interlinear || hasToken(interlinear.token(word, source)));
      const { passages } = passagesOf(corpus);
      const wordsIn = passageWordFinder(corpus);
      // Whether Σ lowers to σ or ς depends on what follows it, so the quick test ignores the difference.
      const loosely = (text: string) => normaliseWord(text, corpus.orthography).replaceAll('ς', 'σ');
      const sought = only && loosely(only);
      const found: (LineWord & { passage: number })[] = [];
      const search = (from: number, to: number) => {
        for (let passage = from; passage < to; passage++) {
          if (sought && !loosely(passages[passage].text).includes(sought)) continue;
          for (const word of wordsIn(passages[passage])) if (fits(word)) found.push({ ...word, passage });
        }
      };
      if (words.size > 0) await inBatches(task, 'Finding lines', passages.length, search, 32);
      return found;
    },
  );
}

/** Every place in the kept text at which a word stands, or any word that fits a pattern. */
export async function lines(
  session: Session,
  { from, to, ...sought }: Range & ({ word: string } | { pattern: string }),
): Promise<Page<ConcordanceRow>> {
  const { corpus } = session.workspace;
  const found = await ('word' in sought
    ? occurrencesOf(session, sought.word, true)
    : occurrencesOf(session, sought.pattern, false));
  const interlinear = await interlinearOf(session);
  return pageOf(found, { from, to }, ({ passage, start, end, word, source }) => {
    const { document, line, start: offset } = passagesOf(corpus).passages[passage];
    const { name, lines, annotations } = corpus.documents[document];
    const [whole, from, to] = [lines[line], offset + start, offset + end];
    const [before, after] = [whole.slice(Math.max(0, from - CONTEXT), from), whole.slice(to, to + CONTEXT)];
    return {
      ...{ passage, document: name, line: line + 1, reference: annotations?.[line]?.reference },
      ...{ word, token: whole.slice(from, to), gloss: glossLine(interlinear.token(word, source)) },
      before: from > CONTEXT ? `…${before.replace(/^\S*\s|^[\udc00-\udfff]/, '')}` : before,
      after: to + CONTEXT < whole.length ? `${after.replace(/\s\S*$|[\ud800-\udbff]$/, '')}…` : after,
    };
  });
}

/** How many words fit a pattern, as in Words. `only` is set where the lines are those of one word. */
export async function reach(session: Session, pattern: string) {
  const { words } = await wordsThatFit(session, pattern);
  const { rows } = await lines(session, { pattern, from: 0, to: 200 });
  return {
    words: words.size,
    only: wordMeant(session, pattern),
    hasGlosses: rows.some(({ gloss }) => gloss),
  };
}
