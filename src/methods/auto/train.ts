import type { Vocabulary } from '../../corpus/vocabulary.ts';
import type { Task } from '../../support/task.ts';
import type { Sampled } from './confidences.ts';
import { firstCounts, nextCounts } from './count-morphs.ts';
import { Crf, type Weights } from './crf.ts';
import { type Evidence, evidenceOf } from './evidence.ts';
import { learningSample } from './sample.ts';
import { substringsOf } from './substrings.ts';
import { FITTED } from './weights.ts';

export const FITTED_WEIGHTS: Weights = {
  dense: Float64Array.from(Object.values(FITTED).flatMap((group) => Object.values(group))),
};

/** Words of one count share a rank, as their order is only the alphabet's. */
function ranksOf(counts: readonly number[]): Float32Array {
  const ranks = new Float32Array(counts.length);
  for (let from = 0, to = 0; from < counts.length; from = to) {
    while (to < counts.length && counts[to] === counts[from]) to++;
    ranks.fill((from + to) / 2 / counts.length, from, to);
  }
  return ranks;
}

/** The part of the work that depends on the corpus alone. */
export async function study(
  vocabulary: Vocabulary,
  task: Task,
): Promise<{ corpus: Sampled; evidence: Evidence }> {
  const { words, counts, idOf } = vocabulary;
  const sample = learningSample(vocabulary);
  const substrings = await substringsOf(
    sample.map((id) => words[id]),
    task,
  );
  const ranks = ranksOf(sample.map((id) => counts[id]));
  return {
    corpus: { words, idOf, sample },
    evidence: await evidenceOf(substrings, ranks, task),
  };
}

export async function crfFor(evidence: Evidence, weights: Weights, task: Task): Promise<Crf> {
  return new Crf(
    evidence,
    await nextCounts(evidence, await firstCounts(evidence, task), weights, task),
    weights,
  );
}
