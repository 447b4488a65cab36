import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { LONGEST_WORD, MARGINALS } from './assembly/layout.ts';
import type { Crf } from './crf.ts';
import type { WordEvidence } from './evidence.ts';
import { extendStems } from './extend-stems.ts';
import { frameWeightsWith } from './frame-candidates.ts';
import { chooseFrames, type Frame } from './frames.ts';
import { type Lexeme, lexemesOf } from './lexemes.ts';
import { infer, inferSample } from './marginals.ts';
import { percentOf, shareCuts } from './shared-cuts.ts';
import { fixedCut } from './spelling-rules.ts';
import { letterStarts } from './substrings.ts';
import { trimStems } from './trim-stems.ts';

export interface Judged {
  /** In whole percent. Item `at - 1` is for the place `at`. */
  percents: Uint8Array;
  frame: Frame;
}

/** Everything that does not depend on the confidence needed, so that the slider has only to compare. */
export interface Confidences {
  crf: Crf;
  /** The words whose analyses are the user's. */
  labels: ReadonlyMap<string, Label>;
  /** Their words are ids in the corpus. */
  lexemes: readonly Lexeme[];
  ofId(id: number): Judged;
  ofWord(word: string): Judged;
  evidenceOf(word: string): WordEvidence;
}

export interface Sampled {
  words: readonly string[];
  idOf(word: string): number;
  /** The ids of the words learnt from. */
  sample: readonly number[];
}

export function cutsFrom(percents: Uint8Array, percent: number): number[] {
  const cuts: number[] = [];
  for (let at = 1; at <= percents.length; at++) if (percents[at - 1] >= percent) cuts.push(at);
  return cuts;
}

export async function confidencesOf(
  { words, idOf, sample }: Sampled,
  crf: Crf,
  labels: ReadonlyMap<string, Label>,
  task: Task,
): Promise<Confidences> {
  const { evidence } = crf;
  const inferred = await inferSample(crf, labels, task);
  const weights = frameWeightsWith(labels.size);
  const frames = await chooseFrames(evidence, inferred, task, weights);
  extendStems(evidence, inferred, frames);
  await trimStems(evidence, inferred, frames, weights.leastEdge, task);
  const lexemes = await lexemesOf(evidence, frames, task);
  const write = await shareCuts(evidence, inferred, frames, lexemes, labels, task);
  const indexOf = new Int32Array(words.length).fill(-1);
  sample.forEach((id, index) => (indexOf[id] = index));

  const spare = new Float32Array(MARGINALS * LONGEST_WORD);
  function judge(text: string, index: number, percents: Uint8Array, first: number): Frame {
    let frame: Frame = [0, text.length];
    if (index >= 0) {
      write(inferred(index), index, (frame = [frames.from[index], frames.to[index]]), percents, first);
    } else if (text.length > LONGEST_WORD) {
      for (let at = 1; at < text.length; at++)
        percents[first + at - 1] = percentOf(Number(fixedCut(text, at) ?? evidence.byLetters(text, at)));
    } else if (text !== '') {
      const word = { word: evidence.ofPassingWord(text), marginals: spare.fill(0) };
      infer(crf, word, labels.size > 0 ? labels.get(text) : undefined);
      write(word, index, (frame = frames.choose(word)), percents, first);
    }
    return frame;
  }

  const starts = letterStarts(words);
  const table = new Uint8Array(starts[words.length]);
  const framesById = new Int32Array(2 * words.length);
  const judgeAll = (from: number, to: number) => {
    for (let id = from; id < to; id++) {
      const frame = judge(words[id], indexOf[id], table, starts[id]);
      framesById[2 * id] = frame[0];
      framesById[2 * id + 1] = frame[1];
    }
  };
  await inBatches(task, 'Cutting every word', words.length, judgeAll, 128);

  const ofId = (id: number): Judged => ({
    percents: table.subarray(starts[id], starts[id + 1] - 1),
    frame: [framesById[2 * id], framesById[2 * id + 1]],
  });
  return {
    crf,
    labels,
    lexemes: lexemes.map(({ stems, words }) => ({ stems, words: words.map((index) => sample[index]) })),
    ofId,
    ofWord(word) {
      if (idOf(word) >= 0) return ofId(idOf(word));
      const percents = new Uint8Array(Math.max(0, word.length - 1));
      return { percents, frame: judge(word, -1, percents, 0) };
    },
    evidenceOf: (word) =>
      indexOf[idOf(word)] >= 0 ? evidence.ofSample(indexOf[idOf(word)]) : evidence.ofWord(word),
  };
}

/** Gives some words the user's analyses, and leaves all the others as they are. */
export function pinned(
  confidences: Confidences,
  labels: ReadonlyMap<string, Label>,
  words: readonly string[],
): Confidences {
  if (labels.size === 0) return confidences;
  function pin(word: string, judged: Judged): Judged {
    const label = labels.get(word);
    return label
      ? { ...judged, percents: judged.percents.map((_, at) => (label.cuts.includes(at + 1) ? 100 : 0)) }
      : judged;
  }
  return {
    ...confidences,
    labels,
    ofId: (id) => pin(words[id], confidences.ofId(id)),
    ofWord: (word) => pin(word, confidences.ofWord(word)),
  };
}
