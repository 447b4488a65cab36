import type { Task } from '../support/task.ts';
import { type AffixUsage, affixUsages } from './affix-usage.ts';
import { neutralVowels, vowelPast } from './harmony.ts';
import type { Letters, Surroundings } from './letters.ts';
import type { MorphTable } from './morph-table.ts';
import { SUFFIX } from './role.ts';
import { addTo, likeness, overlap, type Tally } from './tallies.ts';

/** Two forms that overlap more than this are not in complementary distribution. */
const MOST_OVERLAP = 0.5;
/** A pair that scores this joins its two groups, unless too many of their other pairs score under half of it. */
const LEAST_SCORE = 0.3;
const MOST_CLASHING = 0.15;
/** An alternation starts with the support of about one and a half pairs of middling fit. */
const PRIOR = { weight: 10, fit: 0.5 };
/** Whether a letter is added varies from affix to affix, so other pairs count for little against it. */
const LEAST_SUPPORT_FOR_ADDED = 0.45;
/** An added letter is better explained by vowels and consonants than by a list of letters. */
const ADDED_LETTER_DOUBT = 0.1;
/** The share of their overlap that counts against a form and the same with an epenthetic vowel. */
const FREE_VARIATION = 0.5;
/** The weight of each measure of the hosts' likeness, where the neighbouring letter selects the form. */
const HOST_WEIGHT = 0.2;
const FEW_HOSTS = 10;

const STAGE = 'Joining variants of affixes';

/**
 * Names the one way in which two forms differ: a letter is added on the side of the stem, or one letter stands for
 * another of its kind throughout.
 */
function alternationOf(
  { letters: a }: AffixUsage,
  { letters: b }: AffixUsage,
  letters: Letters,
): string | undefined {
  if (a.length !== b.length) {
    const [short, long] = a.length < b.length ? [a, b] : [b, a];
    const isAdded = long.length === short.length + 1 && short.every((letter, at) => letter === long[at + 1]);
    return isAdded ? `${long[0]}` : undefined;
  }
  let first = -1;
  for (let at = 0; at < a.length; at++) {
    if (a[at] === b[at]) continue;
    if (first < 0) first = at;
    else if (a[at] !== a[first] || b[at] !== b[first]) return undefined;
  }
  if (first < 0 || letters.isVowel(a[first]) !== letters.isVowel(b[first])) return undefined;
  // Two lone consonants have nothing in common.
  if (a.length === 1 && !letters.isVowel(a[0])) return undefined;
  return `${Math.min(a[first], b[first])} ${Math.max(a[first], b[first])}`;
}

/** Whether two forms end in different consonants, as -lik and -liğ do. Shorter ones too often do so by chance. */
const differOutwardly = ({ letters: a }: AffixUsage, { letters: b }: AffixUsage, letters: Letters) =>
  Math.min(a.length, b.length) > 2 && a.at(-1) !== b.at(-1) && !letters.isVowel(a[a.length - 1]);

function tallyOf({ surroundings }: AffixUsage, value: (around: Surroundings) => number): Tally {
  const tally: Tally = new Map();
  for (const around of surroundings) addTo(tally, value(around));
  return tally;
}

/** Measures how far two forms occur in the same surroundings, looking only at what could explain their difference. */
function overlapMeter(letters: Letters): (a: AffixUsage, b: AffixUsage) => number {
  const kept = new Map<AffixUsage, Record<'letter' | 'kind' | 'outerKind' | 'vowel', Tally>>();
  function talliesOf(usage: AffixUsage) {
    const [inner, outer] =
      usage.role === SUFFIX ? (['before', 'after'] as const) : (['after', 'before'] as const);
    const tallies = kept.get(usage) ?? {
      letter: tallyOf(usage, (around) => around[inner]),
      kind: tallyOf(usage, (around) => Number(letters.isVowel(around[inner]))),
      outerKind: tallyOf(usage, (around) => Number(letters.isVowel(around[outer]))),
      vowel: tallyOf(usage, vowelPast([])),
    };
    kept.set(usage, tallies);
    return tallies;
  }
  return (a, b) => {
    const [ofA, ofB] = [talliesOf(a), talliesOf(b)];
    const longer = Math.abs(a.letters.length - b.letters.length);
    const byKind = overlap(ofA.kind, ofB.kind);
    // Any form that follows vowels is unlike any that follows consonants. Only an added letter explains that.
    if (
      longer > 1 ||
      (longer === 0 && byKind < MOST_OVERLAP && a.letters.slice(1).join() === b.letters.slice(1).join())
    )
      return 1;
    let least = longer > 0 ? byKind : 1;
    if (longer > 0 || a.letters[0] !== b.letters[0])
      least = Math.min(least, overlap(ofA.letter, ofB.letter) + ADDED_LETTER_DOUBT * longer);
    if (differOutwardly(a, b, letters)) least = Math.min(least, overlap(ofA.outerKind, ofB.outerKind));
    const shift = b.letters.length - a.letters.length;
    if (
      !a.letters.some(
        (letter, at) =>
          letters.isVowel(letter) &&
          letters.isVowel(b.letters[at + shift]) &&
          letter !== b.letters[at + shift],
      )
    )
      return least;
    const byVowel = overlap(ofA.vowel, ofB.vowel);
    least = Math.min(least, byVowel);
    if (least < 0.1 || byVowel > 0.8) return least;
    const harmony = vowelPast(neutralVowels([a.surroundings, b.surroundings]));
    return Math.min(least, overlap(tallyOf(a, harmony), tallyOf(b, harmony)));
  };
}

function sharedHosts(a: AffixUsage, b: AffixUsage): number {
  if (a.hosts.size > b.hosts.size) return sharedHosts(b, a);
  let shared = 0;
  for (const host of a.hosts) if (b.hosts.has(host)) shared++;
  return shared / a.hosts.size;
}

/** A form with no vowel, and the same with a vowel to support it. The two may vary freely, as t- and ti- do. */
function isEpenthesis(a: AffixUsage, b: AffixUsage, letters: Letters): boolean {
  const [short, long] = a.letters.length < b.letters.length ? [a.letters, b.letters] : [b.letters, a.letters];
  return (
    short.length < long.length && letters.isVowel(long[0]) && !short.some((letter) => letters.isVowel(letter))
  );
}

interface Pair {
  a: AffixUsage;
  b: AffixUsage;
  score: number;
}

/** Scores each pair of similar forms by its own fit, times the mean fit of all pairs with the same alternation. */
async function scorePairs(
  usages: readonly AffixUsage[],
  letters: Letters,
  overlapOf: ReturnType<typeof overlapMeter>,
  task: Task,
): Promise<Pair[]> {
  function fitOf(a: AffixUsage, b: AffixUsage): number {
    const isOutward = differOutwardly(a, b, letters);
    const isFree = isEpenthesis(a, b, letters);
    const common = overlapOf(a, b) * (isFree ? FREE_VARIATION : 1);
    if (common > MOST_OVERLAP) return 0;
    const apart = Math.max(0, 1 - common - (isOutward || isFree ? 0 : sharedHosts(a, b)));
    const outer = isOutward ? 1 : likeness(a.outer, b.outer);
    // Where the neighbouring letter selects the form, the two are bound to have somewhat different hosts.
    const inward =
      (a.letters.length === b.letters.length && letters.isVowel(a.letters[0])) ||
      (a.letters[0] === b.letters[0] && a.letters.length === b.letters.length)
        ? 1 / 3
        : HOST_WEIGHT;
    return (
      apart *
      (likeness(a.inner, b.inner) * likeness(a.rivals, b.rivals)) ** inward *
      outer ** (1 - 2 * inward)
    );
  }
  const supports = new Map<string, { weight: number; fit: number }>();
  const pairs = [];
  for (const [rank, b] of usages.entries()) {
    if (task.due()) await task.pause(STAGE, rank / usages.length);
    for (let at = 0; at < rank; at++) {
      const a = usages[at];
      const alternation = a.role === b.role ? alternationOf(a, b, letters) : undefined;
      if (alternation === undefined) continue;
      const support = supports.get(`${a.role} ${alternation}`) ?? {
        weight: PRIOR.weight,
        fit: PRIOR.weight * PRIOR.fit,
      };
      supports.set(`${a.role} ${alternation}`, support);
      // Longer forms are less often alike by chance.
      const [fit, weight] = [fitOf(a, b), Math.log(1 + b.hosts.size) * a.letters.length];
      support.weight += weight;
      support.fit += weight * fit;
      pairs.push({ a, b, fit, support });
    }
  }
  return pairs.map(({ a, b, fit, support }) => ({
    a,
    b,
    score:
      fit *
      (a.letters.length !== b.letters.length
        ? Math.max(LEAST_SUPPORT_FOR_ADDED, support.fit / support.weight)
        : support.fit / support.weight),
  }));
}

/**
 * Groups the forms that are one affix, as units. Such forms are spelt almost alike, the spelling of the rest of the
 * word decides between them, and they stand among the same other morphs.
 */
export async function findAffixVariants(
  table: MorphTable,
  letters: Letters,
  task: Task,
): Promise<number[][]> {
  const usages = await affixUsages(table, letters, task);
  const overlapOf = overlapMeter(letters);
  const pairs = await scorePairs(usages, letters, overlapOf, task);
  const keyOf = (a: AffixUsage, b: AffixUsage) => `${Math.min(a.unit, b.unit)} ${Math.max(a.unit, b.unit)}`;
  const clashes = new Map(pairs.map(({ a, b, score }) => [keyOf(a, b), score < LEAST_SCORE / 2]));
  function clash(a: AffixUsage, b: AffixUsage): boolean {
    const known = clashes.get(keyOf(a, b)) ?? overlapOf(a, b) > MOST_OVERLAP;
    clashes.set(keyOf(a, b), known);
    return known;
  }

  // Of two rivals for one form, the better attested goes first.
  const merit = ({ b, score }: Pair) => (score * b.hosts.size) / (b.hosts.size + FEW_HOSTS);
  const groupOf = new Map(usages.map((usage) => [usage, [usage]]));
  for (const { a, b } of pairs
    .filter(({ score }) => score >= LEAST_SCORE)
    .sort((x, y) => merit(y) - merit(x))) {
    if (task.due()) await task.pause(STAGE, 1);
    const [first, second] = [groupOf.get(a) ?? [], groupOf.get(b) ?? []];
    if (first === second) continue;
    let [clashing, heaviest] = [0, 0];
    for (const x of first) {
      for (const y of second) {
        const weight = Math.min(x.hosts.size, y.hosts.size);
        if (clash(x, y)) clashing += weight;
        heaviest = Math.max(heaviest, weight);
      }
    }
    if (clashing > MOST_CLASHING * heaviest) continue;
    first.push(...second);
    for (const usage of second) groupOf.set(usage, first);
  }
  return [...new Set(groupOf.values())]
    .filter(({ length }) => length > 1)
    .map((group) => group.map(({ unit }) => unit));
}
