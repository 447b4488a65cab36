import { describe, expect, it } from 'vitest';
import { hasShared, sharedLines, sharedList, sharedText } from '../../../test/shared-data.ts';
import { corpusOf } from '../../corpus/corpus.ts';
import { predictionsOf } from '../../engine/run/predictions.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { evaluate } from '../../evaluation/evaluate.ts';
import { readKey } from '../../formats/keys/read-key.ts';
import { seededRandom } from '../../support/random.ts';
import { createTask, uninterrupted } from '../../support/task.ts';
import { plainText } from '../phrase.ts';
import { morphsOf } from '../shared/cuts.ts';
import { job } from './draw.job.ts';
import { sampleAdaptorGrammar } from './sampler.ts';

/** An invented language: an optional prefix, a stem, and two optional suffixes. */
const random = seededRandom(7);
const pick = (letters) => letters[Math.floor(random() * letters.length)];
const STEMS = Array.from({ length: 40 }, () =>
  [...'CVCVC'].map((kind) => pick(kind === 'C' ? 'ptkbdgszfv' : 'aeiou')).join(''),
);
const FORMS = STEMS.flatMap((stem) =>
  ['', 'mu', 'wa'].flatMap((prefix) =>
    ['', 'lar'].flatMap((number) => ['', 'in', 'ech'].map((ending) => [prefix, stem, number, ending])),
  ),
);
const isSeen = FORMS.map(() => random() < 0.6);
const CORPUS = corpusOf(FORMS.filter((_, at) => isSeen[at]).map((form) => form.join('')));

const run = async (settings = {}, task = uninterrupted, corpus = CORPUS) =>
  (await new Workspace(corpus).run({ method: 'adaptor', settings }, task)).model;

function shareRight(model, forms) {
  const roles = ['prefix', 'stem', 'suffix', 'suffix'];
  const isRight = (form) => {
    const word = form.join('');
    const found = morphsOf(word, model.analyse(word)[0]).map((morph, at) => morph + model.roles(word)[at]);
    return found.join() === form.flatMap((morph, at) => (morph ? morph + roles[at] : [])).join();
  };
  return forms.filter(isRight).length / forms.length;
}

it('finds the morphs and roles of an invented language, in words seen and unseen', async () => {
  const model = await run();
  expect(
    shareRight(
      model,
      FORMS.filter((_, at) => isSeen[at]),
    ),
  ).toBeGreaterThan(0.9);
  expect(
    shareRight(
      model,
      FORMS.filter((_, at) => !isSeen[at]),
    ),
  ).toBeGreaterThan(0.9);
  expect(model.notices).toEqual([]);
  const word = `mu${STEMS[0]}larin`;
  expect(plainText(model.explain(word)[1].reasons[0].text)).toMatch(
    new RegExp(`between the prefix mu \\(\\d+ uses? in its cache\\) and the stem ${STEMS[0]} `),
  );
});

it('says when it learnt from a sample, and when a word is too long', async () => {
  const long = 'ab'.repeat(26);
  const model = await run(
    { 'vocabulary-size': 100, sweeps: 5 },
    uninterrupted,
    corpusOf([...CORPUS.words, long]),
  );
  const [sample, length] = model.notices.map(plainText);
  expect(sample).toContain(`a sample of 100 of the ${CORPUS.words.length + 1} words`);
  expect(length).toBe('Left 1 word of more than 50 letters whole.');
  expect([model.analyse(long), model.roles(long)]).toEqual([[[]], ['stem']]);
});

it('learns from fewer words when they average more than ten letters', async () => {
  const words = CORPUS.words.map((word) => word.padEnd(20, 'x'));
  const model = await run({ 'vocabulary-size': 100, sweeps: 1 }, uninterrupted, corpusOf(words));
  expect(plainText(model.notices[0])).toMatch(/^Learnt from a sample of 50 .*Raise the vocabulary size/);
});

it('depends on its seed', async () => {
  const cuts = async (seed) => CORPUS.words.map((await run({ seed, sweeps: 2 })).analyse);
  expect(await cuts(2)).toEqual(await cuts(2));
  expect(await cuts(2)).not.toEqual(await cuts(3));
});

it('reports progress, and stops when cancelled', async () => {
  const controller = new AbortController();
  const onProgress = ({ stage, done }) => stage === 'Sampling analyses' && done > 0 && controller.abort();
  const task = createTask({ signal: controller.signal, onProgress });
  await expect(run({ sweeps: 500 }, task)).rejects.toMatchObject({ name: 'AbortError' });
});

// The two smallest lists, for time. `npm run bench:accuracy` runs them all.
describe.skipIf(!hasShared)('beside the original program, on Lezgi and Nyangbo', () => {
  it('is within 2 points in the mean', { timeout: 120_000 }, async () => {
    const [headings, ...rows] = sharedLines('reference/benchmark.tsv').map((line) => line.split('\t'));
    const gaps = { segmentation: 0, clusters: 0 };
    for (const language of ['lez', 'nyb']) {
      const workspace = new Workspace(sharedList(`data/segmentation/${language}.list`));
      const { model } = await workspace.run({ method: 'adaptor' });
      for (const row of rows.filter((cells) => cells[1] === language)) {
        const [metric, reads] = row[0] === 'clusters' ? ['best-match', 'clusters'] : ['bpr', 'analyses'];
        const key = readKey(language, sharedText(`data/${row[0]}/${language}.gold`));
        const { f1 } = await evaluate(
          metric,
          await predictionsOf(workspace, model, reads, uninterrupted),
          key,
        );
        gaps[row[0]] += (100 * f1 - Number(row[headings.indexOf('adaptor')])) / 2;
      }
    }
    expect(gaps.segmentation).toBeGreaterThan(-2);
    expect(gaps.clusters).toBeGreaterThan(-2);
  });
});

it('analyses new words alike from a copy of the caches, as a worker has', async () => {
  const grammar = await sampleAdaptorGrammar(CORPUS.words, { sweeps: 5, seed: 1 }, uninterrupted);
  const words = [...FORMS.filter((_, at) => !isSeen[at]).map((form) => form.join('')), 'x', 'ab'.repeat(90)];
  const tags = await job.prepare(structuredClone(grammar.finalState), uninterrupted)(words);
  expect([...tags]).toEqual(words.flatMap((word) => [...grammar.draw(word).bestTags()]));
});
