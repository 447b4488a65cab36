import { formOf, type ParadigmDecision } from '../../corpus/decisions.ts';
import { Refusal } from '../../support/refusal.ts';
import { byCodePoint } from '../../support/text.ts';
import { findParadigm, paradigmNamed } from '../decisions/find-paradigm.ts';
import { cutsRestingOn } from '../decisions/withdraw.ts';
import { wordTest } from '../run/predictions.ts';
import type { Session } from '../run/session.ts';
import { type AffixSet, affixSetOf, paradigmKey } from '../run/summaries.ts';

// Each gives the decisions that carry out a verdict, its outcome last. The page records them.

const decisionOn = ({ run }: Session, set: AffixSet) =>
  run.decisions?.paradigms.find((decision) => paradigmKey(decision) === paradigmKey(set));

const replaced = (set: AffixSet): ParadigmDecision => ({ ...affixSetOf(set), verdict: 'replaced' });

/** What was trimmed from these tables stays out of the one that takes their place. */
const trimmedFrom = (session: Session, sets: AffixSet[]) =>
  sets.flatMap((set) => {
    const decision = decisionOn(session, set);
    return (decision?.verdict === 'accepted' && decision.withdrawn) || [];
  });

/** A table made from others. Where a further paradigm has just its affixes, it keeps that one's stems too. */
async function madeFrom(
  session: Session,
  sources: AffixSet[],
  affixes: string[],
  stems: string[],
): Promise<ParadigmDecision> {
  const set = { affixes: [...new Set(affixes)].sort(byCodePoint), direction: sources[0].direction };
  const isSource = sources.some((source) => paradigmKey(source) === paradigmKey(set));
  const [twin, rank] = (!isSource && (await findParadigm(session, set))) || [];
  const withdrawn = trimmedFrom(session, isSource ? sources : [...sources, set]);
  const { name, note } = decisionOn(session, set) ?? {};
  return {
    ...{ ...set, name, note, verdict: 'accepted' },
    stems: [...new Set([...(twin && rank ? twin.stems() : []), ...stems])],
    withdrawn: withdrawn.length > 0 ? withdrawn : undefined,
  };
}

/** The first name and all the notes of the sources pass to their heir. */
function inherit(session: Session, sources: AffixSet[], heir: ParadigmDecision): ParadigmDecision {
  const earlier = [heir, ...sources.map((source) => decisionOn(session, source))];
  const notes = new Set(earlier.flatMap((decision) => decision?.note ?? []));
  const name = earlier.find((decision) => decision?.name)?.name;
  return { ...heir, name, note: [...notes].join('\n') || undefined };
}

/** The stems that still show an alternation among these affixes, or failing that any form. */
function stemsTaking({ workspace }: Session, { affixes, direction }: AffixSet, stems: string[]): string[] {
  const isWord = wordTest(workspace);
  const forms = stems.map((stem) => affixes.filter((affix) => isWord(formOf(stem, affix, direction))).length);
  const least = forms.some((count) => count > 1) ? 2 : 1;
  return stems.filter((_, at) => forms[at] >= least);
}

export async function accept(session: Session, set: AffixSet): Promise<ParadigmDecision[]> {
  return [await madeFrom(session, [set], set.affixes, (await paradigmNamed(session, set)).stems())];
}

export async function reject(session: Session, set: AffixSet): Promise<ParadigmDecision[]> {
  const cuts = await cutsRestingOn(session, await paradigmNamed(session, set));
  return [{ ...affixSetOf(set), verdict: 'rejected', withdrawn: [...trimmedFrom(session, [set]), ...cuts] }];
}

export async function merge(session: Session, sets: AffixSet[]): Promise<ParadigmDecision[]> {
  if (new Set(sets.map(({ direction }) => direction)).size > 1)
    throw new Refusal('A paradigm of prefixes cannot be merged with one of suffixes.');
  const paradigms = await Promise.all(sets.map((set) => paradigmNamed(session, set)));
  const affixes = sets.flatMap((set) => set.affixes);
  const stems = paradigms.flatMap((paradigm) => paradigm.stems());
  return [...sets.map(replaced), inherit(session, sets, await madeFrom(session, sets, affixes, stems))];
}

export async function split(
  session: Session,
  { part, ...set }: AffixSet & { part: string[] },
): Promise<ParadigmDecision[]> {
  const stems = (await paradigmNamed(session, set)).stems();
  const rest = set.affixes.filter((affix) => !part.includes(affix));
  if (part.length === 0 || rest.length === 0) throw new Refusal('Choose some of the affixes, but not all.');
  const half = (affixes: string[]) =>
    madeFrom(session, [set], affixes, stemsTaking(session, { ...set, affixes }, stems));
  return [replaced(set), await half(part), inherit(session, [set], await half(rest))];
}

/** Accepts a table without some of its columns and rows, whose cuts are withdrawn. */
export async function trim(
  session: Session,
  { without, ...set }: AffixSet & { without: { affixes: string[]; stems: string[] } },
): Promise<ParadigmDecision[]> {
  const paradigm = await paradigmNamed(session, set);
  const [columns, rows] = [new Set(without.affixes), new Set(without.stems)];
  const affixes = set.affixes.filter((affix) => !columns.has(affix));
  const others = paradigm.stems().filter((stem) => !rows.has(stem));
  const stems = columns.size > 0 ? stemsTaking(session, { ...set, affixes }, others) : others;
  if (stems.length === 0) throw new Refusal('Nothing would be left of this paradigm. Reject it instead.');
  const cuts = await cutsRestingOn(session, paradigm, (stem, affix) => rows.has(stem) || columns.has(affix));
  const table = inherit(session, [set], await madeFrom(session, [set], affixes, stems));
  return [replaced(set), { ...table, withdrawn: [...(table.withdrawn ?? []), ...cuts] }];
}
