import type { FileLabels } from '../../corpus/annotation.ts';
import { checkedWords, type Decisions } from '../../corpus/decisions.ts';
import { methodNamed } from '../../methods/methods.ts';
import type { Label } from '../../methods/model.ts';
import type { Task } from '../../support/task.ts';
import type { Run, RunRequest, Workspace } from '../run/workspace.ts';
import { boundaryTest } from './rules.ts';
import { rolesFromFile } from './rulings.ts';

type Supplied = NonNullable<RunRequest['suppliedCuts']>[number];

/** What the method is trained on, and then the corrections and confirmations that apply to its result, in order. */
function suppliedBy(checked: ReturnType<typeof checkedWords>, { words }: FileLabels): Supplied[] {
  const training = new Map<string, Label>(words);
  const later: Supplied[] = [];
  for (const [word, { local, confirmed, trained, ...own }] of checked) {
    const ofFile = words.get(word);
    const withRoles = ({ cuts, roles }: Label) => ({ cuts, roles: roles ?? rolesFromFile(ofFile, cuts) });
    const { cuts, roles } = withRoles(own);
    if (local || confirmed) later.push([word, cuts, { roles, local, confirmed }]);
    // Neither a new correction nor a confirmation changes what the method was trained on.
    const taught = local || confirmed ? trained : own;
    if (taught) training.set(word, withRoles(taught));
  }
  return [...Array.from(training, ([word, { cuts, roles }]): Supplied => [word, cuts, { roles }]), ...later];
}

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
  const isBoundary = boundaryTest(workspace.vocabulary().spell);
  // A method cannot cut inside a letter. The word still comes out as given.
  const suppliedCuts = suppliedBy(checked, labels).filter(([word, cuts]) =>
    cuts.every((at) => isBoundary(word, at)),
  );
  return { ...(await workspace.run({ ...request, suppliedCuts }, task)), learnt };
}
