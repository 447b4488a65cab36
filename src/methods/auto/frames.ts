import { exp, ln } from '../../support/arithmetic.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Evidence } from './evidence.ts';
import { type Inferred, MARGINALS, PREFIX_END, SUFFIX_START } from './marginals.ts';
import { spanOffset } from './substrings.ts';
import { shapeOf } from './vowel-units.ts';

/** A word as a lexeme's stem, which may hold derivational affixes, with its inflection on either side. */
export type Frame = [from: number, to: number];

export interface Frames {
  /** By word of the sample. */
  from: Uint8Array;
  to: Uint8Array;
  /** For a word that was not learnt from. */
  choose(inferred: Inferred): Frame;
}

/** The weights of a log-linear score for a frame. */
const FRAME_WEIGHTS = {
  /** Of the logarithm of the probability that an affix ends or starts at each of its edges. */
  edge: 0.9,
  /** The same where prefixes inflect too, and so more frames are shared by chance. */
  edgeOfTwo: 1.1,
  noEnding: -1.7,
  hasPrefix: 0.3,
  /** For each affix boundary left inside the stem. */
  innerCut: -1.5,
  /** Of the logarithm of the stem's count as a mere substring: a common string is shared by chance. */
  occurrences: -0.3,
  /** A stem that no other word has counts as so many words. */
  newStem: 0.2,
  /** An edge that is less likely than this is not considered. */
  leastEdge: 0.025,
};

const ENOUGH_LABELS = 100;
/** From 0 to 1: how far a CRF that has learnt from so many labels is trusted more than one that has not. */
export const taughtShare = (labels: number): number => Math.min(1, Math.max(0, labels - 1) / ENOUGH_LABELS);

/** Its own probabilities then count for more against other words' support. */
const WHEN_TAUGHT = { edge: 1.8, edgeOfTwo: 2.2, noEnding: -0.7, innerCut: -2, leastEdge: 0.1 };

export function frameWeightsWith(labels: number): typeof FRAME_WEIGHTS {
  const share = taughtShare(labels);
  const weights = { ...FRAME_WEIGHTS };
  for (const name of Object.keys(WHEN_TAUGHT) as (keyof typeof WHEN_TAUGHT)[])
    weights[name] += share * (WHEN_TAUGHT[name] - weights[name]);
  return weights;
}

/** Where fewer words than this have a prefix at the first level, prefixes are derivational and stay in the stem. */
const INFLECTS_WITH_PREFIXES = 0.15;
export const inflectsWithPrefixes = ({ prefixed }: Evidence): boolean => prefixed >= INFLECTS_WITH_PREFIXES;

const PASSES = 6;
const STAGE = 'Grouping words by stem';

/** Frames in parallel lists, with the substring ids of their parts. */
class Candidates {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly prefix: number[] = [];
  readonly stem: number[] = [];
  readonly ending: number[] = [];
  readonly weight: number[] = [];

  constructor(
    private readonly evidence: Evidence,
    private readonly weights: typeof FRAME_WEIGHTS,
  ) {}

  /** An empty prefix or ending has the id after the last substring's. */
  add({ word: { text, ids, firstSpan, firstLetter }, marginals }: Inferred): void {
    const { weights, evidence } = this;
    const { length } = text;
    const empty = evidence.substrings.count;
    const before = MARGINALS * (firstLetter - 1);
    const hasPrefixes = inflectsWithPrefixes(evidence);
    const edge = hasPrefixes ? weights.edgeOfTwo : weights.edge;
    for (let from = 0; from < (hasPrefixes ? length : 1); from++) {
      const start = from > 0 ? marginals[before + MARGINALS * from + PREFIX_END] : 1;
      if (start < weights.leastEdge) continue;
      let score = from > 0 ? weights.hasPrefix + edge * ln(start) : 0;
      for (let to = from + 1; to <= length; to++) {
        const place = before + MARGINALS * to;
        const end = to < length ? marginals[place + SUFFIX_START] : 1;
        if (end >= weights.leastEdge && (to - from > 1 || length === 1)) {
          const stem = ids[firstSpan + spanOffset(length, from) + to];
          const chance =
            stem > 0
              ? weights.occurrences *
                ln((hasPrefixes ? evidence.facts.occurrences : evidence.facts.beginnings)[stem])
              : 0;
          this.from.push(from);
          this.to.push(to);
          this.prefix.push(from > 0 ? ids[firstSpan + from - 1] : empty);
          this.stem.push(stem);
          this.ending.push(to < length ? ids[firstSpan + spanOffset(length, to) + length] : empty);
          this.weight.push(exp(score + chance + (to < length ? edge * ln(end) : weights.noEnding)));
        }
        if (to < length)
          score += weights.innerCut * (end + (hasPrefixes ? marginals[place + PREFIX_END] : 0));
      }
    }
  }
}

/** By ending: a number that it shares with those that differ only in their vowels, as harmonic variants do. */
function shapesOf(
  { substrings, isVowel }: Evidence,
  { to, ending }: Candidates,
  starts: Int32Array,
): Int32Array {
  const shapes = new Int32Array(substrings.count + 1);
  const known = new Map<string, number>();
  substrings.words.forEach((word, index) => {
    for (let at = starts[index]; at < starts[index + 1]; at++) {
      if (ending[at] === 0 || shapes[ending[at]] > 0) continue;
      const shape = shapeOf(word.slice(to[at]), isVowel);
      if (!known.has(shape)) known.set(shape, known.size + 1);
      shapes[ending[at]] = known.get(shape) ?? 0;
    }
  });
  return shapes;
}

const fourthRootOfOthers = (count: number) => Math.sqrt(Math.sqrt(Math.max(0, count - 1) + 0.05));

/**
 * Gives each word the stem that most other words share, among those that its cuts allow. Each word in turn is
 * taken out and shared among its candidates again. Affixes count by a root of their frequency: at full weight the
 * commonest ending wins everywhere, and a paradigm falls apart into one stem for each run of suffixes.
 */
export async function chooseFrames(
  evidence: Evidence,
  inferred: (word: number) => Inferred,
  task: Task,
  weights: typeof FRAME_WEIGHTS,
): Promise<Frames> {
  const { words, count } = evidence.substrings;
  const all = new Candidates(evidence, weights);
  const starts = new Int32Array(words.length + 1);
  const list = (from: number, to: number) => {
    for (let word = from; word < to; word++) {
      all.add(inferred(word));
      starts[word + 1] = all.weight.length;
    }
  };
  await inBatches(task, STAGE, words.length, list, 256);

  const shapes = shapesOf(evidence, all, starts);
  const shares = new Float64Array(all.weight.length);
  const [stems, prefixes, endings, byShape] = [0, 1, 2, 3].map(() => new Float32Array(count + 1));
  function support({ prefix, stem, ending, weight }: Candidates, at: number): number {
    const others = stem[at] > 0 ? Math.max(0, stems[stem[at]]) : 0;
    const affixes = fourthRootOfOthers(endings[ending[at]]) * fourthRootOfOthers(byShape[shapes[ending[at]]]);
    return (
      weight[at] *
      ((others * others) / (others + 0.3) + weights.newStem) *
      affixes *
      Math.sqrt(fourthRootOfOthers(prefixes[prefix[at]]))
    );
  }
  function countAffixes() {
    for (const counts of [prefixes, endings, byShape]) counts.fill(0);
    for (let at = 0; at < shares.length; at++) {
      prefixes[all.prefix[at]] += shares[at];
      endings[all.ending[at]] += shares[at];
      byShape[shapes[all.ending[at]]] += shares[at];
    }
    prefixes[0] = endings[0] = byShape[0] = 0;
  }
  await inBatches(task, STAGE, (PASSES + 1) * words.length, (from, to) => {
    for (let turn = from; turn < to; turn++) {
      const word = turn % words.length;
      if (word === 0) countAffixes();
      let total = 0;
      for (let at = starts[word]; at < starts[word + 1]; at++) stems[all.stem[at]] -= shares[at];
      for (let at = starts[word]; at < starts[word + 1]; at++)
        total += shares[at] = turn < words.length ? all.weight[at] : support(all, at);
      for (let at = starts[word]; at < starts[word + 1]; at++) stems[all.stem[at]] += shares[at] /= total;
    }
  });

  const [from, to] = [new Uint8Array(words.length), new Uint8Array(words.length)];
  for (let word = 0; word < words.length; word++) {
    let best = starts[word];
    for (let at = best; at < starts[word + 1]; at++) if (shares[at] > shares[best]) best = at;
    [from[word], to[word]] = [all.from[best], all.to[best]];
  }
  return {
    from,
    to,
    choose(word) {
      const own = new Candidates(evidence, weights);
      own.add(word);
      const supports = own.weight.map((_, at) => support(own, at));
      const best = supports.indexOf(Math.max(...supports));
      return [own.from[best], own.to[best]];
    },
  };
}
