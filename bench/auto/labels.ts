import type { Model } from '../../src/methods/model.ts';
import { append } from '../../src/support/collections.ts';
import { uninterrupted } from '../../src/support/task.ts';
import { type Benchmark, evenly, type Keyed, run, score } from './benchmarks.ts';

const [ROUNDS, PER_ROUND, CORRECTIONS] = [5, 20, 3];

const without = (lines: readonly Keyed[], ...labelled: Keyed[][]) => {
  const left = new Set(labelled.flat());
  return lines.filter((line) => !left.has(line));
};

/** The key answers the method's questions, a round at a time. */
async function askedFor({ vocabulary, gold }: Benchmark): Promise<Keyed[]> {
  const open = new Map(gold.map((line) => [vocabulary.idOf(line.word), line]));
  const labelled: Keyed[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const model = await run(vocabulary, labelled);
    for (const id of (await model.suggestions?.(PER_ROUND, (each) => open.has(each), uninterrupted)) ?? []) {
      labelled.push(...[open.get(id) ?? []].flat());
      open.delete(id);
    }
  }
  return labelled;
}

/** Adds one language's figures to the rows. No score counts a labelled word. */
export async function withLabels(set: Benchmark, rows: Map<string, number[]>): Promise<void> {
  const { vocabulary, gold, roles } = set;
  const [hundred, more, withRoles] = [evenly(gold, 100), evenly(gold, 500), evenly(roles, 100)];
  const spread = await run(vocabulary, hundred);
  append(rows, 'Cuts, 100 labels', await score(spread, 'bpr', without(gold, hundred)));
  append(rows, 'Cuts, 500 labels', await score(await run(vocabulary, more), 'bpr', without(gold, more)));
  const stems =
    roles.length > 0
      ? await score(await run(vocabulary, withRoles), 'stems', without(roles, withRoles))
      : NaN;
  append(rows, 'Exact stems, 100 labels with roles', stems);

  const asked = await askedFor(set);
  const others = without(gold, hundred, asked);
  append(rows, 'Cuts of words in neither set: 100 evenly spread', await score(spread, 'bpr', others));
  append(
    rows,
    'The same: 100 suggested, in rounds of 20',
    await score(await run(vocabulary, asked), 'bpr', others),
  );

  const base = await run(vocabulary);
  const cutsBy = (model: Model, word: string) => model.analyse(word)[0].join();
  const wrong = gold.filter(({ word, analyses }) =>
    analyses.every(({ cuts }) => cuts.join() !== cutsBy(base, word)),
  );
  const moved: number[] = [];
  const changes: number[] = [];
  for (const line of evenly(wrong, CORRECTIONS)) {
    const [model, rest] = [await run(vocabulary, [line]), without(gold, [line])];
    moved.push(
      vocabulary.words.filter((word) => cutsBy(model, word) !== cutsBy(base, word)).length /
        vocabulary.words.length,
    );
    changes.push((await score(model, 'bpr', rest)) - (await score(base, 'bpr', rest)));
  }
  append(rows, 'Words recut by one correction, most of three', Math.max(...moved));
  append(rows, 'Change in F1 by one correction, worst of three', Math.min(...changes));
}
