import { ranked } from '../support/collections.ts';
import type { Task } from '../support/task.ts';

const MOST_CLASSES = 6;
/** Classes are learnt from so many of the commonest stems, if they take two affixes or more. */
const STEMS_READ = 2500;
/** A class is divided only if each part has this share of the evidence, and this many stems. */
const LEAST_SHARE = 0.06;
const FEWEST_STEMS = 15;
/** And only if stems mix the affixes of the two parts at most this often, as a share of what chance would give. */
const MOST_MIXING = 0.68;
/** A second template is worth more to a reader than a third. */
const MOST_LATER_MIXING = 0.5;
/** EM finds some division even in noise, the more so with few stems. This over the root of their number is added. */
const NOISE = 3;
const SEEDS = 4;
const ROUNDS = 8;
const SMOOTHING = 0.1;

/** A stem as the different affixes, or runs of them, that it takes, numbered from 0. */
export type Stem = readonly number[];

/** How many of the stems take each affix. */
function countAffixes(stems: readonly Stem[], affixCount: number): Int32Array {
  const counts = new Int32Array(affixCount);
  for (let index = 0; index < stems.length; index++) {
    const stem = stems[index];
    for (let at = 0; at < stem.length; at++) counts[stem[at]]++;
  }
  return counts;
}

function evidenceOf(stems: readonly Stem[]): number {
  let sum = 0;
  for (let at = 0; at < stems.length; at++) sum += stems[at].length;
  return sum;
}

/** The logarithm of each affix's probability among the stems. */
function weightsOf(stems: readonly Stem[], affixCount: number): Float64Array {
  const counts = countAffixes(stems, affixCount);
  const weights = new Float64Array(affixCount);
  const total = SMOOTHING * affixCount + evidenceOf(stems);
  const weightOf = (count: number) => Math.log((count + SMOOTHING) / total);
  // Most counts are small, and logarithms are slow.
  const known = new Float64Array(8).map((_, count) => weightOf(count));
  for (let affix = 0; affix < affixCount; affix++)
    weights[affix] = counts[affix] < known.length ? known[counts[affix]] : weightOf(counts[affix]);
  return weights;
}

/** A mixture of multinomials over affixes. */
class StemClasses {
  /** By class: the logarithm of its share, and of each affix's probability in it. */
  private readonly shares: Float64Array;
  readonly weights: Float64Array[] = [];

  constructor(members: readonly (readonly Stem[])[], affixCount: number) {
    this.shares = Float64Array.from(members, ({ length }) => Math.log(length + 1));
    for (const stems of members) this.weights.push(weightsOf(stems, affixCount));
  }

  sort(stems: readonly Stem[]): Stem[][] {
    const members = this.weights.map((): Stem[] => []);
    for (let at = 0; at < stems.length; at++) members[this.classOf(stems[at])].push(stems[at]);
    return members;
  }

  classOf(stem: Stem): number {
    let best = 0,
      most = -Infinity;
    for (let at = 0; at < this.weights.length; at++) {
      const weights = this.weights[at];
      let score = this.shares[at];
      for (let index = 0; index < stem.length; index++) score += weights[stem[index]];
      if (score <= most) continue;
      best = at;
      most = score;
    }
    return best;
  }
}

/** `flat` is many times slower. */
const joined = (members: readonly Stem[][]) => ([] as Stem[]).concat(...members);

/** Hard EM, from a first division of the stems. */
function refine(members: Stem[][], affixCount: number): Stem[][] {
  const stems = joined(members);
  for (let round = 0; round < ROUNDS; round++) {
    const next = new StemClasses(members, affixCount).sort(stems);
    const isSettled = next.every(({ length }, at) => length === members[at].length);
    members = next;
    if (isSettled) break;
  }
  return members;
}

/**
 * How often two affixes of one stem are typical of different parts, over how often they would be by chance. EM
 * divides any stems at all, so it is this that tells whether the division is real.
 */
function mixing(parts: Stem[][], affixCount: number): number {
  const [first, second] = new StemClasses(parts, affixCount).weights;
  // From -1, for an affix of the second part alone, to 1.
  const leaning = first.map((weight, affix) => Math.tanh((weight - second[affix]) / 2));
  const stems = joined(parts);
  const total = evidenceOf(stems);
  let [mean, square, product] = [0, 0, 0];
  stems.forEach((stem) => {
    let sum = 0,
      squares = 0;
    for (let at = 0; at < stem.length; at++) {
      sum += leaning[stem[at]];
      squares += leaning[stem[at]] ** 2;
    }
    mean += sum;
    square += squares;
    product += (sum * sum - squares) / (stem.length - 1);
  });
  const chance = (mean / total) ** 2;
  return 1 - (product / total - chance) / (square / total - chance);
}

/** The best division in two, each trial starting from the stems that take one common affix. */
function divide(stems: Stem[], affixCount: number, least: number, mostMixing: number) {
  const commonest = [...ranked(countAffixes(stems, affixCount)).subarray(0, 3 * SEEDS)];
  const trials = commonest
    .filter((_, rank) => rank % 3 === 0)
    .map((seed) =>
      refine(
        [stems.filter((stem) => stem.includes(seed)), stems.filter((stem) => !stem.includes(seed))],
        affixCount,
      ),
    )
    .filter((parts) => parts.every((part) => part.length >= FEWEST_STEMS && evidenceOf(part) >= least))
    .map((parts) => ({ parts, mixing: mixing(parts, affixCount) + NOISE / Math.sqrt(stems.length) }));
  return trials
    .filter((trial) => trial.mixing <= mostMixing)
    .sort((a, b) => a.mixing - b.mixing)
    .at(0);
}

/** Divides stems by the affixes that they take, for as long as the parts differ as nouns and verbs do. */
export async function learnStemClasses(
  all: readonly Stem[],
  affixCount: number,
  task: Task,
): Promise<StemClasses> {
  const stems = all.filter(({ length }) => length > 1).slice(0, STEMS_READ);
  const least = LEAST_SHARE * evidenceOf(stems);
  const open = [stems];
  const settled: Stem[][] = [];
  for (let next = open.shift(); next; next = open.shift()) {
    if (task.due()) await task.pause('Grouping stems into templates', settled.length / MOST_CLASSES);
    const division =
      open.length + settled.length + 2 <= MOST_CLASSES
        ? divide(next, affixCount, least, next === stems ? MOST_MIXING : MOST_LATER_MIXING)
        : undefined;
    if (division) open.push(...division.parts);
    else settled.push(next);
  }
  return new StemClasses(refine(settled, affixCount), affixCount);
}
