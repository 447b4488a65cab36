import type { Lattice } from '../../lattice/lattice.ts';
import { plainText } from '../../methods/phrase.ts';
import type { Account } from '../../methods/trace.ts';
import type { Task } from '../../support/task.ts';
import type { Run, Workspace } from '../run/workspace.ts';
import { accountOf } from './account.ts';
import { requireCic } from './describe-cic.ts';
import { findRemedy } from './remedy.ts';

/** What a method made of one CIC, as plain data for the library and the command line. */
export interface AccountDescription {
  /** A path `stopped` at it without selecting it, or `passed` through it on the way to another. */
  outcome: Account['outcome'];
  /** For people to read, like `story`: the wording may change. */
  fate: string;
  story: string[];
  /** The path that reached it or came nearest, and the step of it that decided. Both count from 1. */
  path: { number: number; seed: string; step: number } | null;
  /** The affixes of the cluster that it was merged into. */
  cluster: string[] | null;
  /** The affixes of the paradigm that took it, or else of the best that has all its affixes. */
  paradigm: string[] | null;
  /** A value of one setting with which the method was run again, and gave another outcome. */
  change: { setting: string; value: number; outcome: Account['outcome']; fate: string } | null;
}

export async function describeAccount(
  workspace: Workspace,
  run: Run,
  lattice: Lattice,
  affixes: readonly string[],
  task: Task,
): Promise<AccountDescription> {
  const model = run.sides.find((side) => side.model.lattice === lattice)?.model ?? run.model;
  const account = await accountOf(model, lattice, requireCic(lattice, affixes), task);
  const { outcome, fate, events, path, step = 0, cluster = null, paradigm = null } = account;
  const subject = { affixes: [...affixes], direction: lattice.vocabulary.direction };
  const { remedy } = await findRemedy(workspace, run, subject, account, task);
  return {
    outcome,
    fate,
    story: [...events.map(plainText), ...(remedy ? [remedy.sentence] : [])],
    path:
      path === undefined || !model.search
        ? null
        : { number: path + 1, seed: model.search.summary(path).seed, step: step + 1 },
    cluster,
    paradigm,
    change: remedy
      ? { setting: remedy.parameter, value: remedy.value, outcome: remedy.outcome, fate: remedy.fate }
      : null,
  };
}
