import type { Alphabet } from '../corpus/alphabet.ts';
import type { Task } from '../support/task.ts';
import { findAffixVariants } from './affix-variants.ts';
import { type Constraints, regroup } from './constraints.ts';
import type { Form, Grammar, Morph, Morpheme } from './grammar.ts';
import { formOfUnit, inventoryOf, unitOf } from './inventory.ts';
import { Letters, type Surroundings } from './letters.ts';
import { type Segmented, morphsOf, tabulate, usableRoles } from './morph-table.ts';
import { morphemeId, parseMorphemeId } from './morpheme-id.ts';
import { placer } from './placement.ts';
import { rearrange } from './rearrange.ts';
import { type Role, ROLES, STEM } from './role.ts';
import { inferRoles, type Sides } from './roles.ts';
import { learnSelection, type Selection } from './selection.ts';
import { findStemVariants } from './stem-variants.ts';
import { findTemplates } from './templates.ts';

export interface GrammarSource extends Segmented {
  /** The same as `cutsOf` and `rolesOf`, for any word. */
  segment(word: string): { cuts: readonly number[]; roles?: readonly Role[] };
  /** Limits the roles that are inferred. Both by default. */
  sides?: Sides;
  /** Groups of stem forms that are one morpheme, where the method has found them itself. */
  stemVariants?: readonly (readonly string[])[];
  constraints?: Constraints;
  /** Needed where a letter may be more than one UTF-16 unit. */
  alphabet?: Alphabet;
}

/** The conditions on a morpheme's forms are learnt from so many of its words. */
const WORDS_READ = 2000;

/** Finds roles, then morphemes, then templates. Each step takes the one before as settled. */
export async function deriveGrammar(source: GrammarSource, task: Task): Promise<Grammar> {
  const table = await tabulate(source, task);
  const { starts, forms, roles, texts } = table;
  const roleModel = await inferRoles(table, source.sides ?? 'both', task, source.alphabet?.spell);
  const letters = new Letters(table, source.alphabet);
  const stemGroups =
    source.stemVariants?.map((group) => group.map((form) => texts.find(form))) ??
    (await findStemVariants(table, letters, task)).groups;
  const { constraints = {} } = source;
  const grouping = regroup(table, source.words, constraints, [
    ...stemGroups.map((group) => group.map((form) => unitOf(form, STEM))),
    ...(await findAffixVariants(table, letters, task)),
  ]);
  const inventory = inventoryOf(table, grouping);
  const { roleOf, unitsOf, headOf } = inventory;

  const textOf = (unit: number) => texts.strings[formOfUnit(unit)];
  function idOf(morpheme: number): string {
    const { form, homonym } = grouping.nameOf(headOf(morpheme));
    return morphemeId(form, ROLES[roleOf(morpheme)], homonym);
  }
  const morphemeOf = (form: string, role: number) =>
    inventory.morphemeOfUnit[unitOf(texts.find(form), role)] ?? -1;
  function indexOf(id: string): number {
    const { form, role, homonym } = parseMorphemeId(id);
    if (!homonym) return morphemeOf(form, ROLES.indexOf(role));
    return inventory.morphemeOfUnit[grouping.homonymOf(form, role, homonym)] ?? -1;
  }

  const templates = await findTemplates(table, inventory, letters, task);
  rearrange(templates, table, inventory, indexOf, constraints);
  const place = placer(templates);

  function word(id: number) {
    const morphs: Morph[] = [];
    for (let at = starts[id]; at < starts[id + 1]; at++)
      morphs.push({
        form: texts.strings[forms[at]],
        role: ROLES[roles[at]],
        morpheme: inventory.morphemes[at],
      });
    return place(morphs);
  }

  const selections = new Map<number, Selection>();
  function selectionOf(morpheme: number): Selection | undefined {
    if (unitsOf(morpheme).length === 1 || selections.has(morpheme)) return selections.get(morpheme);
    const own = unitsOf(morpheme).map(formOfUnit);
    const variants = own.map((form) => ({ letters: letters.of(form), uses: [] as Surroundings[] }));
    const words = inventory.wordsWith(morpheme);
    for (let nth = 0; nth < words.length && nth < WORDS_READ; nth++) {
      const from = starts[words[nth]];
      let at = from;
      while (inventory.morphemes[at] !== morpheme) at++;
      variants[own.indexOf(forms[at])].uses.push(
        letters.around(forms, from, at, starts[words[nth] + 1], STEM - roles[at]),
      );
    }
    return selections.set(morpheme, learnSelection(variants, roleOf(morpheme), letters)).get(morpheme);
  }

  return {
    morphemeCount: inventory.size,
    morpheme(index) {
      const { form, homonym } = grouping.nameOf(headOf(index));
      const role = ROLES[roleOf(index)];
      const units = unitsOf(index);
      const conditions = units.length > 1 ? selectionOf(index)?.conditions : undefined;
      const own = units.map((unit, at) => {
        const variant: Form = { text: textOf(unit), words: inventory.wordsOf(index, unit) };
        if (conditions?.[at]) variant.condition = conditions[at];
        return variant;
      });
      const morpheme: Morpheme = {
        id: morphemeId(form, role, homonym),
        role,
        forms: own,
        words: inventory.words[index],
      };
      if (homonym) morpheme.homonym = homonym;
      else if (form !== own[0].text && grouping.heads.has(headOf(index))) morpheme.underlying = form;
      return morpheme;
    },
    idOf,
    indexOf,
    isDecided: (index) => grouping.decided.has(headOf(index)),
    wordsWith: inventory.wordsWith,
    templates: templates.templates,
    word,
    analyse(text) {
      const id = grouping.wordIds.get(text);
      if (id !== undefined) return word(id);
      const { cuts, roles: given } = source.segment(text);
      const morphs = morphsOf(text, cuts);
      const codes =
        usableRoles(given, morphs.length)?.map((role) => ROLES.indexOf(role)) ?? roleModel(morphs);
      return place(
        morphs.map((form, at) => ({ form, role: ROLES[codes[at]], morpheme: morphemeOf(form, codes[at]) })),
      );
    },
    realise(morphemes) {
      const chosen = morphemes.map((morpheme) => formOfUnit(unitsOf(morpheme)[0]));
      const stem = morphemes.findIndex((morpheme) => roleOf(morpheme) === STEM);
      const outwards = [...morphemes.keys()].sort((a, b) => Math.abs(a - stem) - Math.abs(b - stem));
      // Twice, as a form may also depend on the one outside it.
      for (const at of [...outwards, ...outwards]) {
        const around = letters.around(chosen, 0, at, chosen.length, STEM - roleOf(morphemes[at]));
        chosen[at] = formOfUnit(unitsOf(morphemes[at])[selectionOf(morphemes[at])?.choose(around) ?? 0]);
      }
      return chosen.map((form) => texts.strings[form]);
    },
  };
}
