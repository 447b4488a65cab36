// Prints the table of docs/accuracy.md: every method at its defaults, on every benchmark language, beside the peers.
import { parseArgs } from 'node:util';
import { predictionsOf } from '../src/engine/run/predictions.ts';
import { Workspace } from '../src/engine/run/workspace.ts';
import { evaluate } from '../src/evaluation/evaluate.ts';
import { metricNamed } from '../src/evaluation/metrics.ts';
import { METHODS, methodNamed } from '../src/methods/methods.ts';
import { uninterrupted } from '../src/support/task.ts';
import { hasShared, sharedLines } from '../test/shared-data.ts';
import { benchmark } from './auto/benchmarks.ts';

const TASKS = new Map([
  ['segmentation', { metric: metricNamed('bpr'), heading: 'Cuts' }],
  ['clusters', { metric: metricNamed('best-match'), heading: 'Clusters' }],
]);

const PEERS = new Map([
  ['paramor', 'ParaMor 0.1'],
  ['morfessor', 'Morfessor 2.0.6'],
  ['flatcat', 'FlatCat'],
  ['parama', 'ParaMA'],
  ['parama2', 'ParaMA2'],
  ['linguistica', 'Linguistica 5'],
  ['truncate', 'Truncation, best k'],
]);

interface Benchmark {
  task: string;
  language: string;
  /** F1 in percent, by row of the table. */
  scores: Map<string, number>;
}

function benchmarksWithPeers(): Benchmark[] {
  const [headings, ...rows] = sharedLines('reference/peers.tsv').map((line) => line.split('\t'));
  return rows.map((row) => {
    const scores = [...PEERS].map(([peer, label]) => [label, Number(row[headings.indexOf(peer)])] as const);
    return { task: row[0], language: row[1], scores: new Map(scores.filter(([, f1]) => !Number.isNaN(f1))) };
  });
}

async function measure({ task, language, scores }: Benchmark, methods: string[]): Promise<void> {
  const metric = TASKS.get(task)?.metric;
  if (!metric) throw new Error(`The table of peers has an unknown task, ${task}.`);
  const { corpus, key } = benchmark(task, language);
  const workspace = new Workspace(corpus);
  for (const method of methods) {
    const { model } = await workspace.run({ method });
    const predictions = await predictionsOf(workspace, model, metric.reads, uninterrupted);
    const { precision, recall, f1 } = await evaluate(metric.name, predictions, key);
    scores.set(`\`${method}\``, 100 * f1);
    const figures = [precision, recall, f1].map((score) => (100 * score).toFixed(1));
    console.error(`${task} ${language} ${method}: precision, recall, F1 ${figures.join(' ')}`);
  }
}

/** The best of each column is in bold. */
function markdown(benchmarks: Benchmark[], rows: string[]): string {
  function cell(row: string, { scores }: Benchmark): string {
    const shown = scores.get(row)?.toFixed(1) ?? '–';
    return shown === Math.max(...scores.values()).toFixed(1) ? `**${shown}**` : shown;
  }
  return [
    ['System', ...benchmarks.map(({ task, language }) => `${TASKS.get(task)?.heading} ${language}`)],
    ['---', ...benchmarks.map(() => '--:')],
    ...rows.map((row) => [row, ...benchmarks.map((benchmark) => cell(row, benchmark))]),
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
  const all = benchmarksWithPeers();
  const unknown = languages?.find((name) => !all.some(({ language }) => language === name));
  if (unknown) throw new Error(`There is no benchmark for "${unknown}".`);
  const benchmarks = all.filter(({ language }) => languages?.includes(language) ?? true);
  for (const benchmark of benchmarks) await measure(benchmark, methods);
  console.log(markdown(benchmarks, [...methods.map((name) => `\`${name}\``), ...PEERS.values()]));
} else {
  console.log('Skipped: the benchmark data was not found. Set MORPHLATTICE_SHARED to its folder.');
}
