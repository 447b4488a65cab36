import { accountOf, type CicAccount } from '../browse/account.ts';
import { cicNamed } from '../browse/describe-cic.ts';
import { findRemedy } from '../browse/remedy.ts';
import { latticeFacing, modelFacing, type Session } from '../run/session.ts';
import type { AffixSet } from '../run/summaries.ts';

export async function account(
  session: Session,
  { affixes, direction }: AffixSet,
): Promise<(CicAccount & { seed?: string }) | undefined> {
  const { run, task } = session;
  const lattice = await latticeFacing(session, direction);
  const cic = cicNamed(lattice, affixes);
  if (!cic || !run.method) return undefined;
  const model = modelFacing(session, direction) ?? run.undecided ?? run.model;
  const found = await accountOf(model, lattice, cic, task);
  return { ...found, seed: found.path === undefined ? undefined : model.search?.summary(found.path).seed };
}

/** Apart from the account, as it runs the method again. */
export async function remedy(session: Session, subject: AffixSet): ReturnType<typeof findRemedy> {
  const { method, settings } = session.run;
  const found = await account(session, subject);
  if (!found || !method || !settings) return { tried: [] };
  return findRemedy(session.workspace, { method, settings }, subject, found, session.task);
}
