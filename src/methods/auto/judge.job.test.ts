import { afterEach, expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { vocabularyOf } from '../../corpus/vocabulary.ts';
import { setPool } from '../../support/jobs.ts';
import { uninterrupted } from '../../support/task.ts';
import { adapt } from './adapt.ts';
import { confidencesOf } from './confidences.ts';
import { Crf } from './crf.ts';
import { job } from './judge.job.ts';
import { crfFor, FITTED_WEIGHTS, study } from './train.ts';

const STEMS = [...'ptkmns'].flatMap((first) => [...'lrdgbv'].map((last) => `${first}ano${last}`));
const FORMS = STEMS.flatMap((stem) => ['', 'a', 'as', 'im', 'imu'].map((suffix) => stem + suffix));
const UNSEEN = ['zanolimu', 'panolasim', 'x', 'panol-as', 'manodimu'.repeat(6), 'tanogu'];
const LABELS = new Map([
  ['tanogu', { cuts: [2, 5] }],
  ['panolimu', { cuts: [5, 7] }],
]);

afterEach(() => setPool(undefined));

it('cuts unseen words from a copy of the model as it cuts one word that is asked for', async () => {
  const vocabulary = vocabularyOf(corpusOf(new Map(FORMS.map((word) => [word, 1]))));
  const { corpus, evidence } = await study(vocabulary, uninterrupted);
  const plain = await crfFor(evidence, FITTED_WEIGHTS, uninterrupted);
  const examples = [...LABELS].map(([text, label]) => ({
    word: evidence.ofWord(text),
    label,
    agrees: false,
  }));
  const crf = new Crf(evidence, plain.counts, await adapt(plain, examples, uninterrupted));

  let run;
  let sent = 0;
  const worker = {
    prepare: async (_, shared) => void (run = job.prepare(structuredClone(shared), uninterrupted)),
    run: async (words) => (sent++, run(words)),
    release() {},
  };
  setPool({ lend: async () => [worker] });
  // A worker is asked for only where there are many words. It takes them from the end.
  const words = [...corpus.words, ...UNSEEN, ...Array(100_000).fill('a'), ...UNSEEN];
  const { ofId, ofWord } = await confidencesOf({ ...corpus, words }, crf, LABELS, uninterrupted);

  expect(sent).toBeGreaterThan(0);
  for (const first of [corpus.words.length, words.length - UNSEEN.length])
    expect(UNSEEN.map((_, at) => ofId(first + at))).toEqual(UNSEEN.map(ofWord));
  expect(ofWord('panol-as').percents.slice(4, 6)).toEqual(Uint8Array.of(100, 100));
});
