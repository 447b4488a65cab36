import type { FileLabels } from '../../corpus/annotation.ts';
import { NO_DECISIONS } from '../../corpus/decisions.ts';
import type { Work } from '../../formats/project/work-schema.ts';
import { Refusal } from '../../support/refusal.ts';
import type { Task } from '../../support/task.ts';
import { plural } from '../../support/text.ts';
import type { Session } from '../run/session.ts';
import type { Run, RunRequest, Workspace } from '../run/workspace.ts';
import { decided } from './decided.ts';
import { fileLabels } from './file-labels.ts';
import { learnFrom } from './learn-from.ts';
import { filesOf, type SuppliedFiles } from './supplied-files.ts';

export type DecidedRun = Run & Session['run'];

const EXAMPLES = 3;

export function labelNotices({ unaligned }: Pick<FileLabels, 'unaligned'> = { unaligned: [] }): string[] {
  if (unaligned.length === 0) return [];
  const examples = unaligned.slice(0, EXAMPLES).join(', ');
  return [
    `Left out the analyses of ${plural(unaligned.length, 'word')} whose morphs are too unlike their spelling, such as ${examples}.`,
  ];
}

/**
 * A run as the explorer shows it for a project: learnt from the user's work, with their decisions laid over it.
 * Without a project, a corpus's own analyses are used only if they are given as `annotations`.
 */
export async function runWithWork(
  workspace: Workspace,
  request: RunRequest,
  {
    work = { learnsFromFiles: false },
    annotations,
  }: { work?: Work; annotations?: SuppliedFiles['others'][number] },
  task: Task,
): Promise<DecidedRun> {
  const { own, others } = filesOf(work);
  const labels = await fileLabels(
    workspace,
    { own, others: [...others, ...(annotations ? [annotations] : [])] },
    task,
  );
  if (annotations && labels.words.size === 0) {
    const example =
      labels.unaligned.length > 0 ? ` The morphs of ${labels.unaligned[0]} are too unlike its spelling.` : '';
    throw new Refusal(`${annotations.name} does not say where any word is cut.${example}`);
  }
  const { decisions = NO_DECISIONS } = work;
  const run = await learnFrom(workspace, request, decisions, labels, task);
  return { ...run, ...(await decided({ workspace, run, task }, decisions, labels)) };
}
