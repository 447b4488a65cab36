import type { ParadigmDecision } from '../../corpus/decisions.ts';
import { Refusal } from '../../support/refusal.ts';
import { byCodePoint } from '../../support/text.ts';
import { keptFrom, stemIn } from '../decisions/accepted-table.ts';
import { wordAt } from '../decisions/cells.ts';
import { stemsTaking, without } from '../decisions/decided-paradigms.ts';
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
    return (decision?.verdict !== 'rejected' && decision?.withdrawn) || [];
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
  const { name, note, takenOut } = decisionOn(session, set) ?? {};
  const tables = await Promise.all(sources.map((source) => paradigmNamed(session, source)));
  const rows = [...new Set([...(twin && rank ? twin.stems() : []), ...stems])];
  return {
    ...{ ...set, name, note, verdict: 'accepted', stems: rows },
    ...keptFrom(twin && rank ? [...tables, twin] : tables, set, rows),
    ...(takenOut?.affixes.length === 0 && { takenOut }),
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
  const paradigm = await paradigmNamed(session, set);
  const rest = set.affixes.filter((affix) => !part.includes(affix));
  if (part.length === 0 || rest.length === 0) throw new Refusal('Choose some of the affixes, but not all.');
  const half = (affixes: string[]) =>
    madeFrom(
      session,
      [set],
      affixes,
      stemsTaking({ ...paradigm, affixes }, paradigm.stems(), wordTest(session.workspace)),
    );
  return [replaced(set), await half(part), inherit(session, [set], await half(rest))];
}

/** Takes columns and rows out of a table, and withdraws their cuts. It is accepted afterwards only if it was before. */
export async function trim(
  session: Session,
  { without: out, ...set }: AffixSet & { without: { affixes: string[]; stems: string[] } },
): Promise<ParadigmDecision[]> {
  const paradigm = await paradigmNamed(session, set);
  const left = without(paradigm, out, wordTest(session.workspace));
  if (left.stemCount === 0 || left.affixes.length === 0)
    throw new Refusal('Nothing would be left of this paradigm. Reject it instead.');
  const spelt = out.stems.flatMap((stem) =>
    set.affixes.flatMap((affix) => {
      const word = wordAt(paradigm, stem, affix);
      return word === undefined ? [] : stemIn(word, affix, set.direction);
    }),
  );
  const [columns, rows] = [new Set(out.affixes), new Set(spelt)];
  const cuts = await cutsRestingOn(session, paradigm, (stem, affix) => rows.has(stem) || columns.has(affix));
  const old = decisionOn(session, set);
  if (old?.verdict === 'accepted') {
    const table = inherit(session, [set], await madeFrom(session, [set], left.affixes, left.stems()));
    return [replaced(set), { ...table, withdrawn: [...(table.withdrawn ?? []), ...cuts] }];
  }
  const trimmed: ParadigmDecision = {
    ...{ ...old, ...set },
    takenOut: { affixes: out.affixes, stems: [...(old?.takenOut?.stems ?? []), ...out.stems] },
    withdrawn: [...(old?.withdrawn ?? []), ...cuts],
  };
  if (columns.size === 0) return [trimmed];
  const narrower = affixSetOf(left);
  return [trimmed, inherit(session, [set], decisionOn(session, narrower) ?? narrower)];
}
