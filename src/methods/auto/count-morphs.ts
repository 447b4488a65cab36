import { inBatches, type Task } from '../../support/task.ts';
import { FEATURE_COUNT } from './assembly/layout.ts';
import { withSpareInstance } from './assembly-exports.ts';
import { Crf, type MorphCounts, type Weights } from './crf.ts';
import type { Evidence, WordEvidence } from './evidence.ts';
import { AffixPairs } from './fused-affixes.ts';

function countBy(
  [evidence, counts, weights]: [Evidence, MorphCounts, Weights],
  infer: (crf: Crf, word: WordEvidence) => void,
  task: Task,
): Promise<Float32Array> {
  return withSpareInstance(async (instance) => {
    const crf = new Crf(evidence, counts, weights, false, instance);
    const count = (first: number, end: number) => {
      for (let index = first; index < end; index++) {
        infer(crf, evidence.ofSample(index));
        crf.countMorphs();
      }
    };
    await inBatches(task, 'Counting morphs', evidence.size, count, 128);
    return crf.counted.slice();
  });
}

/** The counts of a first guess, which needs no weights. */
export async function firstCounts(evidence: Evidence, task: Task): Promise<MorphCounts> {
  const none = { counts: new Float32Array(0), seams: new Uint8Array(0) };
  const guess = (crf: Crf, word: WordEvidence) => crf.infer(word, true);
  const weights = { dense: new Float64Array(FEATURE_COUNT) };
  return { ...none, counts: await countBy([evidence, none, weights], guess, task) };
}

/** The counts of the analyses that the CRF gives with the earlier counts. */
export async function nextCounts(
  evidence: Evidence,
  counts: MorphCounts,
  weights: Weights,
  task: Task,
): Promise<MorphCounts> {
  const pairs = new AffixPairs(evidence);
  const infer = (crf: Crf, word: WordEvidence) => {
    crf.infer(word);
    pairs.add(crf, word);
  };
  return { counts: await countBy([evidence, counts, weights], infer, task), seams: pairs.seams() };
}
