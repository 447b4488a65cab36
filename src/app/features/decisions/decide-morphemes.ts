import type { Decisions, Homonym, Move, Rule, SlotName, Variants } from '../../../corpus/decisions.ts';
import { usersGloss } from '../../../engine/browse/glosses.ts';
import type { MorphemeLabel } from '../../../engine/browse/morphemes.ts';
import type { Naming } from '../../../engine/browse/naming.ts';
import type * as MorphemeDecisionQueries from '../../../engine/queries/morpheme-decisions.ts';
import type * as TeachingQueries from '../../../engine/queries/teaching.ts';
import { queriesOf } from '../../state/queries.ts';
import { change, put } from './change.ts';

export const morphemeQueries = queriesOf<typeof MorphemeDecisionQueries>('morpheme-decisions');
export const teachingQueries = queriesOf<typeof TeachingQueries>('teaching');

export type Morpheme = Pick<MorphemeLabel, 'role' | 'forms' | 'homonym'>;

export const sharesForm = (a: Variants, b: Variants): boolean =>
  a.role === b.role && a.forms.some((form) => b.forms.includes(form));

/** Each form gets the gloss, so that it keeps it under a method that does not join them. */
function glossed(
  { glosses, stemGlosses = [] }: Decisions,
  { role, forms }: Variants,
  gloss: string,
): Partial<Decisions> {
  const given = gloss === '' ? [] : forms;
  if (role === 'stem')
    return {
      stemGlosses: [
        ...stemGlosses.filter(({ stem }) => !forms.includes(stem)),
        ...given.map((stem) => ({ stem, gloss })),
      ],
    };
  const others = glosses.filter(({ affix, direction }) => direction !== role || !forms.includes(affix));
  return { glosses: [...others, ...given.map((affix) => ({ affix, direction: role, gloss }))] };
}

export const gloss = (morpheme: Morpheme, text: string): void =>
  change('the change of a gloss', (decisions) =>
    morpheme.homonym
      ? {
          homonyms: put(
            decisions.homonyms,
            (each) => each.number === morpheme.homonym && sharesForm(each, morpheme),
            (old) => old && { ...old, gloss: text },
          ),
        }
      : glossed(decisions, morpheme, text),
  );

/** The groups replace what was said of their forms before. */
function declared(old: Variants[] = [], groups: Variants[]): Variants[] {
  const isLeft = (role: Variants['role'], form: string) =>
    !groups.some((group) => sharesForm(group, { role, forms: [form] }));
  const rest = old.map(({ role, forms }) => ({ role, forms: forms.filter((form) => isLeft(role, form)) }));
  return [...rest, ...groups].filter(({ forms }) => forms.length > 0);
}

/** The first keeps its gloss, or else takes that of the second. */
export const joinMorphemes = (a: Variants, b: Variants): void =>
  change('the joining of morphemes', (decisions) => {
    const joined = { role: a.role, forms: [...new Set([...a.forms, ...b.forms])] };
    return {
      ...glossed(decisions, joined, usersGloss(decisions, joined) ?? ''),
      variants: declared(decisions.variants, [joined]),
    };
  });

/** The forms that leave lose the morpheme's gloss. */
export const separateForms = ({ role, forms }: Variants, leaving: string[]): void =>
  change('the separation of forms', (decisions) => ({
    ...glossed(decisions, { role, forms: leaving }, ''),
    variants: declared(decisions.variants, [
      { role, forms: forms.filter((form) => !leaving.includes(form)) },
      { role, forms: leaving },
    ]),
  }));

/** Gives a morpheme's forms to a homonym in just these words, which any other homonym loses. Without a number, it is a new one. */
export const setHomonym = (
  { role, forms, homonym }: Morpheme,
  made: Pick<Homonym, 'gloss' | 'words'>,
): void =>
  change('the choice of a morpheme', ({ homonyms = [] }) => {
    const own = homonyms.filter((each) => sharesForm(each, { role, forms }));
    const number = homonym ?? Math.max(1, ...own.map((each) => each.number)) + 1;
    const taken = new Set(made.words);
    const rest = homonyms.map((each) =>
      own.includes(each) ? { ...each, words: each.words.filter((word) => !taken.has(word)) } : each,
    );
    const isIt = (each: Homonym) => each.number === number && sharesForm(each, { role, forms });
    return { homonyms: put(rest, isIt, (old) => ({ role, forms: old?.forms ?? forms, number, ...made })) };
  });

/** Says which of the morphemes with its form a word has. */
export const chooseMorpheme = (word: string, chosen: Morpheme): void =>
  change('the choice of a morpheme', ({ homonyms }) => ({
    homonyms: homonyms?.map((each) => {
      if (!sharesForm(each, chosen)) return each;
      const others = each.words.filter((other) => other !== word);
      return { ...each, words: each.number === chosen.homonym ? [...others, word] : others };
    }),
  }));

export const addRule = (rule: Rule): void =>
  change(rule.kind === 'reject' ? 'the rejection of a morpheme' : 'the rule', ({ rules = [] }) => ({
    rules: [...rules, rule],
  }));

/** A slot keeps its name when a morpheme leaves it. */
export const moveMorpheme = (move: Move): void =>
  change('the move to another slot', ({ moves = [], names }) => ({
    moves: [...moves, move],
    names: names?.map((name) => {
      const others = name.affixes?.filter((id) => id !== move.morpheme);
      return others?.length ? { ...name, affixes: others } : name;
    }),
  }));

/** Names a slot or a template. An empty name removes it. */
export function nameSlot({ anchor, replaced }: Naming, name: string): void {
  // The chart may be older than the last name given in it.
  const isReplaced = (given: SlotName) =>
    JSON.stringify({ ...given, name }) === JSON.stringify({ ...anchor, name }) ||
    replaced.some((old) => JSON.stringify(old) === JSON.stringify(given));
  change('the change of a name', ({ names = [] }) => ({
    names: [...names.filter((given) => !isReplaced(given)), ...(name === '' ? [] : [{ ...anchor, name }])],
  }));
}

export const forget = (list: 'variants' | 'homonyms' | 'rules' | 'moves' | 'names', item: object): void =>
  change('the removal of a decision', (decisions) => ({
    [list]: decisions[list]?.filter((other: object) => other !== item),
  }));
