import { PREFIX, STEM, SUFFIX } from '../../grammar/role.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { AS_LATER_STEM, AS_PREFIX, AS_STEM, AS_SUFFIX, Chart, itemOf, LABELS } from './chart.ts';
import { Crf, isCandidate, type Weights } from './crf.ts';
import { AFTER_PREFIX, ESTIMATES, type Evidence, FINE, MEDIUM, type WordEvidence } from './evidence.ts';
import { AffixPairs } from './fused-affixes.ts';
import { MorphCounts } from './morph-counts.ts';
import { LONGEST_WORD } from './sample.ts';
import { spanOffset } from './substrings.ts';

const LEAST_SHARE = 0.01;

/** A first guess, with no weights: independent cuts by the estimates, and the longer morph as the stem. */
function inferFromEstimates(chart: Chart, word: WordEvidence) {
  const { text, estimates, firstLetter } = word;
  const { places, potentials } = chart;
  let last = 0;
  for (let at = 1; at < text.length; at++) if (isCandidate(word, at)) places[++last] = at;
  places[(chart.last = ++last)] = text.length;
  const estimate = (place: number, item: number) =>
    estimates[ESTIMATES * (firstLetter + places[place] - 1) + item];
  const prefixing = (place: number) =>
    (estimate(place, AFTER_PREFIX) + 0.02) / (estimate(place, FINE) + 0.04);
  for (let to = 1; to <= last; to++) {
    const odds = to < last ? (estimate(to, MEDIUM) + 0.05) / (1.01 - estimate(to, MEDIUM)) : 1;
    for (let from = 0; from < to; from++) {
      const size = Math.min(4, places[to] - places[from]);
      const item = itemOf(from, to);
      potentials[item + AS_PREFIX] = to < last ? odds * prefixing(to) : 0;
      potentials[item + AS_STEM] = odds * size * size * size;
      potentials[item + AS_SUFFIX] = from > 0 ? odds * (1 - prefixing(from)) : 0;
      potentials[item + AS_LATER_STEM] = from > 0 && size === 4 ? odds / 2 : 0;
    }
  }
  chart.sum();
}

// By place, for the word in hand: the probability that a stem starts there, and that one ends there.
const [stemStarts, stemEnds] = [0, 1].map(() => new Float64Array(LONGEST_WORD + 1));

function addMorphs(counts: MorphCounts, { places, posteriors, cuts, last }: Chart, word: WordEvidence) {
  for (let place = 0; place <= last; place++) stemStarts[place] = stemEnds[place] = 0;
  for (let to = 1; to <= last; to++) {
    for (let from = 0, item = itemOf(0, to); from < to; from++, item += LABELS) {
      stemStarts[from] += posteriors[item + AS_STEM];
      stemEnds[to] += posteriors[item + AS_STEM] + posteriors[item + AS_LATER_STEM];
    }
  }
  for (let to = 1; to <= last; to++) {
    for (let from = 0, item = itemOf(0, to); from < to; from++, item += LABELS) {
      const id = word.ids[word.firstSpan + spanOffset(word.text.length, places[from]) + places[to]];
      const prefix = posteriors[item + AS_PREFIX];
      const stem = posteriors[item + AS_STEM] + posteriors[item + AS_LATER_STEM];
      const suffix = posteriors[item + AS_SUFFIX];
      if (prefix >= LEAST_SHARE) counts.add(id, PREFIX, prefix, stemStarts[to] / cuts[to]);
      if (stem >= LEAST_SHARE) counts.add(id, STEM, stem, 0);
      if (suffix >= LEAST_SHARE) counts.add(id, SUFFIX, suffix, stemEnds[from] / cuts[from]);
    }
  }
}

async function countBy(evidence: Evidence, chart: Chart, infer: (word: WordEvidence) => void, task: Task) {
  const counts = new MorphCounts(evidence.substrings.count);
  const count = (first: number, end: number) => {
    for (let index = first; index < end; index++) {
      const word = evidence.ofSample(index);
      infer(word);
      addMorphs(counts, chart, word);
    }
  };
  await inBatches(task, 'Counting morphs', evidence.substrings.words.length, count, 128);
  return counts;
}

export function firstCounts(evidence: Evidence, task: Task): Promise<MorphCounts> {
  const chart = new Chart();
  return countBy(evidence, chart, (word) => inferFromEstimates(chart, word), task);
}

/** The counts of the analyses that the CRF gives with the earlier counts. */
export async function nextCounts(
  evidence: Evidence,
  counts: MorphCounts,
  weights: Weights,
  task: Task,
): Promise<MorphCounts> {
  const crf = new Crf(evidence, counts, weights);
  const pairs = new AffixPairs(evidence);
  const infer = (word: WordEvidence) => {
    crf.infer(word);
    pairs.add(crf.chart, word);
  };
  const next = await countBy(evidence, crf.chart, infer, task);
  pairs.fuse(next);
  return next;
}
