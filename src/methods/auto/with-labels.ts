import type { Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { adapt } from './adapt.ts';
import { type Confidences, confidencesOf, cutsFrom, pinned, type Sampled } from './confidences.ts';
import { USUAL } from './corrections/reading.ts';
import { Crf } from './crf.ts';
import { LONGEST_WORD } from './sample.ts';
import { wordRolesOf } from './word-roles.ts';

export interface Taught {
  confidences: Confidences;
  /** The one label that differed from the analysis without labels. It is left to be learnt as a correction. */
  single?: [word: string, label: Label];
}

/** Trains the CRF on `labels` and weighs every word again, if more than one of them differs from the `unlabelled` analyses. */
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
  if (differing.length > 1) {
    const taught = new Crf(crf.evidence, crf.counts, await adapt(crf, examples, task));
    return { confidences: pinned(await confidencesOf(corpus, taught, labels, task), labels, corpus.words) };
  }
  const [only] = differing;
  const agreeing = new Map([...labels].filter(([text]) => text !== only?.word.text));
  return {
    confidences: pinned(unlabelled, agreeing, corpus.words),
    single: only && [only.word.text, only.label],
  };
}
