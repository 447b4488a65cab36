import { letterStarts } from '../../corpus/packed-words.ts';
import type { Job } from '../../support/jobs.ts';
import { Crf, type MorphCounts, type Weights } from './crf.ts';
import { type CorpusEvidence, openEvidence } from './evidence.ts';
import { type Learnt, unseenJudge } from './unseen-words.ts';

interface Shared extends Learnt {
  corpus: CorpusEvidence;
  /** Empty if there are no lexical weights. */
  innerEntropy: Float32Array;
  counts: MorphCounts;
  weights: Weights;
}

/** The analyses of some words, end to end. */
export interface Judgements {
  /** By letter: the confidence in a cut after it. */
  percents: Uint8Array;
  /** By word: where its stem starts, and where it ends. */
  frames: Int32Array;
}

/** Analyses words that were not learnt from. */
export const job: Job<Shared, readonly string[], Judgements> = {
  name: 'judge',
  prepare({ corpus, innerEntropy, counts, weights, ...learnt }) {
    const evidence = openEvidence(corpus, () => innerEntropy);
    const judge = unseenJudge(new Crf(evidence, counts, weights), learnt);
    return (words) => {
      const starts = letterStarts(words);
      const percents = new Uint8Array(starts[words.length]);
      const frames = new Int32Array(2 * words.length);
      words.forEach((text, word) => {
        const frame = judge(text, percents, starts[word]);
        frames[2 * word] = frame[0];
        frames[2 * word + 1] = frame[1];
      });
      return { percents, frames };
    };
  },
};
