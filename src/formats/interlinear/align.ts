import { type MorphSlot, morphsIn, UNKNOWN } from './morphs.ts';
import type { Token } from './sentence.ts';

/** The lines that stand under a line of text. Each item of the last three belongs to a word. */
export type Bundle = Partial<
  Record<
    'morphs' | 'gloss' | 'category' | 'underlying' | 'type' | 'wordGloss' | 'wordCategory' | 'status',
    string
  >
>;

const BOUNDARY = /[-=~]/;
const isWord = (text: string) => /[\p{L}\p{N}\p{Co}]|[?*]{3}/u.test(text);
const known = (item?: string) => (!item || item === '-' || UNKNOWN.test(item) ? undefined : item);
const itemsOf = (line = ''): string[] => line.match(/\S+/g) ?? [];

/** Toolbox counts columns in characters, or without combining marks; older versions count bytes. */
const WIDTHS: ((text: string) => number)[] = [
  (text) => text.length,
  (text) => new TextEncoder().encode(text).length,
  (text) => text.replace(/\p{Mn}/gu, '').length,
];

/** For each item of the upper line, the indexes of the items that stand under it. */
type Groups = number[][];

/** `m- esi -yan` is one word: a hyphen ties a morph to its neighbour. */
function byHyphens(words: string[], morphs: string[]): Groups | undefined {
  const tied: Groups = [];
  morphs.forEach((morph, at) => {
    if (at > 0 && (BOUNDARY.test(morph[0]) || BOUNDARY.test(morphs[at - 1].slice(-1))))
      tied[tied.length - 1].push(at);
    else tied.push([at]);
  });
  const analyses = tied.filter((group) => group.some((at) => isWord(morphs[at])));
  if (analyses.length !== words.filter(isWord).length) return undefined;
  let next = 0;
  return words.map((word) => (isWord(word) ? analyses[next++] : []));
}

/** Toolbox pads the lines so that each item starts in the column of the first one under it. */
function byColumns(upper: string, lower: string, mayHaveGaps = false): Groups | undefined {
  for (const width of WIDTHS) {
    const [above, below] = [upper, lower].map((line) => {
      let column = line.search(/\S|$/);
      return Array.from(line.matchAll(/\S+\s*/g), ([padded]) => (column += width(padded)) - width(padded));
    });
    const groups: Groups = above.map(() => []);
    let owner = 0;
    below.forEach((start, at) => {
      while (above[owner + 1] <= start) owner++;
      groups[owner]?.push(at);
    });
    const isFlush = (group: number[], at: number) =>
      group.length === 0 ? mayHaveGaps : below[group[0]] === above[at];
    if (groups.every(isFlush)) return groups;
  }
  return undefined;
}

/** What the lower line has for each item of the upper: one each if they are as many, else by columns. */
function under(upper: string, above: string[], lower: string | undefined): (string | undefined)[] {
  if (!lower) return [];
  const below = itemsOf(lower);
  if (above.length === below.length) return below;
  const groups = byColumns(upper, lower, true);
  if (groups) return groups.map((group) => group.map((at) => below[at]).join(' ') || undefined);
  // Punctuation often has no gloss.
  const glosses = below.filter(isWord).reverse();
  return glosses.length === above.filter(isWord).length
    ? above.map((item) => (isWord(item) ? glosses.pop() : undefined))
    : [];
}

/** Toolbox stars a form that it could not parse, and glosses it with stars. */
const isFailure = ({ form, gloss }: MorphSlot) => gloss === '***' && form.startsWith('*');

/** Pairs each word of a text line with its analysis. Undefined if the morphs do not line up with the words. */
export function alignedTokens(text: string, bundle: Bundle, morphsOf = morphsIn): Token[] | undefined {
  const words = itemsOf(text);
  const line = bundle.morphs ?? '';
  const forms = itemsOf(line);
  const statuses = under(text, words, bundle.status);
  const wordGlosses = under(text, words, bundle.wordGloss ?? (forms.length === 0 ? bundle.gloss : undefined));
  const wordCategories = under(text, words, bundle.wordCategory);
  const groups =
    forms.length === 0
      ? []
      : (byHyphens(words, forms) ?? byColumns(text, line) ?? byColumns(text, line, true));
  if (!groups) return undefined;
  const [glosses, categories, underlying, types] = [
    bundle.gloss,
    bundle.category,
    bundle.underlying,
    bundle.type,
  ].map((lower) => under(line, forms, lower));
  return words.map((word, at) => {
    const slots = (groups[at] ?? []).map((slot) => ({
      form: forms[slot],
      gloss: glosses[slot],
      category: categories[slot],
      underlying: underlying[slot],
      type: known(types[slot])?.replaceAll('.', ' '),
    }));
    return {
      text: word,
      morphs: isWord(word) ? morphsOf(word, slots) : undefined,
      gloss: known(wordGlosses[at]),
      category: known(wordCategories[at]),
      guessed: isGuess(statuses[at]) || slots.some(isFailure) || undefined,
    };
  });
}

/** FLEx's statuses are `humanApproved`, `guess`, `guessByHumanApproved` and `guessByStatisticalAnalysis`. */
export const isGuess = (status = ''): boolean => status !== '' && /^guess/i.test(status);
