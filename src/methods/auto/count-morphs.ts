import { inBatches, type Task } from '../../support/task.ts';
import { FEATURE_COUNT } from './assembly/layout.ts';
import { Crf, type MorphCounts, type Weights } from './crf.ts';
import type { Evidence, WordEvidence } from './evidence.ts';
import { AffixPairs } from './fused-affixes.ts';

async function countBy(crf: Crf, infer: (word: WordEvidence) => void, task: Task): Promise<MorphCounts> {
  const { substrings, ofSample } = crf.evidence;
  const count = (first: number, end: number) => {
    for (let index = first; index < end; index++) {
      infer(ofSample(index));
      crf.countMorphs();
    }
  };
  await inBatches(task, 'Counting morphs', substrings.words.length, count, 128);
  return { counts: crf.counted.slice(), seams: new Uint8Array(0) };
}

/** The counts of a first guess, which needs no weights. */
export function firstCounts(evidence: Evidence, task: Task): Promise<MorphCounts> {
  const none = { counts: new Float32Array(0), seams: new Uint8Array(0) };
  const crf = new Crf(evidence, none, { dense: new Float64Array(FEATURE_COUNT) });
  return countBy(crf, (word) => crf.infer(word, true), task);
}

/** The counts of the analyses that the CRF gives with the earlier counts. */
export async function nextCounts(
  evidence: Evidence,
  counts: MorphCounts,
  weights: Weights,
  task: Task,
): Promise<MorphCounts> {
  const crf = new Crf(evidence, counts, weights);
  const pairs = new AffixPairs(evidence);
  const infer = (word: WordEvidence) => {
    crf.infer(word);
    pairs.add(crf, word);
  };
  return { ...(await countBy(crf, infer, task)), seams: pairs.seams() };
}
