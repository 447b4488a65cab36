import type { Alphabet } from '../corpus/alphabet.ts';
import type { Task } from '../support/task.ts';
import type { Grammar, Morph, Morpheme, WordAnalysis } from './grammar.ts';
import { formOfUnit, inventoryOf, roleOfUnit, unitOf } from './inventory.ts';
import { type Segmented, splitAt, tabulate, usableRoles } from './morph-table.ts';
import { morphemeId, parseMorphemeId } from './morpheme-id.ts';
import { type Role, ROLES, STEM } from './role.ts';
import { inferRoles, type Sides } from './roles.ts';
import { findTemplates } from './templates.ts';

export interface GrammarSource extends Segmented {
  /** The same as `cutsOf` and `rolesOf`, for any word. */
  segment(word: string): { cuts: readonly number[]; roles?: readonly Role[] };
  /** Limits the roles that are inferred. Both by default. */
  sides?: Sides;
  /** Groups of stem forms that are one morpheme, where the method has found them itself. */
  stemVariants?: readonly (readonly string[])[];
  /** Needed where a letter may be more than one UTF-16 unit. */
  alphabet?: Alphabet;
}

export async function deriveGrammar(source: GrammarSource, task: Task): Promise<Grammar> {
  const table = await tabulate(source, task);
  const { starts, forms, roles, texts } = table;
  const roleModel = await inferRoles(table, source.sides ?? 'both', task, source.alphabet?.spell);
  const unitNamed = (form: string, role: number) =>
    texts.find(form) < 0 ? -1 : unitOf(texts.find(form), role);
  const inventory = inventoryOf(
    table,
    (source.stemVariants ?? []).map((group) => group.map((form) => unitNamed(form, STEM))),
  );
  const templates = findTemplates(table, inventory);
  const positions = new Map(
    templates
      .flatMap(({ prefixes, suffixes }) => [...prefixes, ...suffixes])
      .flatMap(({ position, members }) => members.map(({ morpheme }) => [morpheme, position] as const)),
  );

  const textOf = (unit: number) => texts.strings[formOfUnit(unit)];
  const morphemeOf = (form: string, role: number) => inventory.morphemeOfUnit[unitNamed(form, role)] ?? -1;
  function morpheme(index: number): Morpheme {
    const units = inventory.unitsOf(index);
    const role = ROLES[roleOfUnit(units[0])];
    return {
      id: morphemeId(textOf(units[0]), role),
      role,
      forms: units.map((unit) => ({ text: textOf(unit), words: inventory.unitWords[unit] })),
      words: inventory.words[index],
    };
  }
  const placed = (morphs: Morph[]): WordAnalysis => ({
    morphs: morphs.map((morph) => ({
      ...morph,
      slot: morph.role === 'stem' ? 0 : positions.get(morph.morpheme),
    })),
    template: templates.length > 0 ? 0 : -1,
  });

  return {
    morphemeCount: inventory.size,
    morpheme,
    idOf: (index) => morpheme(index).id,
    indexOf(id) {
      const { form, role } = parseMorphemeId(id);
      return morphemeOf(form, ROLES.indexOf(role));
    },
    wordsWith: inventory.wordsWith,
    templates,
    word(id) {
      const morphs: Morph[] = [];
      for (let at = starts[id]; at < starts[id + 1]; at++)
        morphs.push({
          form: texts.strings[forms[at]],
          role: ROLES[roles[at]],
          morpheme: inventory.morphemes[at],
        });
      return placed(morphs);
    },
    analyse(word) {
      const { cuts, roles: given } = source.segment(word);
      const morphs = splitAt(word, cuts);
      const codes =
        usableRoles(given, morphs.length)?.map((role) => ROLES.indexOf(role)) ?? roleModel(morphs);
      return placed(
        morphs.map((form, at) => ({ form, role: ROLES[codes[at]], morpheme: morphemeOf(form, codes[at]) })),
      );
    },
    realise: (morphemes) => morphemes.map((index) => textOf(inventory.unitsOf(index)[0])),
  };
}
