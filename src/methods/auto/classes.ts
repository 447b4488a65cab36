import { ln } from '../../support/arithmetic.ts';
import { append, increment } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';

const SEEDS = 40;
const PASSES = 8;
/** A set of affixes seeds a class when no earlier seed is so like it, by cosine. */
const LIKE_A_SEED = 0.6;
/** Classes whose distributions overlap so far (the Bhattacharyya coefficient) are one. */
const ALIKE = 0.8;
/** The weight of all the words in a class's distribution, in forms. */
const SMOOTHING = 5;
/** An affix belongs to a class if this share of its most frequent stems take it. Those show their whole paradigms. */
const SHARE_OF_WITNESSES = 0.4;
const WITNESSES = 30;
/** A class of so many affixes, with this share of its forms in a larger class's, is that class seen in part. */
const FRAGMENT = { affixes: 9, share: 0.75 };

/** Counts by affix. */
type Tally = Map<string, number>;

export interface InflectionClass {
  /** Indexes of the sets of affixes, ascending. */
  members: number[];
  tally: Tally;
  forms: number;
}

function classOf(members: number[], sets: readonly (readonly string[])[]): InflectionClass {
  const tally: Tally = new Map();
  let forms = 0;
  for (const member of members) {
    for (const affix of sets[member]) increment(tally, affix);
    forms += sets[member].length;
  }
  return { members, tally, forms };
}

/** Fifty for a verb, and not the odd derivative of a noun. */
function affixesOf({ members }: InflectionClass, sets: readonly (readonly string[])[]): Set<string> {
  const witnesses = classOf(members.slice(0, WITNESSES), sets);
  const least = Math.max(2, SHARE_OF_WITNESSES * witnesses.members.length);
  return new Set([...witnesses.tally].flatMap(([affix, count]) => (count >= least ? affix : [])));
}

/** The sets whose affixes are best attested come first, and each unlike those before starts a class. */
function seedsAmong(sets: readonly (readonly string[])[], { tally }: InflectionClass): number[][] {
  const alike = new Map<string, number[]>();
  sets.forEach((set, member) => append(alike, set.toSorted().join('\n'), member));
  const worth = (members: number[]) =>
    members.length * sets[members[0]].filter((affix) => (tally.get(affix) ?? 0) > 2).length;
  const ranked = Array.from(alike.values(), (members) => ({ members, worth: worth(members) }));
  const seeds: { members: number[]; affixes: Set<string> }[] = [];
  for (const { members } of ranked.sort((a, b) => b.worth - a.worth)) {
    const set = sets[members[0]];
    const cosine = ({ affixes }: (typeof seeds)[number]) =>
      set.filter((affix) => affixes.has(affix)).length / Math.sqrt(set.length * affixes.size);
    if (seeds.every((seed) => cosine(seed) < LIKE_A_SEED)) seeds.push({ members, affixes: new Set(set) });
    if (seeds.length === SEEDS) break;
  }
  return seeds.map(({ members }) => members);
}

export function likeness(a: InflectionClass, b: InflectionClass): number {
  let sum = 0;
  for (const [affix, count] of a.tally) sum += Math.sqrt(count * (b.tally.get(affix) ?? 0));
  return sum / Math.sqrt(a.forms * b.forms);
}

/** Frequent verbs show more of their forms than rare ones, and would otherwise be a class of their own. */
function mergeAlike(classes: InflectionClass[], sets: readonly (readonly string[])[]): InflectionClass[] {
  const kept: InflectionClass[] = [];
  for (const each of classes.toSorted((a, b) => b.forms - a.forms)) {
    const scores = kept.map((larger) => likeness(each, larger));
    const best = scores.indexOf(Math.max(...scores));
    if (scores[best] >= ALIKE)
      kept[best] = classOf(
        [...kept[best].members, ...each.members].sort((a, b) => a - b),
        sets,
      );
    else kept.push(each);
  }
  return kept;
}

/**
 * Sorts sets of affixes into classes, each a distribution over affixes (a mixture of multinomials). A set is
 * judged by the affixes it has and not by those it lacks, so a verb seen in three forms joins one seen in forty.
 * The sets come most frequent first, and the classes largest first.
 */
export async function classify(sets: readonly (readonly string[])[], task: Task): Promise<InflectionClass[]> {
  const whole = classOf([...sets.keys()], sets);
  const rowOf = new Map([...whole.tally.keys()].map((affix, row) => [affix, row]));
  const rows = sets.map((set) => set.map((affix) => rowOf.get(affix) ?? 0));
  const unseen = Float64Array.from(whole.tally.values(), (count) => (SMOOTHING * count) / whole.forms);
  const logUnseen = unseen.map(ln);
  let classes = seedsAmong(sets, whole).map((members) => classOf(members, sets));
  for (let pass = 0; pass < PASSES; pass++) {
    const stage = 'Finding inflection classes';
    const logShares: Float64Array[] = [];
    for (const { tally, forms } of classes) {
      if (task.due()) await task.pause(stage, pass / PASSES);
      const logForms = ln(forms + SMOOTHING);
      const logShare = logUnseen.map((log) => log - logForms);
      for (const [affix, count] of tally) {
        const row = rowOf.get(affix) ?? 0;
        logShare[row] = ln(count + unseen[row]) - logForms;
      }
      logShares.push(logShare);
    }
    const priors = classes.map(({ members }) => (pass === 0 ? 0 : ln(members.length)));
    const members = classes.map((): number[] => []);
    await inBatches(task, stage, sets.length, (from, to) => {
      for (let member = from; member < to; member++) {
        const own = rows[member];
        let best = 0;
        let highest = -Infinity;
        for (let index = 0; index < logShares.length; index++) {
          let score = priors[index];
          for (let at = 0; at < own.length; at++) score += logShares[index][own[at]];
          if (score <= highest) continue;
          best = index;
          highest = score;
        }
        members[best].push(member);
      }
    });
    classes = members.filter(({ length }) => length > 0).map((some) => classOf(some, sets));
    if (pass >= PASSES / 2) classes = mergeAlike(classes, sets);
  }
  return classes.sort((a, b) => b.forms - a.forms);
}

/** Each class with the affixes that belong to it, after its fragments have joined it. */
export function withAffixes(classes: readonly InflectionClass[], sets: readonly (readonly string[])[]) {
  const whole: { members: number[]; affixes: Set<string> }[] = [];
  for (const found of classes) {
    const affixes = affixesOf(found, sets);
    const isSame = (other: Set<string>) =>
      other.size === affixes.size && [...affixes].every((affix) => other.has(affix));
    const shares = whole.map((larger) => {
      if (isSame(larger.affixes)) return 1;
      if (affixes.size < FRAGMENT.affixes) return 0;
      return [...larger.affixes].reduce((sum, affix) => sum + (found.tally.get(affix) ?? 0), 0) / found.forms;
    });
    const best = shares.indexOf(Math.max(...shares));
    if (shares[best] >= FRAGMENT.share) whole[best].members = whole[best].members.concat(found.members);
    else whole.push({ members: found.members, affixes });
  }
  return whole;
}
