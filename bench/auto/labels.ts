import { append } from '../../src/support/collections.ts';
import { uninterrupted } from '../../src/support/task.ts';
import { type Benchmark, evenly, type Keyed, run, score, without } from './benchmarks.ts';

const [ROUNDS, PER_ROUND] = [5, 20];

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
}
