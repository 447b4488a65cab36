import { normaliseWord } from '../../corpus/tokenise.ts';
import { parseAffixes } from '../../lattice/notation.ts';
import type { Paradigm } from '../../methods/model.ts';
import type { Phrase } from '../../methods/phrase.ts';
import { inBatches } from '../../support/task.ts';
import { findParadigm } from '../decisions/find-paradigm.ts';
import { lastAnswer, type Page, pageOf, type Range, type Session } from '../run/session.ts';
import { type AffixSet, affixSetOf } from '../run/summaries.ts';
import { commonestEndings, type Ending } from '../browse/endings.ts';
import { stemFor } from '../browse/paradigm-search.ts';

const STEMS_NAMED = 8;
const ENDINGS_NAMED = 14;

export interface ParadigmRow extends AffixSet {
  /** From 1; undefined for one that was dropped. */
  rank?: number;
  stemCount: number;
  covers: number;
  /** The most frequent, after the one that was searched for. */
  stems: string[];
  commonest: Ending[];
  alternations?: Paradigm['alternations'];
  path?: number;
  decision?: Paradigm['decision'];
  dropped?: { stage: string; reason: Phrase };
}

export interface ParadigmFilter {
  /** Suffixes that it must have, as in `a.o`; or one of its stems or words; or part of its name. */
  text: string;
  withDropped: boolean;
  order: 'rank' | 'stems' | 'affixes';
}

type Ranked = [paradigm: Paradigm, rank?: number];

function rowOf(session: Session, [paradigm, rank]: Ranked, sought = ''): ParadigmRow {
  const { stemCount, covers, alternations, path, dropped, decision } = paradigm;
  const found = sought === '' ? undefined : stemFor(paradigm, sought);
  return {
    ...affixSetOf(paradigm),
    ...{ rank, stemCount, covers, alternations, path, decision },
    stems: [...new Set([found ?? [], paradigm.stems().slice(0, STEMS_NAMED)].flat())],
    commonest: commonestEndings(session, paradigm, ENDINGS_NAMED),
    dropped: dropped && { stage: dropped.stage, reason: dropped.reason },
  };
}

async function ranked({ run, task }: Session, withDropped: boolean): Promise<Ranked[]> {
  const kept = (await run.model.paradigms(task)).map((paradigm, at): Ranked => [paradigm, at + 1]);
  return withDropped ? kept.concat(run.model.dropped().map((paradigm): Ranked => [paradigm])) : kept;
}

function paradigmTest({ workspace }: Session, typed: string): (entry: Ranked) => boolean {
  const text = typed.trim();
  if (text === '') return () => true;
  const { orthography } = workspace.corpus;
  const wanted = parseAffixes(text.replace(/\.$|^-|-$/g, '')).map((affix) =>
    normaliseWord(affix, orthography),
  );
  return ([paradigm]) =>
    paradigm.decision?.name?.toLowerCase().includes(text.toLowerCase()) ||
    wanted.every((affix) => paradigm.affixes.includes(affix)) ||
    (wanted.length === 1 && stemFor(paradigm, wanted[0]) !== undefined);
}

const matches = lastAnswer<Ranked[]>();

export async function page(
  session: Session,
  { text, withDropped, order, ...range }: ParadigmFilter & Range,
): Promise<Page<ParadigmRow>> {
  const found = await matches(session.run, [text, withDropped, order], async () => {
    const fits = paradigmTest(session, text);
    const all = await ranked(session, withDropped);
    const fitting: Ranked[] = [];
    await inBatches(
      session.task,
      'Finding paradigms',
      all.length,
      (from, to) => fitting.push(...all.slice(from, to).filter(fits)),
      32,
    );
    const sizeOf = ([paradigm]: Ranked) => (order === 'stems' ? paradigm.stemCount : paradigm.affixes.length);
    return order === 'rank' ? fitting : fitting.sort((a, b) => sizeOf(b) - sizeOf(a));
  });
  const sought = normaliseWord(text.trim(), session.workspace.corpus.orthography);
  return pageOf(found, range, (entry) => rowOf(session, entry, sought));
}

export interface ParadigmDetail extends ParadigmRow {
  schemes: { affixes: string[]; stemCount: number }[];
}

/** The paradigm with just these affixes, kept or dropped. */
export async function detail(session: Session, wanted: AffixSet): Promise<ParadigmDetail | undefined> {
  const found = await findParadigm(session, wanted);
  if (!found) return undefined;
  const [paradigm] = found;
  return {
    ...rowOf(session, found),
    schemes: paradigm.schemes?.() ?? [],
  };
}

/** Paradigms to merge one with: those that share most of their affixes with it, among those that fit the text. */
export async function partners(
  session: Session,
  { text, most, ...set }: AffixSet & { text: string; most: number },
): Promise<(ParadigmRow & { shared: number })[]> {
  const own = new Set(set.affixes);
  const fits = paradigmTest(session, text);
  const sharedBy = ({ affixes }: Paradigm) => affixes.filter((affix) => own.has(affix)).length;
  return (await ranked(session, false))
    .filter((entry) => affixSetOf(entry[0]).direction === set.direction && fits(entry))
    .map((entry) => ({ entry, shared: sharedBy(entry[0]) }))
    .map((each) => ({
      ...each,
      likeness: each.shared / (own.size + each.entry[0].affixes.length - each.shared),
    }))
    .filter(({ likeness }) => likeness < 1)
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, most)
    .map(({ entry, shared }) => ({ ...rowOf(session, entry), shared }));
}
