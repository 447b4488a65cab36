import type { Direction } from '../../corpus/vocabulary.ts';
import type { Grammar, Morph } from '../../grammar/grammar.ts';
import type { Paradigm } from '../../methods/model.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import { append, recentAnswers, tallyOf } from '../../support/collections.ts';
import { columnsOf, wordAt } from '../decisions/cells.ts';
import { type Session, wordId } from '../run/session.ts';

/** An ending is cut as most of this many of its words are. */
const VOTERS = 5;
/** If so many agree, the others cannot outvote them. */
const ENOUGH_VOTES = 3;

/** A whole affix of a paradigm, and the morphs that it consists of. The null affix has none. */
export interface Ending {
  affix: string;
  morphs: string[];
}

/** The ids of the first `most` words that these stems make with an affix. */
function wordsWithEnding(
  session: Session,
  paradigm: Paradigm,
  affix: string,
  stems: string[],
  most = VOTERS,
) {
  const ids: number[] = [];
  for (const stem of stems) {
    const word = wordAt(paradigm, stem, affix);
    const id = word === undefined ? -1 : wordId(session, word);
    if (id >= 0 && ids.push(id) === most) break;
  }
  return ids;
}

/** The morphs of the last `length` characters, or for prefixes the first. One that the boundary falls in is clipped. */
export function outerMorphs<M extends { form: string }>(
  morphs: readonly M[],
  length: number,
  side: Direction,
): M[] {
  const kept: M[] = [];
  let left = length;
  for (const morph of side === 'suffix' ? morphs.toReversed() : morphs) {
    if (left === 0) break;
    const form = side === 'suffix' ? morph.form.slice(-left) : morph.form.slice(0, left);
    kept.push(form === morph.form ? morph : { ...morph, form, morpheme: -1, slot: undefined });
    left -= form.length;
  }
  return side === 'suffix' ? kept.reverse() : kept;
}

/** The first of the commonest. */
function majority<T>(items: T[]): T | undefined {
  const keys = items.map((item) => JSON.stringify(item));
  const votes = tallyOf(keys);
  const most = Math.max(...votes.values());
  return items[keys.findIndex((key) => votes.get(key) === most)];
}

/** Enough stems to tell which endings are common. */
const STEMS_SAMPLED = 20;

/** For each set of variants, its commonest affix with the words that the stems make with it. The fullest come first. */
function rankColumns(session: Session, paradigm: Paradigm, stems: string[]) {
  const columns = columnsOf(paradigm).map((variants) => {
    const found = variants.map((affix) => ({
      affix,
      ids: wordsWithEnding(session, paradigm, affix, stems, Infinity),
    }));
    const [{ affix, ids }] = found.sort((a, b) => b.ids.length - a.ids.length);
    return { affix, ids, takers: found.reduce((sum, each) => sum + each.ids.length, 0) };
  });
  return columns.sort((a, b) => b.takers - a.takers || a.affix.length - b.affix.length);
}

/** Most paradigms are found again after a threshold has moved. */
const rankedColumns = recentAnswers<ReturnType<typeof rankColumns>>(100);

/** The endings that most of a paradigm's first stems take, one for each set of variants. It needs no grammar, so it is quick. */
export function commonestEndings(session: Session, paradigm: Paradigm, most: number): Ending[] {
  const { words } = session.workspace.corpus;
  const { direction, affixes, variants, formOf } = paradigm;
  const stems = paradigm.stems().slice(0, STEMS_SAMPLED);
  const rank = () => rankColumns(session, paradigm, stems);
  const columns = formOf
    ? rank()
    : rankedColumns(session.workspace, JSON.stringify([direction, affixes, variants, stems]), rank);
  const cutsIn = (id: number, { length }: string) => {
    const morphs = morphsOf(words[id], session.run.model.analyse(words[id])[0]).map((form) => ({ form }));
    return outerMorphs(morphs, length, direction ?? 'suffix').map(({ form }) => form);
  };
  function usualCuts(ids: number[], affix: string) {
    const votes = ids.slice(0, ENOUGH_VOTES).map((id) => cutsIn(id, affix));
    if (new Set(votes.map((morphs) => morphs.join(' '))).size > 1)
      votes.push(...ids.slice(ENOUGH_VOTES, VOTERS).map((id) => cutsIn(id, affix)));
    return majority(votes);
  }
  return columns
    .slice(0, most)
    .sort((a, b) => Number(b.affix === '') - Number(a.affix === ''))
    .map(({ affix, ids }) => ({
      affix,
      morphs: affix === '' ? [] : (usualCuts(ids, affix) ?? [affix]),
    }));
}

/** Each affix of a paradigm as the grammar analyses it. */
export function endingAnalyser(session: Session, grammar: Grammar, paradigm: Paradigm) {
  const side = paradigm.direction ?? 'suffix';
  const stems = paradigm.stems();
  const known = new Map<string, Morph[]>();
  // Slots are numbered within a template, so the words of the paradigm's main template decide where there are any.
  const template = majority(
    paradigm.affixes
      .slice(0, STEMS_SAMPLED)
      .flatMap((affix) => wordsWithEnding(session, paradigm, affix, stems))
      .map((id) => grammar.word(id).template),
  );
  function analyse(affix: string): Morph[] {
    const all = wordsWithEnding(session, paradigm, affix, stems, 3 * VOTERS).map((id) => grammar.word(id));
    const own = all.filter((word) => word.template === template);
    const voters = (own.length > 0 ? own : all).slice(0, VOTERS);
    const morphs = majority(voters.map((word) => outerMorphs(word.morphs, affix.length, side)));
    return morphs ?? (affix ? [{ form: affix, role: side, morpheme: -1 }] : []);
  }
  return (affix: string): Morph[] => {
    if (!known.has(affix)) known.set(affix, analyse(affix));
    return known.get(affix) ?? [];
  };
}

/** The stem morphs in a row of a paradigm. The row _unlock_ of a table of suffixes has a prefix too, and gives _lock_. */
export function stemMorphsOf(session: Session, grammar: Grammar, paradigm: Paradigm, stem: string): string[] {
  const otherSide = paradigm.direction === 'prefix' ? 'suffix' : 'prefix';
  for (const affix of paradigm.affixes) {
    const [id] = wordsWithEnding(session, paradigm, affix, [stem]);
    if (id === undefined) continue;
    const { length } = session.workspace.corpus.words[id];
    const morphs = outerMorphs(grammar.word(id).morphs, length - affix.length, otherSide);
    const stems = morphs.filter(({ role }) => role === 'stem').map(({ form }) => form);
    return morphs.length > 1 && stems.length > 0 ? stems : [stem];
  }
  return [stem];
}

/** The endings that fill the same slots. */
export interface EndingGroup {
  /** Their positions: none for the null affix, and undefined for endings with a morph that has no slot. */
  slots?: number[];
  /** Indices of the table's columns, the fullest first. */
  columns: number[];
}

/** The null affix, then the groups with most forms, then the endings that fit no slots. */
export function groupBySlots(endings: readonly Morph[][], attested: readonly number[]): EndingGroup[] {
  const slotsOf = (column: number) => {
    const slots = endings[column].flatMap(({ slot }) => slot || []);
    return slots.length === endings[column].length ? slots : undefined;
  };
  const bySlots = new Map<string | undefined, number[]>();
  for (const column of [...endings.keys()].sort((a, b) => attested[b] - attested[a]))
    append(bySlots, slotsOf(column)?.join(), column);
  const weight = ({ slots, columns }: EndingGroup) =>
    !slots ? -1 : slots.length === 0 ? Number.MAX_VALUE : columns.reduce((sum, at) => sum + attested[at], 0);
  return [...bySlots.values()]
    .map((columns) => ({ slots: slotsOf(columns[0]), columns }))
    .sort((a, b) => weight(b) - weight(a));
}
