import { describeMorpheme, describeTemplates } from '../../grammar/description.ts';
import type { Grammar, Morph } from '../../grammar/grammar.ts';
import { tagged } from '../../grammar/role.ts';
import type { Model } from '../../methods/model.ts';
import type { Task } from '../../support/task.ts';
import { glosserOf } from '../browse/morphemes.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';
import type { Workspace } from '../run/workspace.ts';

const wordLines =
  (write: (morph: Morph, grammar: Grammar) => string) =>
  async (workspace: Workspace, model: Model, task: Task): Promise<Iterable<string>> => {
    const { words } = workspace.corpus;
    const grammar = await grammarOf({ workspace, run: { model }, task });
    const { order } = await workspace.vocabulary().sorted(task);
    return (function* () {
      for (const id of order) {
        const morphs = grammar.word(id).morphs.map((morph) => write(morph, grammar));
        yield `${words[id]}\t${morphs.join(' ')}`;
      }
    })();
  };

/** `word<TAB>un/PRE lock/STM ed/SUF` for every type. */
export const roleLines = wordLines(tagged);

/** `word<TAB>un- lock -ed` for every type. */
export const morphemeLines = wordLines(({ morpheme }, { idOf }) => idOf(morpheme));

/** A `GrammarDescription` as JSON. A line for each morpheme keeps it readable, and no string need hold it all. */
export async function grammarLines(
  workspace: Workspace,
  model: Model,
  task: Task,
  run?: Session['run'],
): Promise<Iterable<string>> {
  const grammar = await grammarOf({ workspace, run: { model }, task });
  const glossOf = run && glosserOf(run, grammar);
  function* items(count: number, itemAt: (index: number) => unknown) {
    for (let at = 0; at < count; at++) yield `    ${JSON.stringify(itemAt(at))}${at + 1 < count ? ',' : ''}`;
  }
  return (function* () {
    const templates = describeTemplates(grammar);
    yield '{\n  "morphemes": [';
    yield* items(grammar.morphemeCount, (index) => describeMorpheme(grammar, index, glossOf));
    yield '  ],\n  "templates": [';
    yield* items(templates.length, (index) => templates[index]);
    yield '  ]\n}';
  })();
}
