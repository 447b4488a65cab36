import type { Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { adapt } from './adapt.ts';
import { type Analysis, analysisOf } from './analysis.ts';
import { type Confidences, confidencesOf, cutsFrom, type Sampled } from './confidences.ts';
import { Crf } from './crf.ts';
import { LONGEST_WORD } from './sample.ts';
import { EVEN } from './shared-cuts.ts';

/** Each correction may change this share of the words. Beyond that, a smaller share of what was learnt is applied. */
const MOST_RECUT = 0.025;
/** Or so many, in a small corpus. */
const FEW_WORDS = 25;
const SHARES = [1, 0.5, 0.25, 0.12, 0.05];

const WORDS_TRIED = 1500;

/** About how many words the two would cut differently. It spares the whole analysis of a share that is plainly too large. */
function forecastRecut(before: Crf, after: Crf): number {
  const { substrings, ofSample } = before.evidence;
  const cutsBy = (crf: Crf, word: number) => {
    crf.infer(ofSample(word));
    const { places, cuts, last } = crf.chart;
    return places
      .slice(1, last)
      .filter((_, place) => cuts[place + 1] >= EVEN)
      .join();
  };
  const step = Math.ceil(substrings.words.length / WORDS_TRIED);
  let recut = 0;
  for (let word = 0; word < substrings.words.length; word += step)
    if (cutsBy(before, word) !== cutsBy(after, word)) recut += step;
  return recut;
}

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
  const most = corrections * Math.max(FEW_WORDS, MOST_RECUT * corpus.sample.length);
  const isBounded = most < corpus.sample.length;
  for (const share of SHARES) {
    const taught = new Crf(crf.evidence, crf.counts, {
      dense: adapted.dense.map((weight, at) => share * weight + (1 - share) * crf.weights.dense[at]),
      lexical: adapted.lexical?.map((weight) => share * weight),
    });
    if (isBounded && share !== SHARES.at(-1) && forecastRecut(crf, taught) > most) continue;
    const informed = await confidencesOf(corpus, taught, labels, task);
    if (!isBounded || countChanged(corpus, unlabelled, informed) <= most) return informed;
  }
  return unlabelled;
}
