import type { Paradigm } from '../../methods/model.ts';
import { Refusal } from '../../support/refusal.ts';
import type { Session } from '../run/session.ts';
import { type AffixSet, paradigmKey } from '../run/summaries.ts';

/** The paradigm with just these affixes, kept or dropped. A kept one has a rank, from 1. */
export async function findParadigm(
  { run, task }: Session,
  wanted: AffixSet,
): Promise<[paradigm: Paradigm, rank?: number] | undefined> {
  const key = paradigmKey(wanted);
  const isWanted = (paradigm: Paradigm) =>
    paradigm.affixes.length === wanted.affixes.length && paradigmKey(paradigm) === key;
  const kept = await run.model.paradigms(task);
  const at = kept.findIndex(isWanted);
  if (at >= 0) return [kept[at], at + 1];
  const dropped = run.model.dropped().find(isWanted);
  return dropped && [dropped];
}

export async function paradigmNamed(session: Session, wanted: AffixSet): Promise<Paradigm> {
  const found = await findParadigm(session, wanted);
  if (!found) throw new Refusal('With these settings, no paradigm has just these affixes.');
  return found[0];
}
