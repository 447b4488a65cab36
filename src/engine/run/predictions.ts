import type { Metric, Predictions } from '../../evaluation/metric.ts';
import type { Slot } from '../../grammar/grammar.ts';
import { tagged } from '../../grammar/role.ts';
import type { Model } from '../../methods/model.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import type { Task } from '../../support/task.ts';
import { grammarOf, roleFinder } from './grammar.ts';
import type { Workspace } from './workspace.ts';

export function wordTest(workspace: Workspace): (word: string) => boolean {
  const vocabulary = workspace.vocabulary();
  return (word) => vocabulary.has(vocabulary.spell(word));
}

/** The part of a run that a metric reads: just what `segment`, `clusters`, `paradigms` or `grammar` would print. */
export async function predictionsOf(
  workspace: Workspace,
  model: Model,
  reads: Metric['reads'],
  task: Task,
): Promise<Predictions> {
  const { words } = workspace.corpus;
  if (reads === 'paradigms')
    return { paradigms: (await model.paradigms(task)).map(({ affixes }) => affixes) };
  if (reads === 'clusters')
    return { clusters: (await model.clusters(task)).map((ids) => ids.map((id) => words[id])) };
  const source = { workspace, run: { model }, task };
  if (reads === 'templates') {
    const { templates, morpheme } = await grammarOf(source);
    const formsIn = ({ members }: Slot) =>
      members.flatMap((member) => morpheme(member.morpheme).forms.map(({ text }) => text));
    return {
      templates: templates.map(({ prefixes, suffixes }) => ({
        prefixes: prefixes.map(formsIn),
        suffixes: suffixes.map(formsIn),
      })),
    };
  }
  const isWord = wordTest(workspace);
  if (reads === 'roles') {
    const morphsIn = await roleFinder(source);
    return { roles: (word) => (isWord(word) ? [morphsIn(word).map(tagged)] : undefined) };
  }
  return {
    analyses: (word) => (isWord(word) ? model.analyse(word).map((cuts) => morphsOf(word, cuts)) : undefined),
  };
}

/** A merged paradigm seldom lies wholly within one inflection class, though most of the CICs in it may. */
export async function schemesOf(model: Model, task: Task): Promise<Predictions> {
  const schemes = (await model.paradigms(task)).flatMap((paradigm) => paradigm.schemes?.() ?? [paradigm]);
  return { paradigms: schemes.map(({ affixes }) => affixes) };
}
