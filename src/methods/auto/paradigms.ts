import { type Direction, mirror, type Vocabulary } from '../../corpus/vocabulary.ts';
import { deriveGrammar } from '../../grammar/derive.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { append, once } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';
import type { GrammarSupplier, Paradigm } from '../model.ts';
import { alternationsIn } from './alternations.ts';
import type { Analysis } from './analysis.ts';
import { classify, withAffixes } from './classes.ts';
import { type Variants, variantsIn } from './ending-variants.ts';
import { cellsOf, headOf } from './forms.ts';
import { findSilentLetter, type Form, moveBoundary, type Row, rowsOf } from './rows.ts';

const FEWEST_STEMS = 3;
/** A class with less of all the forms than this is left out. */
const LEAST_SHARE = 0.004;

/** A variant of an ending is listed in a class if it has this share of the commonest's stems there. */
const LEAST_OF_VARIANT = 0.08;

/** What the paradigms are read off. */
interface Analysed {
  vocabulary: Vocabulary;
  analysis: Analysis;
  grammar: Grammar;
  /** Of the words learnt from. */
  clusters: readonly number[][];
}

/** The `members` of one class, with the `names` of its affixes. */
function paradigmOf(
  members: readonly Row[],
  names: ReadonlySet<string>,
  variants: Variants,
  side: Direction,
  { has }: Vocabulary,
) {
  const turn = side === 'prefix' ? mirror : (text: string) => text;
  const isIn = ({ affix }: Form) => names.has(variants.nameOf(affix));
  const rows = members
    .map((row) => ({ ...row, forms: row.forms.filter(isIn) }))
    .filter(({ forms }) => forms.length > 1)
    .sort((a, b) => b.forms.length - a.forms.length || a.forms[1].word - b.forms[1].word);
  const uses = new Map<string, Form[]>();
  for (const form of rows.flatMap(({ forms }) => forms)) append(uses, form.affix, form);
  const spellings = new Map<string, string[]>();
  for (const [affix, { length }] of [...uses].sort((a, b) => b[1].length - a[1].length)) {
    const commonest = uses.get(spellings.get(variants.nameOf(affix))?.[0] ?? affix) ?? [];
    if (length > 1 && length >= LEAST_OF_VARIANT * commonest.length)
      append(spellings, variants.nameOf(affix), affix);
  }

  const cells = once(() => cellsOf(rows, variants, (text) => has(turn(text))));
  const stems = [...new Set(rows.map((row) => turn(headOf(row))))];
  return {
    affixes: [...spellings.values()].flat().map(turn).sort(),
    stemCount: stems.length,
    stems: () => stems,
    covers: rows.reduce((sum, { forms }) => sum + forms.length, 0),
    direction: side,
    variants: [...spellings.values()].filter(({ length }) => length > 1).map((some) => some.map(turn)),
    alternations: alternationsIn(rows, turn),
    formOf(stem, affix) {
      const form = cells()(turn(stem), turn(affix));
      return form && turn(form);
    },
  } satisfies Paradigm;
}

async function paradigmsOn(
  side: Direction,
  { vocabulary, analysis, grammar, clusters }: Analysed,
  task: Task,
) {
  /** No step is long, but together they would hold up browsing. */
  async function inTurn<T>(step: () => T): Promise<T> {
    if (task.due()) await task.pause('Finding inflection classes', 0);
    return step();
  }
  let rows = await inTurn(() => rowsOf(clusters, vocabulary.words, analysis.frameOf, side));
  const rowsAt = (members: number[]) => members.map((member) => rows[member]);
  async function sort() {
    const variants = await inTurn(() => variantsIn(rows, grammar, side));
    const sets = await inTurn(() =>
      rows.map(({ forms }) => [...new Set(forms.map(({ affix }) => variants.nameOf(affix)))]),
    );
    return { variants, sets, classes: await classify(sets, task) };
  }
  const draft = (await sort()).classes;
  for (const [rank, own] of draft.entries()) {
    const members = rowsAt(own.members);
    await inTurn(
      () =>
        moveBoundary(members) ||
        draft.slice(0, rank).some((larger) => findSilentLetter(members, own, larger)),
    );
  }
  // A boundary may have moved to where some word has no cut.
  const isCut = ({ word, stem, affix }: Form) =>
    affix === '' || analysis.cutsOf(word).includes(side === 'suffix' ? stem.length : affix.length);
  rows = rows.map(({ forms }) => ({ forms: forms.filter(isCut) })).filter(({ forms }) => forms.length > 1);
  const { variants, sets, classes } = await sort();
  const paradigms: Paradigm[] = [];
  for (const { members, affixes } of withAffixes(classes, sets))
    paradigms.push(await inTurn(() => paradigmOf(rowsAt(members), affixes, variants, side, vocabulary)));
  return paradigms;
}

async function ownGrammar({ words }: Vocabulary, analysis: Analysis, task: Task): Promise<Grammar> {
  const { cutsOf, rolesOfId: rolesOf } = analysis;
  const stemVariants = await analysis.stemVariants(task);
  return deriveGrammar({ words, cutsOf, rolesOf, segment: () => ({ cuts: [] }), stemVariants }, task);
}

/** Inflection classes of suffixes, and of prefixes where the language inflects with them. Largest first. */
export async function paradigmsOf(
  vocabulary: Vocabulary,
  sample: readonly number[],
  analysis: Analysis,
  task: Task,
  shared?: GrammarSupplier,
): Promise<Paradigm[]> {
  const grammar = await (shared ? shared(task) : ownGrammar(vocabulary, analysis, task));
  const sampled = new Set(sample);
  const clusters = (await analysis.clusters(task)).map((ids) => ids.filter((id) => sampled.has(id)));
  const analysed = { vocabulary, analysis, grammar, clusters };
  const all = [
    ...(await paradigmsOn('suffix', analysed, task)),
    ...(await paradigmsOn('prefix', analysed, task)),
  ].sort((a, b) => b.covers - a.covers);
  const forms = all.reduce((sum, { covers }) => sum + covers, 0);
  const seen = new Set<string>();
  return all.filter(({ affixes, stemCount, covers, direction }) => {
    const key = [direction, ...affixes].join('\n');
    const isNew = !seen.has(key) && seen.add(key);
    return isNew && affixes.length > 1 && stemCount >= FEWEST_STEMS && covers >= LEAST_SHARE * forms;
  });
}
