import { inBatches, type Task } from '../../support/task.ts';
import type { Label } from '../model.ts';
import { AS_LATER_STEM, AS_PREFIX, AS_SUFFIX, itemOf } from './chart.ts';
import type { Crf } from './crf.ts';
import type { WordEvidence } from './evidence.ts';
import { LONGEST_WORD } from './sample.ts';
import { letterStarts } from './substrings.ts';

/** For a place: the probability of a cut, that a prefix ends there, and that only suffixes follow. */
export const [CUT, PREFIX_END, SUFFIX_START] = [0, 1, 2];
export const MARGINALS = 3;

/** A word and the CRF's marginals for it. Those of the place `at` lie from `MARGINALS * (word.firstLetter + at - 1)`. */
export interface Inferred {
  word: WordEvidence;
  marginals: Float32Array;
}

/** The roles that the CRF finds likeliest for given cuts, with the stems between two of the word's places. */
export function labelsFor(
  crf: Crf,
  word: WordEvidence,
  cuts: readonly number[],
  from = 0,
  to = word.text.length,
): number[] {
  crf.chart.setPlaces(cuts, word.text.length);
  crf.weigh(word, false);
  return crf.chart.bestLabels(
    cuts.indexOf(from) + 1,
    to < word.text.length ? cuts.indexOf(to) + 1 : cuts.length + 1,
  );
}

/** The places of a word, taken by itself, where the probability of a cut reaches `least`. */
export function likelyCuts(crf: Crf, word: WordEvidence, least: number): number[] {
  crf.infer(word);
  const { places, cuts, last } = crf.chart;
  return [...places.subarray(1, last)].filter((_, place) => cuts[place + 1] >= least);
}

export const marginalAt = ({ word, marginals }: Inferred, at: number, item: number): number =>
  marginals[MARGINALS * (word.firstLetter + at - 1) + item];

/** By place, for the word in hand: given a cut there after the stem, the probability that no other stem follows. */
const onlySuffixes = new Float64Array(LONGEST_WORD + 1);

export function infer(crf: Crf, { word, marginals }: Inferred, label?: Label): void {
  const before = MARGINALS * (word.firstLetter - 1);
  if (label) {
    const { cuts, roles = [] } = label;
    const labels = labelsFor(crf, word, cuts);
    cuts.forEach((at, morph) => {
      marginals[before + MARGINALS * at + CUT] = 1;
      marginals[before + MARGINALS * at + PREFIX_END] = Number(
        roles[morph] ? roles[morph] === 'prefix' : labels[morph] === AS_PREFIX,
      );
      marginals[before + MARGINALS * at + SUFFIX_START] = Number(
        roles[morph] ? roles[morph + 1] === 'suffix' : labels[morph + 1] === AS_SUFFIX,
      );
    });
    return;
  }
  crf.infer(word);
  const { places, posteriors, cuts, last } = crf.chart;
  onlySuffixes[last] = 1;
  for (let place = last - 1; place > 0; place--) {
    const first = before + MARGINALS * places[place];
    marginals[first + CUT] = cuts[place];
    for (let from = 0; from < place; from++)
      marginals[first + PREFIX_END] += posteriors[itemOf(from, place) + AS_PREFIX];
    let suffixes = 0;
    let any = 0;
    for (let to = place + 1; to <= last; to++) {
      const item = itemOf(place, to);
      suffixes += posteriors[item + AS_SUFFIX] * onlySuffixes[to];
      any += posteriors[item + AS_SUFFIX] + posteriors[item + AS_LATER_STEM];
    }
    marginals[first + SUFFIX_START] = suffixes;
    onlySuffixes[place] = any > 0 ? suffixes / any : 0;
  }
}

/** For every word that was learnt from, by its index. */
export async function inferSample(
  crf: Crf,
  labels: ReadonlyMap<string, Label>,
  task: Task,
): Promise<(word: number) => Inferred> {
  const { words } = crf.evidence.substrings;
  const marginals = new Float32Array(MARGINALS * letterStarts(words)[words.length]);
  const inferred = (word: number) => ({ word: crf.evidence.ofSample(word), marginals });
  const inferAll = (from: number, to: number) => {
    for (let word = from; word < to; word++)
      infer(crf, inferred(word), labels.size > 0 ? labels.get(words[word]) : undefined);
  };
  await inBatches(task, 'Weighing cuts', words.length, inferAll, 128);
  return inferred;
}
