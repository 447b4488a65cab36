import { append } from '../../support/collections.ts';
import { mostly, spread } from '../sample.ts';
import { kindOf } from './tier-kinds.ts';
import { lineage, speakerOf, type Tier } from './tier.ts';

/** How surely a tier holds the transcription. */
const [NONE, LABELS, LANGUAGE, PHONETIC, UNNAMED, NAMED] = [0, 1, 2, 3, 4, 5];

const valuesOf = ({ annotations }: Tier) =>
  spread(annotations, 200)
    .map(({ value }) => value.slice(0, 200))
    .filter((value) => /[\p{L}\p{Co}]/u.test(value));
const wordsOf = (tier: Tier) =>
  tier.annotations.flatMap(({ value }) => value.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []);

/** Labels that differ only in their numbers, such as `story.012`. */
export function holdsReferences(tier: Tier): boolean {
  const values = valuesOf(tier);
  const stems = new Set(values.map((value) => value.replace(/\d+/g, '')));
  return (
    mostly(values, (value) => /^(?:\S+ ?)?\d[\d.]*[a-z]?$/.test(value.slice(-40)) && !/\d \D/.test(value)) &&
    stems.size <= Math.max(1, values.length / 3)
  );
}

/** A few short values over and over, such as the names of genres. */
function holdsLabels(tier: Tier): boolean {
  const values = valuesOf(tier);
  return (
    new Set(values).size <= values.length / 2 &&
    values.length > 0 &&
    mostly(values, (value) => !value.includes(' '))
  );
}

const holdsSentences = (tier: Tier) => mostly(valuesOf(tier), (value) => value.includes(' '));

/** A sound or a sign to each annotation. */
function holdsSounds(tier: Tier): boolean {
  const values = valuesOf(tier).map((value) => value.replace(/[\p{M}\p{Lm}\d:]/gu, ''));
  return (
    values.length >= 3 &&
    values.every((value) => value.length <= 3) &&
    mostly(values, (value) => value.length === 1)
  );
}

/** Whether the child tier divides the parent's annotations into pieces of them, as a tier of words or morphs does. */
export function divides(parent: Tier, child: Tier): boolean {
  const letters = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const pairs = spread(parent.annotations, 50).flatMap(({ value, children }) => {
    const parts = children?.get(child) ?? [];
    return parts.length > 1 ? [[value, parts.map((part) => part.value).join('')].map(letters)] : [];
  });
  return mostly(pairs, ([whole, joined]) => whole === joined);
}

function rankOf(tier: Tier, tiers: Tier[]): number {
  const kind = kindOf(tier);
  if (valuesOf(tier).length === 0 || holdsReferences(tier)) return NONE;
  if (kind === 'text') return NAMED;
  if (kind !== 'words' && holdsSounds(tier)) return NONE;
  if (kind === 'phonetic') return PHONETIC;
  // A name may mislead, but only the text is divided into words.
  const hasWords = tiers.some((child) => child.parent === tier && divides(tier, child));
  if (hasWords && kind !== 'words' && kind !== 'morphs') return NAMED;
  if (kind === 'language') return tier.parent ? NONE : LANGUAGE;
  if (kind === 'words') return UNNAMED;
  return kind ? NONE : holdsLabels(tier) ? LABELS : UNNAMED;
}

function groupsOf<T, Key>(items: T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** A tier of words that stands beside the sentences, as in a TextGrid, would count them twice. */
function repeats(tier: Tier, others: Tier[]): boolean {
  const isOfWords = (each: Tier) => kindOf(each) === 'words' || !holdsSentences(each);
  if (!isOfWords(tier)) return false;
  const known = new Set(others.filter((other) => !isOfWords(other)).flatMap(wordsOf));
  const words = wordsOf(tier);
  return words.filter((word) => known.has(word)).length >= 0.9 * words.length;
}

export interface TierChoice {
  chosen: Tier[];
  /** Independent tiers that were left out, though they may be speech. */
  rivals: Tier[];
  /** False if nothing but their being there speaks for the chosen tiers. */
  isSure: boolean;
}

/**
 * No file says which tiers are the transcription. This takes the likeliest under each independent tier, and of
 * those the likeliest for each speaker.
 */
export function chooseTiers(tiers: Tier[]): TierChoice {
  const ranks = new Map(tiers.map((tier) => [tier, rankOf(tier, tiers)]));
  const rank = (tier: Tier) => ranks.get(tier) ?? NONE;
  const best = (group: Tier[]) =>
    group.toSorted((a, b) => rank(b) - rank(a) || lineage(a).length - lineage(b).length);
  const topOf = (group: Tier[]) => group.filter((tier) => rank(tier) === rank(best(group)[0]));

  // Speakers may share a parent, such as one tier of references.
  const voice = (tier: Tier) => JSON.stringify([speakerOf(tier), /@(.+)/.exec(tier.id)?.[1]]);
  const tree = (tier: Tier) => JSON.stringify([lineage(tier).at(-1)?.id, speakerOf(tier)]);
  const candidates = tiers.filter((tier) => rank(tier) > NONE);
  const isUnderText = (tier: Tier) =>
    lineage(tier)
      .slice(1)
      .some((above) => rank(above) >= Math.max(rank(tier), UNNAMED));
  const heads = Array.from(
    groupsOf(
      candidates.filter((tier) => !isUnderText(tier)),
      tree,
    ).values(),
    (group) => best(group)[0],
  );

  const spoken = [...groupsOf(heads.filter(speakerOf), voice).values()].map((group) => best(group)[0]);
  const highest = Math.max(...heads.map(rank));
  const nameless = topOf(heads.filter((tier) => !speakerOf(tier))).filter((tier) => rank(tier) === highest);
  // Beside a tier of words, others with a label at a time describe those words.
  const hasWords = nameless.some((tier) => kindOf(tier) === 'words');
  const mayBeSpeech = (tier: Tier) => !hasWords || kindOf(tier) === 'words' || holdsSentences(tier);
  const likely = [
    ...spoken.filter((tier) => rank(tier) !== LANGUAGE || highest <= LANGUAGE),
    ...nameless.filter(mayBeSpeech),
  ];
  const chosen = tiers.filter((tier) => likely.includes(tier) && (speakerOf(tier) || !repeats(tier, likely)));
  const rivals = heads.filter(
    (tier) => !chosen.includes(tier) && rank(tier) >= UNNAMED && !repeats(tier, chosen),
  );
  const unnamed = chosen.filter((tier) => rank(tier) < NAMED && !speakerOf(tier));
  return { chosen, rivals, isSure: highest >= PHONETIC && unnamed.length <= 1 };
}
