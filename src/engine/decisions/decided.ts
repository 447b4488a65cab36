import { countDecisions, type Decisions, type Rule } from '../../corpus/decisions.ts';
import type { Model, Paradigm } from '../../methods/model.ts';
import { onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { wordTest } from '../run/predictions.ts';
import type { Session } from '../run/session.ts';
import { stemIn } from './accepted-table.ts';
import { wordAt } from './cells.ts';
import { decidedParadigms, without } from './decided-paradigms.ts';
import { decidedWords } from './decided-words.ts';
import { type FileLabels, NO_LABELS } from '../../corpus/annotation.ts';
import { mayFit } from './rules.ts';

/** A table loses the columns, and then the rows, in most of whose words a rule has removed the cut. */
async function afterRules(
  { workspace, task }: Omit<Session, 'run'>,
  model: Model,
  ruled: Model,
  rules: Rule[],
) {
  const isWord = wordTest(workspace);
  const tests = rules.map(mayFit);
  const found = await model.paradigms(task);
  const tables: Paradigm[] = [];
  function prune(paradigm: Paradigm): Paradigm {
    const { affixes, direction = 'suffix' } = paradigm;
    const isCut = (by: Model, word: string, affix: string) =>
      by
        .analyse(word)
        .some((cuts) =>
          cuts.includes(direction === 'suffix' ? stemIn(word, affix, direction).length : affix.length),
        );
    const stems = paradigm.stems();
    /** Above 0 for a cell whose cut stands, and below for one that lost it. */
    const cells = stems.map((stem) =>
      affixes.map((affix) => {
        const word = affix === '' ? undefined : wordAt(paradigm, stem, affix);
        if (word === undefined || !isWord(word)) return 0;
        return tests.some((fits) => fits(word)) && !isCut(ruled, word, affix) && isCut(model, word, affix)
          ? -1
          : 1;
      }),
    );
    const isLost = (votes: number[]) => votes.reduce((sum, vote) => sum + vote, 0) < 0;
    const lost = affixes.map((_, at) => isLost(cells.map((row) => row[at])));
    const out = {
      affixes: affixes.filter((_, at) => lost[at]),
      stems: stems.filter((_, row) => isLost(cells[row].filter((_, at) => !lost[at]))),
    };
    return out.affixes.length + out.stems.length > 0 ? without(paradigm, out, isWord) : paradigm;
  }
  await inBatches(task, 'Applying your rules', found.length, (at) => tables.push(prune(found[at])), 1);
  return tables.filter(
    (table, at) => table === found[at] || (table.affixes.length > 1 && table.stemCount > 0),
  );
}

const ruledTables = new WeakMap<Model, Paradigm[]>();

/** A run with the user's decisions and their files' analyses laid over it. Nothing is learnt again. */
export async function decided(
  { workspace, run, task }: Session,
  decisions: Decisions,
  labels: FileLabels = NO_LABELS,
): Promise<Session['run']> {
  const { model } = run;
  if (countDecisions(decisions) === 0 && labels === NO_LABELS) return run;
  const words = await decidedWords(workspace, model, decisions, labels, task);
  const { rules = [] } = decisions;

  const tables = onceDone(async (task: Task) => {
    if (rules.length === 0) return model.paradigms(task);
    const found = ruledTables.get(words) ?? (await afterRules({ workspace, task }, model, words, rules));
    ruledTables.set(words, found);
    return found;
  });
  let own: ReturnType<typeof decidedParadigms> | undefined;
  const paradigms = onceDone(async (task: Task) => {
    const found = await tables(task);
    if (decisions.paradigms.length + rules.length === 0) return found;
    return (own = decidedParadigms(found, model.dropped, decisions.paradigms, wordTest(workspace))).kept;
  });
  // `dropped` cannot wait for the kept ones.
  if (decisions.paradigms.length > 0) await paradigms(task);
  const dropped = () => (own ?? model).dropped();
  return {
    ...run,
    decisions,
    labels,
    undecided: model,
    model: { ...words, paradigms, dropped, sameWordsAs: words },
  };
}
