import { countDecisions } from '../../corpus/decisions.ts';
import type { Work } from '../../formats/project/work-schema.ts';
import type { Task } from '../../support/task.ts';
import type { Run, RunRequest, Workspace } from '../run/workspace.ts';
import { decided } from './decided.ts';
import { requestWith } from './request-with.ts';

/** A run as the explorer shows it for a project: learnt from the user's work, with their decisions laid over it. */
export async function runWithWork(
  workspace: Workspace,
  request: RunRequest,
  work: Work,
  task: Task,
): Promise<Run> {
  const { decisions } = work;
  const run = await workspace.run(requestWith(request, work), task);
  if (!decisions || countDecisions(decisions) === 0) return run;
  return { ...run, ...(await decided(workspace, run, await run.model.paradigms(task), decisions)) };
}
