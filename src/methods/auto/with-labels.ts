import type { Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { adapt } from './adapt.ts';
import { LONGEST_WORD } from './assembly/layout.ts';
import { type Confidences, confidencesOf, cutsFrom, pinned, type Sampled } from './confidences.ts';
import { USUAL } from './corrections/reading.ts';
import { MOST_CHANGED } from './corrections/step.ts';
import { Crf, type Weights } from './crf.ts';
import { EVEN } from './shared-cuts.ts';
import { wordRolesOf } from './word-roles.ts';

/** Training may change `MOST_CHANGED` of the words for each label that differs, or so many in a small corpus. */
const FEW_WORDS = 25;
/** Beyond that, a smaller share of what was learnt is applied. */
const SHARES = [1, 0.5, 0.25, 0.12, 0.05];
const WORDS_TRIED = 1500;

export interface Taught {
  confidences: Confidences;
  /** The labels that are left to be applied as corrections: a single one, or a few whose training changed too much. */
  untrained: [word: string, label: Label][];
}

const partly = ({ evidence, counts, weights }: Crf, adapted: Weights, share: number) =>
  new Crf(evidence, counts, {
    dense: adapted.dense.map((weight, at) => share * weight + (1 - share) * weights.dense[at]),
    lexical: adapted.lexical?.map((weight) => share * weight),
  });

/** About how many words the two would cut differently. It spares the whole analysis of a share that is plainly too large. */
function forecastRecut(before: Crf, after: Crf): number {
  const { substrings, ofSample } = before.evidence;
  const cutsBy = (crf: Crf, word: number) => crf.likelyCuts(ofSample(word), EVEN).join();
  const step = Math.ceil(substrings.words.length / WORDS_TRIED);
  let recut = 0;
  for (let word = 0; word < substrings.words.length; word += step)
    if (cutsBy(before, word) !== cutsBy(after, word)) recut += step;
  return recut;
}

function countChanged(corpus: Sampled, before: Confidences, after: Confidences): number {
  const [old, now] = [before, after].map((confidences) => wordRolesOf(corpus, confidences, USUAL));
  const isChanged = (id: number) => {
    const { percents } = after.ofId(id);
    const isRecut = before
      .ofId(id)
      .percents.some((percent, at) => percent >= USUAL !== percents[at] >= USUAL);
    return isRecut || old.rolesOfId(id) !== now.rolesOfId(id);
  };
  return corpus.sample.filter(isChanged).length;
}

/** Trains the CRF on `labels` and weighs every word again. If all agree with the `unlabelled` analyses, those stand. */
export async function withLabels(
  corpus: Sampled,
  unlabelled: Confidences,
  labels: ReadonlyMap<string, Label>,
  task: Task,
): Promise<Taught> {
  const { crf, evidenceOf, ofWord } = unlabelled;
  const { rolesOf } = wordRolesOf(corpus, unlabelled, USUAL);
  const examples = [...labels]
    .filter(([text]) => text.length <= LONGEST_WORD)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([text, label]) => {
      const sameCuts = cutsFrom(ofWord(text).percents, USUAL).join() === label.cuts.join();
      return {
        word: evidenceOf(text),
        label,
        agrees: sameCuts && (!label.roles || label.roles.join() === rolesOf(text).join()),
      };
    });
  const differing = examples.filter(({ agrees }) => !agrees);
  const most = differing.length * Math.max(FEW_WORDS, MOST_CHANGED * corpus.sample.length);
  if (differing.length > 1) {
    const adapted = await adapt(crf, examples, task);
    const isBounded = most < corpus.sample.length;
    for (const share of SHARES) {
      const taught = partly(crf, adapted, share);
      if (isBounded && share !== SHARES.at(-1) && forecastRecut(crf, taught) > most) continue;
      const confidences = pinned(await confidencesOf(corpus, taught, labels, task), labels, corpus.words);
      if (!isBounded || countChanged(corpus, unlabelled, confidences) <= most)
        return { confidences, untrained: [] };
    }
  }
  const untrained = new Map(differing.map(({ word, label }) => [word.text, label]));
  const agreeing = new Map([...labels].filter(([text]) => !untrained.has(text)));
  return { confidences: pinned(unlabelled, agreeing, corpus.words), untrained: [...untrained] };
}
