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
/** An alternation starts with the support of one common pair of middling fit. */
const PRIOR_WEIGHT = 20;
const PRIOR_FIT = 0.5;
/** Harmony holds throughout a language. A change beside the stem may be one affix's own, and keeps this support. */
const LEAST_SUPPORT = 0.52;
/** An added consonant is better explained by vowels and consonants than by a list of letters. */
const ADDED_LETTER_DOUBT = 0.1;
/** Forms vary freely if this share of the rarer one's hosts take both, and they are this alike. */
const FREE = { shared: 0.25, alike: 0.82 };
/** The weight of each measure of the hosts' likeness, where the neighbouring letter selects the form. */
const HOST_WEIGHT = 0.2;
/** A form with an added consonant is often just a wrong cut, unless its hosts are this like those of the other. */
const LEAST_ALIKE = 0.45;
const FEW_HOSTS = 10;

const STAGE = 'Joining variants of affixes';

const byLength = ({ letters: a }: AffixUsage, { letters: b }: AffixUsage) =>
  a.length < b.length ? [a, b] : [b, a];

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
  const place = letters.isVowel(a[first]) ? '' : Math.sign(first);
  return `${Math.min(a[first], b[first])} ${Math.max(a[first], b[first])} ${place}`;
}

/** Whether two forms end in different consonants, as -lik and -liğ do. Shorter ones too often do so by chance. */
const differOutwardly = ({ letters: a }: AffixUsage, { letters: b }: AffixUsage, letters: Letters) =>
  Math.min(a.length, b.length) > 2 && a.at(-1) !== b.at(-1) && !letters.isVowel(a[a.length - 1]);

function tallyOf(surroundings: readonly Surroundings[], value: (around: Surroundings) => number): Tally {
  const tally: Tally = new Map();
  for (const around of surroundings) addTo(tally, value(around));
  return tally;
}

/** Measures how far two forms occur in the same surroundings, looking only at what could explain their difference. */
function overlapMeter(letters: Letters): (a: AffixUsage, b: AffixUsage) => number {
  const kept = new Map<AffixUsage, Record<'letter' | 'stemLetter' | 'kind' | 'outerKind' | 'vowel', Tally>>();
  function talliesOf(usage: AffixUsage) {
    const [inner, outer] =
      usage.role === SUFFIX ? (['before', 'after'] as const) : (['after', 'before'] as const);
    const tallies = kept.get(usage) ?? {
      letter: tallyOf(usage.surroundings, (around) => around[inner]),
      stemLetter: tallyOf(usage.besideStems, (around) => around[inner]),
      kind: tallyOf(usage.surroundings, (around) => Number(letters.isVowel(around[inner]))),
      outerKind: tallyOf(usage.surroundings, (around) => Number(letters.isVowel(around[outer]))),
      vowel: tallyOf(usage.surroundings, vowelPast([])),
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
    // Beside other affixes, a form meets few letters whatever selects it. Stems are a fairer test.
    const letter = Math.min(a.besideStems.length, b.besideStems.length) < FEW_HOSTS ? 'letter' : 'stemLetter';
    let least = longer > 0 ? byKind : 1;
    if (longer > 0 || a.letters[0] !== b.letters[0])
      least = Math.min(
        least,
        overlap(ofA[letter], ofB[letter]) +
          (longer > 0 && !letters.isVowel(byLength(a, b)[1][0]) ? ADDED_LETTER_DOUBT : 0),
      );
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
    return Math.min(least, overlap(tallyOf(a.surroundings, harmony), tallyOf(b.surroundings, harmony)));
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
  const [short, long] = byLength(a, b);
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
    const mayVaryFreely = isEpenthesis(a, b, letters);
    const common = overlapOf(a, b);
    if (common > MOST_OVERLAP && !mayVaryFreely) return 0;
    const shared = isOutward ? 0 : sharedHosts(a, b);
    const outer = isOutward ? 1 : likeness(a.outer, b.outer);
    const [inner, rivals] = [likeness(a.inner, b.inner), likeness(a.rivals, b.rivals)];
    const [short, long] = byLength(a, b);
    const isAdded = short.length < long.length;
    if (isAdded && !letters.isVowel(long[0]) && Math.min(inner, rivals) < LEAST_ALIKE) return 0;
    // Where the neighbouring letter selects the form, the two are bound to have somewhat different hosts.
    const weight = isAdded || (short[0] !== long[0] && !letters.isVowel(long[0])) ? HOST_WEIGHT : 1 / 3;
    const alike = (inner * rivals) ** weight * outer ** (1 - 2 * weight);
    if (mayVaryFreely && shared >= FREE.shared && alike >= FREE.alike) return alike;
    return common > MOST_OVERLAP ? 0 : Math.max(0, 1 - common - shared) * alike;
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
        weight: PRIOR_WEIGHT,
        fit: PRIOR_WEIGHT * PRIOR_FIT,
      };
      supports.set(`${a.role} ${alternation}`, support);
      // Longer forms are less often alike by chance.
      const [fit, weight] = [fitOf(a, b), Math.sqrt(b.hosts.size) * a.letters.length];
      support.weight += weight;
      support.fit += weight * fit;
      pairs.push({ a, b, fit, support });
    }
  }
  return pairs.map(({ a, b, fit, support }) => {
    const isByLetter =
      a.letters.length !== b.letters.length ||
      (a.letters[0] !== b.letters[0] && !letters.isVowel(a.letters[0]));
    // A rare form is easily complementary by chance, so its alternation must be known from others.
    const isLone =
      (isByLetter || differOutwardly(a, b, letters)) &&
      b.hosts.size < FEW_HOSTS &&
      support.weight < 4 * PRIOR_WEIGHT;
    return {
      a,
      b,
      score: isLone ? 0 : fit * Math.max(isByLetter ? LEAST_SUPPORT : 0, support.fit / support.weight),
    };
  });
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
  const merit = ({ a, b, score }: Pair) =>
    (score * Math.log(1 + a.hosts.size) * b.hosts.size) / (b.hosts.size + FEW_HOSTS);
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
