import { mirror, type Direction } from '../../corpus/vocabulary.ts';
import { append, tallyOf } from '../../support/collections.ts';
import { type InflectionClass, likeness } from './classes.ts';
import type { Frame } from './frames.ts';

/** Shorter stems begin unrelated words by chance. */
const SHORTEST_STEM = 3;
const FEWEST_STEMS = 3;
/** A letter that begins this share of a class's affixes belongs to its stems. */
const NEARLY_ALL = 0.85;
/** How like a larger class a class must become, for a letter to count as silent. */
const ALIKE = 0.85;

export interface Form {
  word: number;
  stem: string;
  affix: string;
}

/** A row of a paradigm's table. For prefixes its texts are mirrored, so that one code serves both sides. */
export interface Row {
  /** Two or more, most frequent first. */
  forms: Form[];
}

/**
 * Forms that differ on the other side are in different rows, so that stem and affix always spell the word. Rows
 * are in the order of their second forms, as a first may be frequent for being another word too.
 */
export function rowsOf(
  clusters: readonly number[][],
  words: readonly string[],
  frameOf: (word: number) => Frame,
  side: Direction,
): Row[] {
  const rows = clusters.flatMap((cluster) => {
    if (cluster.length < 2) return [];
    const byOtherSide = new Map<string, Form[]>();
    for (const word of cluster) {
      const [from, to] = frameOf(word);
      const text = words[word];
      if (to - from < SHORTEST_STEM) continue;
      if (side === 'suffix')
        append(byOtherSide, text.slice(0, from), { word, stem: text.slice(0, to), affix: text.slice(to) });
      else append(byOtherSide, text.slice(to), { word, stem: text.slice(from), affix: text.slice(0, from) });
    }
    const turned = ({ word, stem, affix }: Form) => ({ word, stem: mirror(stem), affix: mirror(affix) });
    return [...byOtherSide.values()].flatMap((forms) =>
      forms.length > 1 ? { forms: side === 'suffix' ? forms : forms.map(turned) } : [],
    );
  });
  const uses = tallyOf(rows.flatMap(({ forms }) => forms.map(({ affix }) => affix)));
  for (const row of rows) row.forms = row.forms.filter(({ affix }) => (uses.get(affix) ?? 0) >= FEWEST_STEMS);
  return rows.filter(({ forms }) => forms.length > 1).sort((a, b) => a.forms[1].word - b.forms[1].word);
}

function giveLetterToStem(form: Form): void {
  form.stem += form.affix[0];
  form.affix = form.affix.slice(1);
}

/** The lattice's right link: cas + a.as becomes casa + Ø.s. Says whether it moved. */
export function moveBoundary(rows: readonly Row[]): boolean {
  const forms = rows.flatMap((row) => row.forms);
  const firsts = new Map<string, Form[]>();
  for (const form of forms) append(firsts, form.affix.slice(0, 1), form);
  const [letter] = [...firsts].find(([, some]) => some.length >= NEARLY_ALL * forms.length) ?? [];
  if (!letter) return false;
  const moved = rows.filter((row) => row.forms.every(({ affix }) => affix.startsWith(letter)));
  moved.flatMap((row) => row.forms).forEach(giveLetterToStem);
  moveBoundary(moved);
  return true;
}

/** lik + e.ed.es.ing is the class Ø.ed.ing.s, with a stem that is sometimes like. */
export function findSilentLetter(
  rows: readonly Row[],
  own: InflectionClass,
  larger: InflectionClass,
): boolean {
  const shareIn = ({ tally, forms }: InflectionClass, affix: string) => (tally.get(affix) ?? 0) / forms;
  for (const letter of own.tally.keys()) {
    if (letter.length !== 1 || shareIn(own, letter) <= shareIn(own, '')) continue;
    const loses = (affix: string) =>
      affix.startsWith(letter) && shareIn(larger, affix.slice(1)) > shareIn(larger, affix);
    if (!loses(letter)) continue;
    const tally = new Map<string, number>();
    for (const [affix, count] of own.tally) {
      const rest = loses(affix) ? affix.slice(1) : affix;
      tally.set(rest, (tally.get(rest) ?? 0) + count);
    }
    if (likeness({ ...own, tally }, larger) < ALIKE) continue;
    for (const row of rows) row.forms.filter(({ affix }) => loses(affix)).forEach(giveLetterToStem);
    return true;
  }
  return false;
}
