import { letterSplitter, wordOrder } from '../../corpus/orthography.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import type { Role, RoledMorph } from '../../grammar/role.ts';
import type { Analyses, Place } from '../../methods/model.ts';
import { glossLine, interlinearOf } from '../browse/interlinear.ts';
import { nearMissesFirst } from '../browse/near-misses.ts';
import { looksAtAnalyses } from '../browse/word-pattern.ts';
import { idsWhere, searchFor } from '../browse/word-search.ts';
import { roleFinder } from '../run/grammar.ts';
import { lastAnswer, type Page, pageOf, type Range, type Session, wordId } from '../run/session.ts';

export interface WordRow {
  word: string;
  analyses: Analyses;
  /** One for each morph of the first analysis. */
  roles: Role[];
  morphs: RoledMorph[];
  confidences?: number[];
  /** 1 for the most frequent; undefined for a word that is not in the corpus. */
  rank?: number;
  count?: number;
  /** The commonest that the files give it, or else that of the first analysis. */
  gloss?: string;
}

export interface WordFilter {
  pattern: string;
  order: 'frequency' | 'alphabet' | 'ending';
  show: 'all' | 'cut' | 'uncut';
}

/** Glosses may have to wait for the grammar. */
async function rowMaker(session: Session, hasGlosses = true): Promise<(word: string, id: number) => WordRow> {
  const { model } = session.run;
  const { counts, counted } = session.workspace.corpus;
  const [morphsIn, interlinear] = [
    await roleFinder(session),
    hasGlosses ? await interlinearOf(session) : undefined,
  ];
  return (word, id) => ({
    word,
    analyses: model.analyse(word),
    roles: morphsIn(word).map(({ role }) => role),
    morphs: morphsIn(word).map(({ form, role }) => ({ form, role })),
    gloss: interlinear && glossLine(interlinear.type(word, 0)[0]),
    confidences: model.confidences?.(word),
    rank: id < 0 ? undefined : id + 1,
    count: id >= 0 && counted ? counts[id] : undefined,
  });
}

/** A word of the corpus stays as it is; anything else is spelt as the corpus was. */
const normalised = (session: Session, text: string) =>
  wordId(session, text) >= 0 ? text : normaliseWord(text.trim(), session.workspace.corpus.orthography);

const orders = lastAnswer<ArrayLike<number>>();

function ordered({ workspace, task }: Session, order: WordFilter['order']) {
  const { words, orthography } = workspace.corpus;
  return orders(workspace, [order], async () => {
    if (order === 'frequency') return new Int32Array(words.length).map((_, id) => id);
    const sorted = (await workspace.vocabulary(order === 'ending' ? 'prefix' : 'suffix').sorted(task)).order;
    if (order === 'ending' || (orthography.letters.length === 0 && words.length > 100_000)) return sorted;
    const compare = wordOrder(orthography);
    return Array.from(sorted).sort((a, b) => compare(words[a], words[b]));
  });
}

const matches = lastAnswer<ArrayLike<number>>();

export async function page(
  session: Session,
  { pattern, order, show, ...range }: WordFilter & Range,
): Promise<Page<WordRow>> {
  const { workspace, run, task } = session;
  const { words } = workspace.corpus;
  const ids = await matches(
    show === 'all' && !looksAtAnalyses(pattern) ? workspace : run,
    [pattern, order, show],
    async () => {
      const all = await ordered(session, order);
      if (pattern === '' && show === 'all') return all;
      const { hasWord } = await searchFor(session, pattern);
      const analysesOf = show === 'all' ? undefined : await run.model.analyseAll(task);
      const isWanted = (id: number) =>
        !analysesOf || analysesOf(id).some((cuts) => cuts.length > 0) === (show === 'cut');
      return idsWhere(session, all, (id) => isWanted(id) && hasWord(id));
    },
  );
  const rowOf = await rowMaker(session);
  return pageOf(ids, range, (id) => rowOf(words[id], id));
}

/** Any words, typed or pinned, in the corpus or not. */
export async function segment(session: Session, texts: string[]): Promise<WordRow[]> {
  const rowOf = await rowMaker(session);
  return texts.map((text) => normalised(session, text)).map((word) => rowOf(word, wordId(session, word)));
}

export interface WordDetail extends Omit<WordRow, 'gloss'> {
  places: Place[];
  /** The places that are not cut, near misses first. */
  uncut: Place[];
  /** Between these it may be cut. */
  letters: string[];
}

export async function explain(session: Session, text: string): Promise<WordDetail> {
  const word = normalised(session, text);
  const row = (await rowMaker(session, false))(word, wordId(session, word));
  const places = session.run.model.explain(row.word);
  return {
    ...row,
    places,
    uncut: await nearMissesFirst(session.run.model, row.word, places, session.task),
    letters: letterSplitter(session.workspace.corpus.orthography)(row.word),
  };
}

export const weighsCuts = ({ run }: Session): boolean => run.model.confidences !== undefined;
