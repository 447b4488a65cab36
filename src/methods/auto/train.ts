import type { Vocabulary } from '../../corpus/vocabulary.ts';
import type { Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { adapt } from './adapt.ts';
import { type Analysis, analysisOf } from './analysis.ts';
import { type Confidences, confidencesOf, cutsFrom, type Sampled } from './confidences.ts';
import { firstCounts, nextCounts } from './count-morphs.ts';
import { Crf, type Weights } from './crf.ts';
import { type Evidence, evidenceOf } from './evidence.ts';
import { fitLevels } from './levels.ts';
import { learningSample, LONGEST_WORD } from './sample.ts';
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
    evidence: await evidenceOf(substrings, await fitLevels(substrings, task), ranks, task),
  };
}

export async function crfFor(evidence: Evidence, weights: Weights, task: Task): Promise<Crf> {
  return new Crf(
    evidence,
    await nextCounts(evidence, await firstCounts(evidence, task), weights, task),
    weights,
  );
}

/** Each correction may change this share of the words. Beyond that, a smaller share of what was learnt is applied. */
const MOST_RECUT = 0.025;
/** Or so many, in a small corpus. */
const FEW_WORDS = 25;
const SHARES = [1, 0.5, 0.2, 0.05];

/** The analyses at the usual confidence, against which a change is measured. */
const usualAnalyses = new WeakMap<Confidences, Analysis>();

function usualAnalysis(corpus: Sampled, confidences: Confidences): Analysis {
  const analysis = usualAnalyses.get(confidences) ?? analysisOf(corpus, confidences, 50);
  usualAnalyses.set(confidences, analysis);
  return analysis;
}

function countChanged(corpus: Sampled, before: Confidences, after: Confidences): number {
  const [old, now] = [before, after].map((confidences) => usualAnalysis(corpus, confidences));
  const isChanged = (id: number) => {
    const { percents } = after.ofId(id);
    const isRecut = before.ofId(id).percents.some((percent, at) => percent >= 50 !== percents[at] >= 50);
    return isRecut || old.rolesOfId(id) !== now.rolesOfId(id);
  };
  return corpus.sample.filter(isChanged).length;
}

/** The confidences once `labels` are learnt from. If all agree with the `unlabelled` analyses, those stand. */
export async function withLabels(
  corpus: Sampled,
  unlabelled: Confidences,
  labels: ReadonlyMap<string, Label>,
  task: Task,
): Promise<Confidences> {
  const { crf, evidenceOf, ofWord } = unlabelled;
  const { rolesOf } = usualAnalysis(corpus, unlabelled);
  const examples = [...labels]
    .filter(([text]) => text.length <= LONGEST_WORD)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([text, label]) => {
      const sameCuts = cutsFrom(ofWord(text).percents, 50).join() === label.cuts.join();
      return {
        word: evidenceOf(text),
        label,
        agrees: sameCuts && (!label.roles || label.roles.join() === rolesOf(text).join()),
      };
    });
  const corrections = examples.filter(({ agrees }) => !agrees).length;
  if (corrections === 0) return unlabelled;
  const adapted = await adapt(crf, examples, task);
  for (const share of SHARES) {
    const weights = {
      dense: adapted.dense.map((weight, at) => share * weight + (1 - share) * crf.weights.dense[at]),
      lexical: adapted.lexical?.map((weight) => share * weight),
    };
    const informed = await confidencesOf(corpus, new Crf(crf.evidence, crf.counts, weights), labels, task);
    const most = corrections * Math.max(FEW_WORDS, MOST_RECUT * corpus.sample.length);
    if (most >= corpus.sample.length || countChanged(corpus, unlabelled, informed) <= most) return informed;
  }
  return unlabelled;
}
