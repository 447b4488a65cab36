// Prints the tables of docs/accuracy.md: every method at its defaults, on every benchmark set, beside the peers.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { AnswerKey } from '../src/corpus/answer-key.ts';
import { grammarOf } from '../src/engine/run/grammar.ts';
import { predictionsOf } from '../src/engine/run/predictions.ts';
import { Workspace } from '../src/engine/run/workspace.ts';
import { evaluate, type Evaluation } from '../src/evaluation/evaluate.ts';
import { metricNamed } from '../src/evaluation/metrics.ts';
import { readKey } from '../src/formats/keys/read-key.ts';
import type { Model } from '../src/methods/model.ts';
import { METHODS, methodNamed } from '../src/methods/methods.ts';
import { uninterrupted } from '../src/support/task.ts';
import { hasShared, sharedLines, sharedList, sharedPath, sharedText } from '../test/shared-data.ts';

const PEERS = new Map([
  ['adaptor', 'Adaptor grammar (py-cfg)'],
  ['paramor', 'ParaMor 0.1'],
  ['morfessor', 'Morfessor 2.0.6'],
  ['flatcat', 'FlatCat'],
  ['parama', 'ParaMA'],
  ['parama2', 'ParaMA2'],
  ['linguistica', 'Linguistica 5'],
  ['truncate', 'Truncation, best k'],
  ['nothing', 'Doing nothing'],
]);

/** One table of results. It has a column for each language of its task that has a key with its extension. */
interface Score {
  heading: string;
  task: string;
  extension: string;
  metric: string;
  /** The figure of the metric to show, if not F1. */
  figure?: string;
  /** Scores the ids of the morphemes, as `segment --morphemes` prints them, instead of the morphs. */
  byMorpheme?: true;
  lowerIsBetter?: true;
}

const ofRoles = { task: 'segmentation', extension: 'roles' };

const SCORES: Score[] = [
  { heading: 'Cuts', task: 'segmentation', extension: 'gold', metric: 'bpr' },
  { heading: 'Clusters', task: 'clusters', extension: 'gold', metric: 'best-match' },
  { heading: 'Exact stems', ...ofRoles, metric: 'stems' },
  { heading: 'Misplaced stems', ...ofRoles, metric: 'stems', figure: 'misplaced', lowerIsBetter: true },
  { heading: 'Order of affixes', ...ofRoles, metric: 'order', figure: 'order' },
  {
    heading: 'EMMA of morphemes',
    task: 'segmentation',
    extension: 'labels',
    metric: 'emma',
    byMorpheme: true,
  },
];

/** In percent, by score, row and language. */
const results = new Map(SCORES.map((score) => [score, new Map<string, Map<string, number>>()]));

function record(score: Score, row: string, language: string, value: number): void {
  const rows = results.get(score);
  rows?.set(row, (rows.get(row) ?? new Map<string, number>()).set(language, value));
}

async function scored(workspace: Workspace, model: Model, score: Score, key: AnswerKey): Promise<Evaluation> {
  if (!score.byMorpheme)
    return evaluate(
      score.metric,
      await predictionsOf(workspace, model, metricNamed(score.metric).reads, uninterrupted),
      key,
    );
  const { analyse, idOf } = await grammarOf({ workspace, run: { model }, task: uninterrupted });
  const analyses = (word: string) => [
    analyse(word).morphs.map(({ form, morpheme }) => (morpheme < 0 ? form : idOf(morpheme))),
  ];
  return evaluate(score.metric, { analyses }, key);
}

async function measure(task: string, language: string, methods: string[]): Promise<void> {
  const pathOf = (extension: string) => `data/${task}/${language}.${extension}`;
  const workspace = new Workspace(sharedList(pathOf('list')));
  const keys = SCORES.filter(
    (score) => score.task === task && existsSync(sharedPath(pathOf(score.extension))),
  ).map((score) => [score, readKey(language, sharedText(pathOf(score.extension)))] as const);
  for (const method of methods) {
    const { model } = await workspace.run({ method });
    const log: string[] = [];
    for (const [score, key] of keys) {
      const { f1, figures } = await scored(workspace, model, score, key);
      const value = 100 * (score.figure ? figures[score.figure] : f1);
      record(score, `\`${method}\``, language, value);
      log.push(`${score.heading} ${value.toFixed(1)}`);
    }
    console.error(`${task} ${language} ${method}: ${log.join(', ')}`);
  }
}

/** The best of each column is in bold. A row with a gap has no mean. */
function markdown({ heading, lowerIsBetter }: Score, rows: Map<string, Map<string, number>>): string {
  const languages = [...new Set([...rows.values()].flatMap((row) => [...row.keys()]))].sort();
  for (const row of rows.values())
    if (row.size === languages.length) row.set('Mean', [...row.values()].reduce((a, b) => a + b) / row.size);
  const columns = [...languages, 'Mean'];
  function cell(row: Map<string, number>, column: string): string {
    const rivals = [...rows.values()].flatMap((each) => each.get(column) ?? []);
    const shown = row.get(column)?.toFixed(1) ?? '–';
    return shown === (lowerIsBetter ? Math.min : Math.max)(...rivals).toFixed(1) ? `**${shown}**` : shown;
  }
  return [
    [heading, ...columns],
    ['---', ...columns.map(() => '--:')],
    ...Array.from(rows, ([name, row]) => [name, ...columns.map((column) => cell(row, column))]),
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

const several = { type: 'string', multiple: true } as const;
const { values } = parseArgs({ options: { method: several, language: several } });
const [named, languages] = [values.method, values.language].map((given) =>
  given?.flatMap((text) => text.split(',')),
);

if (hasShared) {
  const methods = (named?.map(methodNamed) ?? METHODS).map(({ name }) => name);
  const [headings, ...all] = sharedLines('reference/benchmark.tsv').map((line) => line.split('\t'));
  const unknown = languages?.find((name) => !all.some(([, language]) => language === name));
  if (unknown) throw new Error(`There is no benchmark for "${unknown}".`);
  const sets = all.filter(([, language]) => languages?.includes(language) ?? true);
  for (const [task, language] of sets) await measure(task, language, methods);
  for (const [peer, label] of [...PEERS, ['best', 'Best peer']]) {
    for (const set of sets) {
      const score = SCORES.find(({ task }) => task === set[0]);
      const f1 = Number(set[headings.indexOf(peer)]);
      if (score && !Number.isNaN(f1)) record(score, label, set[1], f1);
    }
  }
  for (const [score, rows] of results) if (rows.size > 0) console.log(`${markdown(score, rows)}\n`);
} else {
  console.log('Skipped: the benchmark data was not found. Set MORPHLATTICE_SHARED to its folder.');
}
