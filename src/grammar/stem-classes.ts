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

/** A mixture of multinomials over affixes. */
class StemClasses {
  /** By class: the logarithm of its share, and of each affix's probability in it. */
  private readonly shares: number[];
  readonly weights: Float64Array[];

  constructor(members: readonly (readonly Stem[])[], affixCount: number) {
    this.shares = members.map(({ length }) => Math.log(length + 1));
    this.weights = members.map((stems) => {
      const weights = new Float64Array(affixCount);
      let total = SMOOTHING * affixCount;
      for (const stem of stems) {
        for (let at = 0; at < stem.length; at++) weights[stem[at]]++;
        total += stem.length;
      }
      const unseen = Math.log(SMOOTHING / total);
      for (let affix = 0; affix < affixCount; affix++)
        weights[affix] = weights[affix] === 0 ? unseen : Math.log((weights[affix] + SMOOTHING) / total);
      return weights;
    });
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

/** Hard EM, from a first division of the stems. */
function refine(members: Stem[][], affixCount: number): Stem[][] {
  const stems = members.flat();
  for (let round = 0; round < ROUNDS; round++) {
    const classes = new StemClasses(members, affixCount);
    const next = members.map((): Stem[] => []);
    for (const stem of stems) next[classes.classOf(stem)].push(stem);
    const isSettled = next.every(({ length }, at) => length === members[at].length);
    members = next;
    if (isSettled) break;
  }
  return members;
}

const evidenceOf = (stems: readonly Stem[]) => stems.reduce((sum, { length }) => sum + length, 0);

/**
 * How often two affixes of one stem are typical of different parts, over how often they would be by chance. EM
 * divides any stems at all, so it is this that tells whether the division is real.
 */
function mixing(parts: Stem[][], affixCount: number): number {
  const [first, second] = new StemClasses(parts, affixCount).weights;
  // From -1, for an affix of the second part alone, to 1.
  const leaning = first.map((weight, affix) => Math.tanh((weight - second[affix]) / 2));
  let [mean, square, product, total] = [0, 0, 0, 0];
  for (const stem of parts.flat()) {
    let sum = 0,
      squares = 0;
    for (const affix of stem) {
      sum += leaning[affix];
      squares += leaning[affix] ** 2;
    }
    mean += sum;
    square += squares;
    product += (sum * sum - squares) / (stem.length - 1);
    total += stem.length;
  }
  const chance = (mean / total) ** 2;
  return 1 - (product / total - chance) / (square / total - chance);
}

/** The best division in two, each trial starting from the stems that take one common affix. */
function divide(stems: Stem[], affixCount: number, least: number, mostMixing: number) {
  const [weights] = new StemClasses([stems], affixCount).weights;
  const commonest = [...weights.keys()].sort((a, b) => weights[b] - weights[a]).slice(0, 3 * SEEDS);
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
  all: Iterable<Stem>,
  affixCount: number,
  task: Task,
): Promise<StemClasses> {
  const stems: Stem[] = [];
  for (const stem of all) if (stem.length > 1 && stems.push(stem) === STEMS_READ) break;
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
