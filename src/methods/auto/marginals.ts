import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { CUT, MARGINALS, PREFIX_END, SUFFIX_START } from './assembly/layout.ts';
import { BATCH, type Crf } from './crf.ts';
import type { OpenEvidence, WordEvidence } from './evidence.ts';

/** A word and the CRF's marginals for it. Those of the place `at` lie from `MARGINALS * (word.firstLetter + at - 1)`. */
export interface Inferred {
  word: WordEvidence;
  marginals: Float32Array;
}

export const marginalAt = ({ word, marginals }: Inferred, at: number, item: number): number =>
  marginals[MARGINALS * (word.firstLetter + at - 1) + item];

/** Keeps the marginals of the word that the CRF has just weighed, for the letters from `first` to `end`. */
function keep(crf: Crf<OpenEvidence>, marginals: Float32Array, first: number, end: number) {
  const found = crf.findMarginals();
  for (let item = 0; item < MARGINALS * (end - first - 1); item++)
    marginals[MARGINALS * first + item] = found[item];
}

export function infer(crf: Crf<OpenEvidence>, { word, marginals }: Inferred, label?: Label): void {
  const first = MARGINALS * word.firstLetter;
  if (!label) {
    crf.infer(word);
    return keep(crf, marginals, word.firstLetter, word.firstLetter + word.text.length);
  }
  const { cuts, roles = crf.rolesFor(word, cuts) } = label;
  marginals.fill(0, first, first + MARGINALS * word.text.length);
  cuts.forEach((at, morph) => {
    const place = first + MARGINALS * (at - 1);
    marginals[place + CUT] = 1;
    marginals[place + PREFIX_END] = Number(roles[morph] === 'prefix');
    marginals[place + SUFFIX_START] = Number(roles[morph + 1] === 'suffix');
  });
}

/** For every word that was learnt from, by its index. */
export async function inferSample(
  crf: Crf,
  labels: ReadonlyMap<string, Label>,
  task: Task,
): Promise<(word: number) => Inferred> {
  const { words, units, firstLetters } = crf.evidence.substrings;
  const marginals = new Float32Array(MARGINALS * units.length);
  const inferred = (word: number) => ({ word: crf.evidence.ofSample(word), marginals });
  const keepOne = (word: number) => keep(crf, marginals, firstLetters[word], firstLetters[word + 1]);
  const inferAll = (from: number, to: number) => {
    crf.inferEach(from, to, keepOne);
    for (let word = from; word < to && labels.size > 0; word++)
      if (labels.has(words[word])) infer(crf, inferred(word), labels.get(words[word]));
  };
  await inBatches(task, 'Weighing cuts', words.length, inferAll, BATCH);
  return inferred;
}
