import { StringIds } from '../../corpus/string-ids.ts';
import { lowerBound } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { CorpusEvidence, Evidence } from './evidence.ts';
import { Candidates, ENDING, type FrameWeights, FROM, ITEMS, PREFIX, STEM, TO } from './frame-candidates.ts';
import type { Inferred } from './marginals.ts';
import { shapeOf } from './vowel-units.ts';

/** A word as a lexeme's stem, which may hold derivational affixes, with its inflection on either side. */
export type Frame = [from: number, to: number];

/** What the other words say for one part of a frame. */
interface Support {
  /** As in `Parts`. */
  numberOf: Int32Array;
  byNumber: Float64Array;
}

/** What `frameChooser` needs. */
export interface FrameModel {
  weights: FrameWeights;
  prefixes: Support;
  stems: Support;
  endings: Support;
}

export interface Frames {
  /** By word of the sample. */
  from: Uint8Array;
  to: Uint8Array;
  model: FrameModel;
}

const PASSES = 6;
const STAGE = 'Grouping words by stem';

/** The prefixes, stems or endings of the candidates, numbered afresh so that their tables fit the processor's cache. */
class Parts {
  /** By substring. 0 is for one that no candidate has, or that occurs once. */
  readonly numberOf: Int32Array;
  /** By candidate. */
  readonly numbers: Int32Array;
  /** By number: the first candidate that has it. */
  readonly firsts = [0];
  /** By number: its share of the words. */
  readonly counts: Float32Array;

  constructor({ items, size }: Candidates, item: number, substrings: number) {
    const numberOf = (this.numberOf = new Int32Array(substrings + 1));
    const numbers = (this.numbers = new Int32Array(size));
    for (let at = 0; at < size; at++) {
      const id = items[ITEMS * at + item];
      if (id > 0) numbers[at] = numberOf[id] ||= this.firsts.push(at) - 1;
    }
    this.counts = new Float32Array(this.firsts.length);
  }

  recount(shares: Float64Array): void {
    const { counts, numbers } = this;
    counts.fill(0);
    for (let at = 0; at < shares.length; at++) counts[numbers[at]] += shares[at];
    counts[0] = 0;
  }
}

const fourthRootOfOthers = (count: number) => Math.sqrt(Math.sqrt(Math.max(0, count - 1) + 0.05));
const supportOf = (others: number) => (others > 0 ? (others * others) / (others + 0.3) : 0);

/** Makes a word's shares add up to 1, and counts them for their stems. */
function share({ counts, numbers }: Parts, shares: Float64Array, first: number, end: number) {
  let total = 0;
  for (let at = first; at < end; at++) total += shares[at];
  for (let at = first; at < end; at++) counts[numbers[at]] += shares[at] /= total;
}

function bestOf(shares: Float64Array, first: number, end: number): number {
  let best = first;
  for (let at = first; at < end; at++) if (shares[at] > shares[best]) best = at;
  return best;
}

/**
 * Gives each word the stem that most other words share, among those that its cuts allow. Each word in turn is
 * taken out and shared among its candidates again. Affixes count by a root of their frequency: at full weight the
 * commonest ending wins everywhere, and a paradigm falls apart into one stem for each run of suffixes.
 */
export async function chooseFrames(
  evidence: Evidence,
  inferred: (word: number) => Inferred,
  task: Task,
  weights: FrameWeights,
): Promise<Frames> {
  const { words, count } = evidence.substrings;
  const all = new Candidates(evidence, weights, 8 * words.length + 1);
  const starts = new Int32Array(words.length + 1);
  const list = (from: number, to: number) => {
    for (let word = from; word < to; word++) {
      all.add(inferred(word));
      starts[word + 1] = all.size;
    }
  };
  await inBatches(task, STAGE, words.length, list, 256);

  const [prefixes, stems, endings] = [PREFIX, STEM, ENDING].map((item) => new Parts(all, item, count));
  if (task.due()) await task.pause(STAGE, 0);
  // Endings that differ only in their vowels, as harmonic variants do, have one shape. Shape 0 is that of ending 0.
  const shapes = new StringIds();
  const shapeOfEnding = endings.firsts.map((at, ending) =>
    ending === 0
      ? 0
      : 1 +
        shapes.add(
          shapeOf(words[lowerBound(starts, at + 1) - 1].slice(all.items[ITEMS * at + TO]), evidence.isVowel),
        ),
  );
  const shares = all.weights.slice(0, all.size);
  const [byPrefix, byEnding] = [prefixes, endings].map(({ counts }) => new Float64Array(counts.length));
  function weighAffixes() {
    const byShape = new Float64Array(shapes.strings.length + 1);
    prefixes.recount(shares);
    endings.recount(shares);
    shapeOfEnding.forEach((shape, ending) => (byShape[shape] += endings.counts[ending]));
    for (let at = 0; at < byPrefix.length; at++)
      byPrefix[at] = Math.sqrt(fourthRootOfOthers(prefixes.counts[at]));
    for (let at = 0; at < byEnding.length; at++)
      byEnding[at] = fourthRootOfOthers(endings.counts[at]) * fourthRootOfOthers(byShape[shapeOfEnding[at]]);
  }
  const { newStem } = weights;
  const reshare = (from: number, to: number) => {
    const { counts, numbers } = stems;
    const own = all.weights;
    for (let word = from; word < to; word++) {
      const first = starts[word];
      const end = starts[word + 1];
      for (let at = first; at < end; at++) counts[numbers[at]] -= shares[at];
      counts[0] = 0;
      for (let at = first; at < end; at++) {
        const ofStem = supportOf(counts[numbers[at]]) + newStem;
        shares[at] = own[at] * (ofStem * byEnding[endings.numbers[at]] * byPrefix[prefixes.numbers[at]]);
      }
      share(stems, shares, first, end);
    }
  };
  words.forEach((_, word) => share(stems, shares, starts[word], starts[word + 1]));
  for (let pass = 0; pass < PASSES; pass++) {
    weighAffixes();
    await inBatches(task, STAGE, words.length, reshare);
  }

  const [from, to] = [new Uint8Array(words.length), new Uint8Array(words.length)];
  words.forEach((_, word) => {
    const best = bestOf(shares, starts[word], starts[word + 1]);
    from[word] = all.items[ITEMS * best + FROM];
    to[word] = all.items[ITEMS * best + TO];
  });
  const byStem = new Float64Array(stems.counts).map((others, stem) => supportOf(stem && others) + newStem);
  return {
    from,
    to,
    model: {
      weights,
      prefixes: { numberOf: prefixes.numberOf, byNumber: byPrefix },
      stems: { numberOf: stems.numberOf, byNumber: byStem },
      endings: { numberOf: endings.numberOf, byNumber: byEnding },
    },
  };
}

const supportFor = ({ numberOf, byNumber }: Support, substring: number) => byNumber[numberOf[substring]];

/** Gives the frame of a word that was not learnt from. */
export function frameChooser(
  evidence: CorpusEvidence,
  { weights, prefixes, stems, endings }: FrameModel,
): (word: Inferred) => Frame {
  const own = new Candidates(evidence, weights);
  return (word) => {
    own.size = 0;
    own.add(word);
    const { items } = own;
    for (let at = 0, first = 0; at < own.size; at++, first += ITEMS)
      own.weights[at] *=
        supportFor(stems, items[first + STEM]) *
        supportFor(endings, items[first + ENDING]) *
        supportFor(prefixes, items[first + PREFIX]);
    const best = ITEMS * bestOf(own.weights, 0, own.size);
    return [items[best + FROM], items[best + TO]];
  };
}
