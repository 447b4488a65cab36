import { letterStarts } from '../../corpus/packed-words.ts';
import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { sharesOf, withTeam } from '../../support/jobs.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { learningSample } from '../auto/sample.ts';
import { job } from './draw.job.ts';
import type { AdaptorSettings } from './parameters.ts';
import { type AdaptorGrammar, sampleAdaptorGrammar } from './sampler.ts';
import { type Analysis, analysisOf, type Tally } from './tally.ts';

export interface Trained {
  grammar: AdaptorGrammar;
  /** How many words it learnt from. */
  sampleSize: number;
  /** Among those words. */
  indexOf(word: string): number | undefined;
  /** From the last sweeps for a word that it learnt from, and from the final caches for any other. */
  tallyOf(word: string): Tally;
  analysisAt(id: number): Analysis;
  analyse(word: string): Analysis;
}

const STAGE = 'Analysing every word';
/** So many words take about as long as a task may go without pausing. */
const SHARE = 512;
/** With fewer, a worker saves no more time than it takes to start. */
const WORDS_PER_WORKER = 25_000;

/** Time grows with the letters, so a list of very long words gives a smaller sample. */
const LETTERS_PER_WORD = 10;

function sampleOf(vocabulary: Vocabulary, wanted: number): string[] {
  const take = (size: number) => learningSample(vocabulary, size).map((id) => vocabulary.words[id]);
  const sample = take(wanted);
  const excess = sample.reduce((letters, word) => letters + word.length, 0) / (wanted * LETTERS_PER_WORD);
  return excess > 1 ? take(Math.floor(sample.length / excess)) : sample;
}

export async function train(vocabulary: Vocabulary, settings: AdaptorSettings, task: Task): Promise<Trained> {
  const { words, idOf } = vocabulary;
  const sample = sampleOf(vocabulary, settings['vocabulary-size']);
  const grammar = await sampleAdaptorGrammar(sample, settings, task);
  const indices = new Map(sample.map((word, index) => [word, index]));
  function tallyOf(word: string): Tally {
    const index = indices.get(word);
    return index === undefined ? grammar.draw(word) : grammar.tallyOf(index);
  }

  const starts = letterStarts(words);
  const tags = new Uint8Array(starts[words.length]);
  const unseen: number[] = [];
  await inBatches(task, STAGE, words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      const index = indices.get(words[id]);
      if (index === undefined) unseen.push(id);
      else tags.set(grammar.tallyOf(index).bestTags(), starts[id]);
    }
  });
  const shares = sharesOf(unseen, SHARE);
  const mostWorkers = unseen.length / WORDS_PER_WORKER;
  const drawn = await withTeam(job, grammar.finalState, { task, mostWorkers }, (team) =>
    team.map(
      shares.map((ids) => ids.map((id) => words[id])),
      STAGE,
    ),
  );
  shares.forEach((ids, share) => {
    let from = 0;
    for (const id of ids)
      for (let at = starts[id]; at < starts[id + 1]; at++) tags[at] = drawn[share][from++];
  });
  const analysisAt = (id: number) => analysisOf(tags.subarray(starts[id], starts[id + 1]));

  return {
    grammar,
    sampleSize: sample.length,
    indexOf: (word) => indices.get(word),
    tallyOf,
    analysisAt,
    analyse: (word) => (idOf(word) < 0 ? tallyOf(word).best() : analysisAt(idOf(word))),
  };
}
