import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { CUT, MARGINALS, PREFIX_END, SUFFIX_START } from './assembly/layout.ts';
import type { Crf } from './crf.ts';
import type { OpenEvidence, WordEvidence } from './evidence.ts';

/** A word and the CRF's marginals for it. Those of the place `at` lie from `MARGINALS * (word.firstLetter + at - 1)`. */
export interface Inferred {
  word: WordEvidence;
  marginals: Float32Array;
}

export const marginalAt = ({ word, marginals }: Inferred, at: number, item: number): number =>
  marginals[MARGINALS * (word.firstLetter + at - 1) + item];

export function infer(crf: Crf<OpenEvidence>, { word, marginals }: Inferred, label?: Label): void {
  const first = MARGINALS * word.firstLetter;
  if (label) {
    const { cuts, roles = crf.rolesFor(word, cuts) } = label;
    cuts.forEach((at, morph) => {
      const place = first + MARGINALS * (at - 1);
      marginals[place + CUT] = 1;
      marginals[place + PREFIX_END] = Number(roles[morph] === 'prefix');
      marginals[place + SUFFIX_START] = Number(roles[morph + 1] === 'suffix');
    });
    return;
  }
  crf.infer(word);
  const found = crf.findMarginals();
  for (let item = 0; item < MARGINALS * (word.text.length - 1); item++) marginals[first + item] = found[item];
}

/** For every word that was learnt from, by its index. */
export async function inferSample(
  crf: Crf,
  labels: ReadonlyMap<string, Label>,
  task: Task,
): Promise<(word: number) => Inferred> {
  const { words, units } = crf.evidence.substrings;
  const marginals = new Float32Array(MARGINALS * units.length);
  const inferred = (word: number) => ({ word: crf.evidence.ofSample(word), marginals });
  const inferAll = (from: number, to: number) => {
    for (let word = from; word < to; word++)
      infer(crf, inferred(word), labels.size > 0 ? labels.get(words[word]) : undefined);
  };
  await inBatches(task, 'Weighing cuts', words.length, inferAll, 128);
  return inferred;
}
