import { inBatches, type Task } from '../../support/task.ts';
import { FEATURE_COUNT } from './assembly/layout.ts';
import { withSpareInstance } from './assembly-exports.ts';
import { BATCH, Crf, type MorphCounts, type Weights } from './crf.ts';
import type { Evidence } from './evidence.ts';
import { AffixPairs } from './fused-affixes.ts';

/** `pairs` is given every word too. Without it, the analyses are a guess. */
function countBy(
  evidence: Evidence,
  counts: MorphCounts,
  weights: Weights,
  task: Task,
  pairs?: AffixPairs,
): Promise<Float32Array> {
  return withSpareInstance(async (instance) => {
    const crf = new Crf(evidence, counts, weights, false, instance);
    const count = (word: number) => {
      pairs?.add(crf, word);
      crf.countMorphs();
    };
    const countAll = (from: number, to: number) => crf.inferEach(from, to, count, !pairs);
    await inBatches(task, 'Counting morphs', evidence.size, countAll, BATCH);
    return crf.counted.slice();
  });
}

/** The counts of a first guess, which needs no weights. */
export async function firstCounts(evidence: Evidence, task: Task): Promise<MorphCounts> {
  const none = { counts: new Float32Array(0), seams: new Uint8Array(0) };
  return { ...none, counts: await countBy(evidence, none, { dense: new Float64Array(FEATURE_COUNT) }, task) };
}

/** The counts of the analyses that the CRF gives with the earlier counts. */
export async function nextCounts(
  evidence: Evidence,
  counts: MorphCounts,
  weights: Weights,
  task: Task,
): Promise<MorphCounts> {
  const pairs = new AffixPairs(evidence);
  return { counts: await countBy(evidence, counts, weights, task, pairs), seams: pairs.seams() };
}
