import { learn } from '../../src/methods/auto/learn.ts';
import { createContext } from '../../src/methods/context.ts';
import type { Label, Model } from '../../src/methods/model.ts';
import { append } from '../../src/support/collections.ts';
import { uninterrupted } from '../../src/support/task.ts';
import { type Benchmark, evenly, type Keyed, score, without } from './benchmarks.ts';

type Labels = [word: string, label: Label][];

/** Steps of this share of a key spread any number of its lines evenly. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** So many of a sequence's first corrections are each measured. */
const MEASURED = { fromNothing: 40, afterTraining: 10 };

const modelOf = ({ vocabulary }: Benchmark, labels: Labels) =>
  learn(createContext(vocabulary, uninterrupted, labels), { confidence: 0.5 });

const analysesBy = ({ vocabulary }: Benchmark, model: Model) =>
  vocabulary.words.map((word) => `${model.analyse(word)[0]} ${model.roles?.(word)}`);

const shareChanged = (before: string[], after: string[]) =>
  before.filter((analysis, id) => analysis !== after[id]).length / before.length;

/** With its roles, where the key has them. */
const labelOf = ({ roles }: Benchmark, { word, analyses }: Keyed): Label =>
  (roles.find((line) => line.word === word)?.analyses ?? analyses)[0];

const spread = (lines: Keyed[]) =>
  lines
    .map((line, at) => ({ line, turn: (at * GOLDEN) % 1 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ line }) => line);

/** The lines whose words the method would ask about first. */
async function suggested(set: Benchmark): Promise<Keyed[]> {
  const lines = new Map(set.gold.map((line) => [set.vocabulary.idOf(line.word), line]));
  const ids = await (await modelOf(set, [])).suggestions?.(100, (id) => lines.has(id), uninterrupted);
  return (ids ?? []).flatMap((id) => lines.get(id) ?? []);
}

/** The key corrects `count` words that are wrongly cut when their turn comes, after training on the `known` lines. */
async function sequence(set: Benchmark, known: Keyed[], count: number, measured: number, order?: Keyed[]) {
  const labels: Labels = known.map((line) => [line.word, labelOf(set, line)]);
  const open = order ?? spread(without(set.gold, known));
  const lines: Keyed[] = [];
  let model = await modelOf(set, labels);
  let analyses = analysesBy(set, model);
  const worst = { moved: 0, change: Infinity, confirming: 0 };
  const isRight = ({ word, analyses }: Keyed) =>
    analyses.some(({ cuts }) => cuts.join() === model.analyse(word)[0].join());
  for (const line of open) {
    if (lines.length === count) break;
    if (isRight(line)) continue;
    lines.push(line);
    labels.push([line.word, { ...labelOf(set, line), local: true }]);
    const [before, old] = [model, analyses];
    model = await modelOf(set, labels);
    if (lines.length > measured) continue;
    analyses = analysesBy(set, model);
    const rest = without(set.gold, known, lines);
    worst.moved = Math.max(worst.moved, shareChanged(old, analyses));
    worst.change = Math.min(
      worst.change,
      (await score(model, 'bpr', rest)) - (await score(before, 'bpr', rest)),
    );
    if (lines.length % 10 > 0) continue;
    const confirmed: Labels = evenly(rest.filter(isRight), 20).map(({ word }) => [
      word,
      { cuts: model.analyse(word)[0], roles: model.roles?.(word), confirmed: true },
    ]);
    const after = analysesBy(set, await modelOf(set, [...labels, ...confirmed]));
    worst.confirming = Math.max(worst.confirming, shareChanged(analyses, after));
  }
  return { lines, labels, ...worst };
}

/** Adds one language's figures to the rows. No score counts a corrected word. */
export async function withCorrections(set: Benchmark, rows: Map<string, number[]>): Promise<void> {
  const first = await sequence(set, [], 100, MEASURED.fromNothing);
  const rest = without(set.gold, first.lines);
  const cutsWith = async (labels: Labels) => score(await modelOf(set, labels), 'bpr', rest);
  append(rows, 'Cuts, no corrections', await cutsWith([]));
  for (const count of [20, 100]) {
    const local = first.labels.slice(0, count);
    append(rows, `Cuts, ${count} corrections`, await cutsWith(local));
    const trained: Labels = local.map(([word, label]) => [word, { ...label, local: false }]);
    append(rows, `Cuts, trained on those ${count}`, await cutsWith(trained));
  }
  const { afterTraining } = MEASURED;
  const sequences = new Map([
    [`1st to ${MEASURED.fromNothing}th`, first],
    ['20 suggested words', await sequence(set, [], 20, 20, await suggested(set))],
    ['after training on 100', await sequence(set, first.lines, afterTraining, afterTraining)],
    [
      'after half the key as a file',
      await sequence(set, evenly(set.gold, set.gold.length >> 1), afterTraining, afterTraining),
    ],
  ]);
  for (const [when, { moved }] of sequences) append(rows, `Most words changed by one: ${when}`, moved);
  const all = [...sequences.values()];
  append(rows, 'Worst change in F1 by one', Math.min(...all.map(({ change }) => change)));
  append(rows, 'Most words changed by confirming 20', Math.max(...all.map(({ confirming }) => confirming)));
}
