import type { FileLabels } from '../../corpus/annotation.ts';
import { checkedWords, type Decisions } from '../../corpus/decisions.ts';
import { methodNamed } from '../../methods/methods.ts';
import type { Task } from '../../support/task.ts';
import type { Run, RunRequest, Workspace } from '../run/workspace.ts';
import { boundaryTest } from './rules.ts';
import { givenWords } from './rulings.ts';

/** Runs a method, and if it learns from labels, gives it the user's analyses and those of their files. */
export async function learnFrom(
  workspace: Workspace,
  request: RunRequest,
  decisions: Decisions,
  labels: FileLabels,
  task: Task,
): Promise<Run & { learnt?: ReadonlySet<string> }> {
  const checked = checkedWords(decisions);
  const learnt = new Set([...labels.words.keys(), ...checked.keys()]);
  if (learnt.size === 0 || !methodNamed(request.method).learnsFromCuts) return workspace.run(request, task);
  const given = givenWords(decisions, labels);
  const isBoundary = boundaryTest(workspace.vocabulary().spell);
  const suppliedCuts = [...learnt].flatMap((word) => {
    const { confirmed } = checked.get(word) ?? {};
    // Agreeing with a file's analysis must not change what the method learns.
    const { cuts = [], roles } = (confirmed && labels.words.get(word)) || given(word) || {};
    const label = [word, cuts, { roles, confirmed: confirmed && !labels.words.has(word) }] as const;
    // A method cannot cut inside a letter. The word still comes out as given.
    return cuts.every((at) => isBoundary(word, at)) ? [label] : [];
  });
  return { ...(await workspace.run({ ...request, suppliedCuts }, task)), learnt };
}
