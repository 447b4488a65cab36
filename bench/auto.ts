// Prints the tables of docs/methods/auto.md. Name some to get only those: weights, left-out, labels, corrections, classes.
// `weights` is not among the defaults: it fits the CRF's weights and rewrites src/methods/auto/weights.ts.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { FEATURES } from '../src/methods/auto/features.ts';
import { append } from '../src/support/collections.ts';
import { hasShared } from '../test/shared-data.ts';
import { benchmark, languagesOf, run, score, table } from './auto/benchmarks.ts';
import { wholeClasses } from './auto/classes.ts';
import { withCorrections } from './auto/corrections.ts';
import { fit, type Training } from './auto/fit.ts';
import { withLabels } from './auto/labels.ts';
import { trainingOf } from './auto/training.ts';

const WEIGHTS_FILE = 'src/methods/auto/weights.ts';

async function writeWeights(training: readonly Training[]) {
  const dense = [...(await fit(training)).dense];
  const groups = Object.entries(FEATURES).map(([group, names]) => [
    group,
    Object.fromEntries(names.map((name) => [name, Number(dense.shift()?.toFixed(2))])),
  ]);
  const text = `// Written by \`npm run bench:auto -- weights\`. docs/methods/auto.md has the method.
export const FITTED = ${JSON.stringify(Object.fromEntries(groups), null, 2)};`;
  writeFileSync(
    WEIGHTS_FILE,
    await format(text, { ...(await resolveConfig(WEIGHTS_FILE)), parser: 'typescript' }),
  );
}

async function main(parts: string[]) {
  const languages = languagesOf('segmentation');
  const sets = languages.map(benchmark);
  const training: Training[] = [];
  if (parts.includes('weights') || parts.includes('left-out'))
    for (const set of sets) training.push(await trainingOf(set));
  if (parts.includes('weights')) await writeWeights(training);
  if (parts.includes('left-out')) {
    const rows = new Map<string, number[]>();
    for (const [index, { vocabulary, gold, roles }] of sets.entries()) {
      const model = await run(vocabulary, [], await fit(training.toSpliced(index, 1)));
      append(rows, 'Cuts', await score(model, 'bpr', gold));
      append(rows, 'Exact stems', roles.length > 0 ? await score(model, 'stems', roles) : NaN);
    }
    console.log(`${table(['Left out of the fit', ...languages], rows)}\n`);
  }
  for (const [part, measure] of Object.entries({ labels: withLabels, corrections: withCorrections })) {
    if (!parts.includes(part)) continue;
    const rows = new Map<string, number[]>();
    for (const set of sets) await measure(set, rows);
    console.log(`${table([`With ${part}`, ...languages], rows)}\n`);
  }
  if (parts.includes('classes')) console.log(await wholeClasses());
}

const named = process.argv.slice(2);
if (hasShared) await main(named.length > 0 ? named : ['left-out', 'labels', 'corrections', 'classes']);
else console.log('Skipped: the benchmark data was not found. Set MORPHLATTICE_SHARED to its folder.');
