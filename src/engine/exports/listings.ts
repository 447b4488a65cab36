import { formatAffixes } from '../../lattice/notation.ts';
import type { Analyses, Model } from '../../methods/model.ts';
import type { Task } from '../../support/task.ts';
import { byCodePoint } from '../../support/text.ts';
import type { Workspace } from '../run/workspace.ts';

// The text formats of the command line. Downloads use the same functions, so the two cannot differ.

export function formatAnalyses(word: string, analyses: Analyses): string {
  let text = '';
  for (let index = 0; index < analyses.length; index++) {
    const cuts = analyses[index];
    if (index > 0) text += ', ';
    let from = 0;
    for (let at = 0; at < cuts.length; at++) text += `${word.slice(from, (from = cuts[at]))} `;
    text += word.slice(from);
  }
  return text;
}

/** Word ids in the order of their letters. */
const alphabetical = async (workspace: Workspace, task: Task) =>
  (await workspace.vocabulary().sorted(task)).order;

/** `word<TAB>morph morph[, alternative]` for every type. */
export async function segmentationLines(
  workspace: Workspace,
  model: Model,
  task: Task,
): Promise<Iterable<string>> {
  const { words } = workspace.corpus;
  const analysesOf = await model.analyseAll(task);
  const order = await alphabetical(workspace, task);
  const lineOf = (id: number) => `${words[id]}\t${formatAnalyses(words[id], analysesOf(id))}`;
  return (function* () {
    for (let at = 0; at < order.length; at++) yield lineOf(order[at]);
  })();
}

/** `a.as.o.os<TAB>stem count<TAB>stems`, best first. Where a run has both kinds, a fourth column says which. */
export async function paradigmLines(model: Model, task: Task): Promise<string[]> {
  const paradigms = await model.paradigms(task);
  const isMixed = new Set(paradigms.map(({ direction }) => direction)).size > 1;
  return paradigms.map(({ affixes, stemCount, stems, direction }) =>
    [formatAffixes(affixes), stemCount, stems().join(' '), ...(isMixed ? [direction] : [])].join('\t'),
  );
}

/** Sorted within and between, so that the order depends on the clusters alone. */
export async function wordClusters(workspace: Workspace, model: Model, task: Task): Promise<string[][]> {
  const { words } = workspace.corpus;
  return (await model.clusters(task))
    .map((ids) => ids.map((id) => words[id]).sort(byCodePoint))
    .sort((a, b) => byCodePoint(a[0], b[0]) || byCodePoint(a.join(' '), b.join(' ')));
}

/** A word a line, with a blank line between clusters. */
export async function clusterLines(workspace: Workspace, model: Model, task: Task): Promise<string[]> {
  return (await wordClusters(workspace, model, task)).flatMap((words, index) =>
    index > 0 ? ['', ...words] : words,
  );
}
