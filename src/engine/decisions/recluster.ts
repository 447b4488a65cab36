import { stemSpan } from '../../grammar/role.ts';
import type { Model } from '../../methods/model.ts';
import { append } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { grammarOf, roleFinder } from '../run/grammar.ts';
import type { Workspace } from '../run/workspace.ts';
import type { Rulings } from './rulings.ts';

/**
 * A word whose stem changed leaves its cluster for that of its new stem, and the words of a stem morpheme that the
 * user or a file made are one cluster. The others stay as the method had them.
 */
export async function recluster(
  workspace: Workspace,
  model: Model,
  ruled: Model,
  rulings: Rulings,
  task: Task,
) {
  const { words } = workspace.corpus;
  const source = { workspace, run: { model: ruled }, task };
  const before = await roleFinder({ ...source, run: { model } });
  const after = await roleFinder(source);
  const { variants, homonyms, underlying } = ruled.constraints ?? {};
  const grammar =
    variants?.length || homonyms?.length || underlying?.size ? await grammarOf(source) : undefined;
  const [clusters, analysesOf] = [await model.clusters(task), await model.analyseAll(task)];

  function decidedStem(id: number): string | undefined {
    if (!grammar) return undefined;
    const stems = grammar.word(id).morphs.filter(({ role }) => role === 'stem');
    const isDecided = stems.some(({ morpheme }) => grammar.isDecided(morpheme));
    return isDecided ? stems.map(({ morpheme }) => `\n${morpheme}`).join('') : undefined;
  }

  const moved = new Map<string, number[]>();
  /** Undefined for a word that moves. */
  const stems = new Array<string | undefined>(words.length);
  await inBatches(task, 'Applying your decisions', words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      const [word, analyses] = [words[id], analysesOf(id)];
      const old = word.slice(...stemSpan(before(word)));
      const isRuled = rulings.on(word, analyses).analyses !== analyses;
      const stem = decidedStem(id) ?? (isRuled ? word.slice(...stemSpan(after(word))) : old);
      if (stem === old) stems[id] = stem;
      else append(moved, stem, id);
    }
  });
  const staying = clusters.map((ids) =>
    ids.flatMap((id) => {
      const stem = stems[id];
      if (stem === undefined) return [];
      const joining = moved.get(stem) ?? [];
      moved.delete(stem);
      return [id, ...joining];
    }),
  );
  return [...staying.filter((ids) => ids.length > 0), ...moved.values()];
}
