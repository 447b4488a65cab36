import { FEATURE_COUNT } from '../../src/methods/auto/assembly/layout.ts';
import { nextCounts } from '../../src/methods/auto/count-morphs.ts';
import { Crf, type MorphCounts, type Weights } from '../../src/methods/auto/crf.ts';
import type { Evidence, WordEvidence } from '../../src/methods/auto/evidence.ts';
import type { Label } from '../../src/methods/model.ts';
import { uninterrupted } from '../../src/support/task.ts';

/** One language's key, with what the segmenter knows of its list. */
export interface Training {
  evidence: Evidence;
  /** From the estimates alone. */
  counts: MorphCounts;
  examples: { word: WordEvidence; analyses: Label[] }[];
}

/** The L2 penalty, against 1,000 words of each language. */
const PENALTY = new Float64Array(FEATURE_COUNT).fill(30).fill(5, 0, 1);
const SIZE = FEATURE_COUNT;

/** The log likelihood, its gradient, and the outer products of the words' gradients, which stand in for the Hessian. */
function objective(languages: readonly (Training & { crf: Crf })[], dense: Float64Array) {
  let value = -dense.reduce((sum, weight, at) => sum + (PENALTY[at] * weight * weight) / 2, 0);
  const gradient = dense.map((weight, at) => -PENALTY[at] * weight);
  const curvature = Array.from(dense, (_, row) =>
    dense.map((_, column) => (row === column ? PENALTY[row] : 0)),
  );
  for (const { crf, examples } of languages) {
    crf.weights.dense.set(dense);
    for (const { word, analyses } of examples) {
      // The score averages over words, so each cut of a long word counts for less.
      const weight = 2000 / examples.length / Math.sqrt(1 + analyses[0].cuts.length);
      value += weight * Math.log(crf.likelihood(word, analyses) + 1e-30);
      for (let row = 0; row < SIZE; row++) {
        const slope = weight * crf.gradient[row];
        gradient[row] += slope;
        for (let column = 0; column < SIZE; column++) curvature[row][column] += slope * crf.gradient[column];
      }
    }
  }
  return { value, gradient, curvature };
}

/** Gauss–Jordan elimination, for a positive definite matrix. */
function solve(matrix: readonly Float64Array[], right: Float64Array): number[] {
  const rows = matrix.map((row, at) => [...row, right[at]]);
  rows.forEach((pivot, at) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[at] / pivot[at];
      for (let column = at; column <= SIZE; column++) row[column] -= factor * pivot[column];
    }
  });
  return rows.map((row, at) => row[SIZE] / row[at]);
}

/** Maximum likelihood by the BHHH method, with the morph counts held still. */
function maximise(training: readonly Training[], start: Weights, steps = 30): Weights {
  const languages = training.map((each) => ({
    ...each,
    crf: new Crf(each.evidence, each.counts, start, true),
  }));
  let { dense } = start;
  let best = objective(languages, dense);
  for (let step = 0, size = 1; step < steps; step++) {
    const direction = solve(best.curvature, best.gradient);
    const moved = dense.map((weight, at) => weight + size * direction[at]);
    const tried = objective(languages, moved);
    const gain = tried.value - best.value;
    if (gain > 0) [dense, best] = [moved, tried];
    if (gain > 0 && gain < 2) break;
    size = gain > 0 ? Math.min(1, 1.5 * size) : size / 2.5;
  }
  return { dense };
}

/** The counts depend on the weights, so the two are estimated in turn, starting from no weights at all. */
export async function fit(languages: readonly Training[]): Promise<Weights> {
  const draft = maximise(languages, { dense: new Float64Array(SIZE) });
  const recounted: Training[] = [];
  for (const language of languages)
    recounted.push({
      ...language,
      counts: await nextCounts(language.evidence, language.counts, draft, uninterrupted),
    });
  return maximise(recounted, draft);
}
