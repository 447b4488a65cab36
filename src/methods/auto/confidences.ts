import { letterStarts } from '../../corpus/packed-words.ts';
import { sharesOf, withTeam } from '../../support/jobs.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import type { Crf } from './crf.ts';
import type { WordEvidence } from './evidence.ts';
import { extendStems } from './extend-stems.ts';
import { frameWeightsWith } from './frame-candidates.ts';
import { chooseFrames, type Frame } from './frames.ts';
import { job, type Judgements } from './judge.job.ts';
import { type Lexeme, lexemesOf } from './lexemes.ts';
import { inferSample } from './marginals.ts';
import { shareCuts, writeConfidences } from './shared-cuts.ts';
import { trimStems } from './trim-stems.ts';
import { type Learnt, unseenJudge } from './unseen-words.ts';

const STAGE = 'Cutting every word';
/** So many words take about as long as a task may go without pausing. */
const SHARE = 512;
/** With fewer, a worker saves no more time than it takes to be sent the model. */
const WORDS_PER_WORKER = 100_000;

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
  /** `id` spares looking the word up. */
  evidenceOf(word: string, id?: number): WordEvidence;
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

/** Fills in `all` for the words with the `unseen` ids, on as many threads as are free. */
async function judgeUnseen(
  { evidence, counts, weights }: Crf,
  learnt: Learnt,
  { words, starts, unseen }: { words: readonly string[]; starts: Int32Array; unseen: number[] },
  all: Judgements,
  task: Task,
) {
  const shares = sharesOf(unseen, SHARE);
  const shared = {
    ...learnt,
    corpus: evidence.ofCorpus,
    innerEntropy: weights.lexical ? evidence.innerEntropy() : new Float32Array(0),
    counts,
    // A view would be sent with all the memory that it lies in.
    weights: { dense: weights.dense.slice(), lexical: weights.lexical?.slice() },
  };
  const judged = await withTeam(
    job,
    shared,
    { task, mostWorkers: unseen.length / WORDS_PER_WORKER },
    (team) =>
      team.map(
        shares.map((ids) => ids.map((id) => words[id])),
        STAGE,
      ),
  );
  shares.forEach((ids, share) => {
    const { percents, frames } = judged[share];
    for (let word = 0, from = 0; word < ids.length; word++) {
      const id = ids[word];
      for (let at = starts[id]; at < starts[id + 1]; at++) all.percents[at] = percents[from++];
      all.frames[2 * id] = frames[2 * word];
      all.frames[2 * id + 1] = frames[2 * word + 1];
    }
  });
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
  if (task.due()) await task.pause('Extending stems', 0);
  extendStems(evidence, inferred, frames);
  if (task.due()) await task.pause('Extending stems', 1);
  await trimStems(evidence, inferred, frames, weights.leastEdge, task);
  const lexemes = await lexemesOf(evidence, frames, task);
  const { cuts, ofSample } = await shareCuts(evidence, inferred, frames, lexemes, labels, task);
  const learnt = { frames: frames.model, cuts, labels };

  const starts = letterStarts(words);
  const all = { percents: new Uint8Array(starts[words.length]), frames: new Int32Array(2 * words.length) };
  const indexOf = new Int32Array(words.length).fill(-1);
  const judgeSample = (from: number, to: number) => {
    for (let index = from; index < to; index++) {
      const id = sample[index];
      const frame: Frame = [frames.from[index], frames.to[index]];
      writeConfidences(cuts, inferred(index), frame, ofSample, 3 * index, all.percents, starts[id]);
      all.frames[2 * id] = frame[0];
      all.frames[2 * id + 1] = frame[1];
      indexOf[id] = index;
    }
  };
  await inBatches(task, STAGE, sample.length, judgeSample);
  const unseen: number[] = [];
  for (let id = 0; unseen.length + sample.length < words.length; id++) if (indexOf[id] < 0) unseen.push(id);
  await judgeUnseen(crf, learnt, { words, starts, unseen }, all, task);

  const judge = unseenJudge(crf, learnt);
  const ofId = (id: number): Judged => ({
    percents: all.percents.subarray(starts[id], starts[id + 1] - 1),
    frame: [all.frames[2 * id], all.frames[2 * id + 1]],
  });
  return {
    crf,
    labels,
    lexemes: lexemes.map(({ stems, words }) => ({ stems, words: words.map((index) => sample[index]) })),
    ofId,
    ofWord(word) {
      if (idOf(word) >= 0) return ofId(idOf(word));
      const percents = new Uint8Array(Math.max(0, word.length - 1));
      return { percents, frame: judge(word, percents, 0) };
    },
    evidenceOf: (word, id = idOf(word)) =>
      id >= 0 && indexOf[id] >= 0 ? evidence.ofSample(indexOf[id]) : evidence.ofWord(word),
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
