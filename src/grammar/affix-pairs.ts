import { lowerBound } from '../support/collections.ts';
import { inBatches, type Task } from '../support/task.ts';
import { type Difference, differenceOf, isAtHost, mayAlternate } from './affix-difference.ts';
import { FEW_HOSTS, MOST_OVERLAP, type OverlapMeter } from './affix-overlap.ts';
import type { AffixUsage } from './affix-usage.ts';
import type { Letters } from './letters.ts';
import { likeness } from './tallies.ts';

/** An alternation starts with the support of one common pair of middling fit. */
const PRIOR = { weight: 20, fit: 0.5 };
/** Harmony holds throughout a language. A change beside the host may be one affix's own, and keeps this support. */
const LEAST_SUPPORT = 0.52;
/** Forms vary freely if this share of the rarer one's hosts take both, and they are this alike. */
const FREE = { shared: 0.25, alike: 0.82 };
/** The weight of each measure of the hosts' likeness, where the host's letter selects the form. Otherwise a third. */
const HOST_WEIGHT = 0.2;
/** A form with an added consonant is often just a wrong cut, unless its hosts are this like those of the other. */
const LEAST_ALIKE = 0.45;
/** A change of consonant that no other pair shows with this fit needs hosts or rivals that are this alike. */
const LONE_CHANGE = { fit: 0.45, alike: 0.75 };

export const STAGE = 'Joining variants of affixes';

function sharedHosts({ hosts: a }: AffixUsage, { hosts: b }: AffixUsage): number {
  if (a.length > b.length) [a, b] = [b, a];
  let shared = 0;
  for (let at = 0, found = 0; at < a.length; at++) {
    found = lowerBound(b, a[at], found);
    if (found < b.length && b[found] === a[at]) shared++;
  }
  return shared / a.length;
}

/** From 0 to 1: how far two forms exclude each other and yet stand among the same morphs. */
function fitOf(a: AffixUsage, b: AffixUsage, difference: Difference, overlap: number): number {
  if (overlap > MOST_OVERLAP && !difference.isEpenthesis) return 0;
  const [inner, rivals] = [likeness(a.inner, b.inner), likeness(a.rivals, b.rivals)];
  if (difference.added === 'consonant' && Math.min(inner, rivals) < LEAST_ALIKE) return 0;
  // If what follows selects the form, one host takes both, and different morphs follow.
  const [shared, outer] = difference.outer ? [0, 1] : [sharedHosts(a, b), likeness(a.outer, b.outer)];
  const weight = isAtHost(difference) ? HOST_WEIGHT : 1 / 3;
  const alike = (inner * rivals) ** weight * outer ** (1 - 2 * weight);
  if (difference.isEpenthesis && shared >= FREE.shared && alike >= FREE.alike) return alike;
  return overlap > MOST_OVERLAP ? 0 : Math.max(0, 1 - overlap - shared) * alike;
}

export interface AffixPair {
  /** The commoner form. */
  a: AffixUsage;
  b: AffixUsage;
  score: number;
}

/** What all the pairs that differ in one way show. */
interface Support {
  weight: number;
  fit: number;
  pairs: number;
}

/** Scores each pair of forms that differ in one way: its own fit, times the mean fit of all that differ so. */
export async function scoreAffixPairs(
  usages: readonly AffixUsage[],
  letters: Letters,
  overlapOf: OverlapMeter,
  task: Task,
): Promise<AffixPair[]> {
  const supports = new Map<string, Support>();
  const pairs: { a: AffixUsage; b: AffixUsage; difference: Difference; fit: number; support: Support }[] = [];
  function pairWithCommoner(rank: number) {
    const b = usages[rank];
    for (const a of usages.filter(
      (a, at) => at < rank && a.role === b.role && mayAlternate(a.letters, b.letters),
    )) {
      const difference = differenceOf(a.letters, b.letters, letters);
      if (difference?.alternation === undefined) continue;
      const name = `${a.role} ${difference.alternation}`;
      const support = supports.get(name) ?? { weight: PRIOR.weight, fit: PRIOR.weight * PRIOR.fit, pairs: 0 };
      supports.set(name, support);
      const fit = fitOf(a, b, difference, overlapOf(a, b, difference));
      // Longer forms are less often alike by chance.
      const weight = Math.sqrt(b.hosts.length) * a.letters.length;
      support.weight += weight;
      support.fit += weight * fit;
      if (fit >= LONE_CHANGE.fit) support.pairs++;
      pairs.push({ a, b, difference, fit, support });
    }
  }
  await inBatches(task, STAGE, usages.length, pairWithCommoner, 1);
  return pairs.map(({ a, b, difference, fit, support }) => {
    // A rare form is easily complementary by chance, so such a change must be known from other pairs.
    const isDoubtful = b.hosts.length < FEW_HOSTS && support.weight < 4 * PRIOR.weight;
    if (isDoubtful && (isAtHost(difference) || difference.outer)) return { a, b, score: 0 };
    const isLone = fit > 0 && difference.inner === 'consonant' && support.pairs < 2;
    if (isLone && Math.max(likeness(a.inner, b.inner), likeness(a.rivals, b.rivals)) < LONE_CHANGE.alike)
      return { a, b, score: 0 };
    return {
      a,
      b,
      score: fit * Math.max(isAtHost(difference) ? LEAST_SUPPORT : 0, support.fit / support.weight),
    };
  });
}
