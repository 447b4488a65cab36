import type { Label } from '../model.ts';
import { LONGEST_WORD, MARGINALS } from './assembly/layout.ts';
import type { Crf } from './crf.ts';
import type { OpenEvidence } from './evidence.ts';
import { type Frame, frameChooser, type FrameModel } from './frames.ts';
import { infer } from './marginals.ts';
import { meansOf, percentOf, type SharedCuts, writeConfidences } from './shared-cuts.ts';
import { fixedCut } from './spelling-rules.ts';

/** What was learnt after the CRF. */
export interface Learnt {
  frames: FrameModel;
  cuts: SharedCuts;
  labels: ReadonlyMap<string, Label>;
}

/** Gives the frame of a word that was not learnt from, and writes its confidences from item `first` of `percents`. */
export function unseenJudge(
  crf: Crf<OpenEvidence>,
  { frames, cuts, labels }: Learnt,
): (text: string, percents: Uint8Array, first: number) => Frame {
  const { evidence } = crf;
  const choose = frameChooser(evidence, frames);
  const marginals = new Float32Array(MARGINALS * LONGEST_WORD);
  return (text, percents, first) => {
    if (text === '' || text.length > LONGEST_WORD) {
      for (let at = 1; at < text.length; at++)
        percents[first + at - 1] = percentOf(Number(fixedCut(text, at) ?? evidence.byLetters(text, at)));
      return [0, text.length];
    }
    const word = { word: evidence.ofPassingWord(text), marginals };
    infer(crf, word, labels.size > 0 ? labels.get(text) : undefined);
    const frame = choose(word);
    writeConfidences(cuts, word, frame, meansOf(cuts, text, frame), 0, percents, first);
    return frame;
  };
}
