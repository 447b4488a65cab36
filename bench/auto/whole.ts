import { openAsBlob } from 'node:fs';
import type { AnswerKey } from '../../src/corpus/answer-key.ts';
import { type Corpus, corpusOf } from '../../src/corpus/corpus.ts';
import { predictionsOf, wordTest } from '../../src/engine/run/predictions.ts';
import { Workspace } from '../../src/engine/run/workspace.ts';
import { evaluate } from '../../src/evaluation/evaluate.ts';
import { filterWords, wordsOf } from '../../src/evaluation/fit-key.ts';
import { metricNamed } from '../../src/evaluation/metrics.ts';
import { readKey } from '../../src/formats/keys/read-key.ts';
import { readCorpus } from '../../src/formats/read-corpus.ts';
import { append } from '../../src/support/collections.ts';
import { uninterrupted } from '../../src/support/task.ts';
import { sharedList, sharedPath, sharedText } from '../../test/shared-data.ts';
import { benchmark, LANGUAGES, table } from './benchmarks.ts';

const COMPARED = ['auto', 'morfessor'];

/** On the part of the key that the corpus has. */
async function f1(method: string, metric: string, corpus: Corpus, key: AnswerKey): Promise<number> {
  const workspace = new Workspace(corpus);
  const { model } = await workspace.run({ method });
  const predictions = await predictionsOf(workspace, model, metricNamed(metric).reads, uninterrupted);
  return (await evaluate(metric, predictions, filterWords(key, wordTest(workspace)))).f1;
}

/** The most frequent words. Keys of cuts hold mostly rare ones, so a tenth of the list is drawn evenly from those. */
function shortened({ words, counts }: Corpus, key: AnswerKey, size: number): Corpus {
  const keyed = key.kind === 'clusters' ? [] : wordsOf(key);
  const step = Math.ceil((10 * keyed.length) / size);
  const kept = new Set(keyed.filter((_, at) => at % step === 0));
  for (const word of words) if (kept.size < size) kept.add(word);
  return corpusOf(new Map(words.flatMap((word, id) => (kept.has(word) ? [[word, counts[id]]] : []))));
}

export async function smallCorpora(): Promise<string> {
  const tables: string[] = [];
  for (const [task, metric, heading] of [
    ['segmentation', 'bpr', 'Cuts'],
    ['clusters', 'best-match', 'Clusters'],
  ] as const) {
    const rows = new Map<string, number[]>();
    for (const language of LANGUAGES[task]) {
      const { corpus, key } = benchmark(task, language);
      for (const size of [2000, 5000])
        for (const method of COMPARED)
          append(
            rows,
            `\`${method}\`, ${size} types`,
            await f1(method, metric, shortened(corpus, key, size), key),
          );
    }
    tables.push(table([heading, ...LANGUAGES[task]], rows));
  }
  const name = 'usp-interlinear.txt';
  const { corpus } = await readCorpus([
    { name, content: await openAsBlob(sharedPath(`data/corpora/${name}`)) },
  ]);
  for (const method of COMPARED) {
    const score = await f1(method, 'bpr', corpus, corpus.keys[0]);
    tables.push(`Uspanteko, ${corpus.words.length} types, ${method}: ${(100 * score).toFixed(1)}`);
  }
  return tables.join('\n\n');
}

/** The Dice overlap of each Spanish class with the paradigm most like it. */
export async function wholeClasses(): Promise<string> {
  const key = readKey('spa.classes', sharedText('data/paradigms/spa.classes'));
  const classes = key.kind === 'classes' ? key.classes : [];
  const workspace = new Workspace(sharedList('data/corpora/spa-50k.list'));
  const rows = new Map<string, number[]>();
  for (const method of ['auto', 'paramor']) {
    const paradigms = await (await workspace.run({ method })).model.paradigms(uninterrupted);
    const dice = (a: string[], b: string[]) =>
      (2 * a.filter((affix) => b.includes(affix)).length) / (a.length + b.length);
    rows.set(
      `\`${method}\`, ${paradigms.length} paradigms`,
      classes.map((known) => Math.max(...paradigms.map(({ affixes }) => dice(known.affixes, affixes)))),
    );
  }
  return table(['Dice', ...classes.map(({ name }) => name)], rows);
}
