import type { Decisions } from '../corpus/decisions.ts';
import { append, tallyOf } from '../support/collections.ts';
import { formOfUnit, type Grouping, unitOf } from './inventory.ts';
import type { MorphTable } from './morph-table.ts';
import { type Role, ROLES } from './role.ts';

/** What the user and their files say of morphemes and slots. It overrides what is found. */
export interface Constraints extends Pick<Decisions, 'variants' | 'homonyms' | 'moves' | 'names'> {
  /** By word, an underlying form for each morph. */
  underlying?: ReadonlyMap<string, readonly string[]>;
}

export interface Regrouping extends Required<Grouping> {
  /** The units of the morphemes that a constraint made. */
  decided: ReadonlySet<number>;
  /** The words that a constraint names. Their forms alone may not tell their morphemes. */
  wordIds: ReadonlyMap<string, number>;
  nameOf(head: number): { form: string; homonym?: number };
  /** The head of a homonym, given any of its forms, or -1. */
  homonymOf(form: string, role: Role, number: number): number;
}

function idsOf(words: readonly string[], { underlying = new Map(), homonyms = [] }: Constraints) {
  const wanted = new Set([...underlying.keys(), ...homonyms.flatMap((homonym) => homonym.words)]);
  const ids = new Map<string, number>();
  if (wanted.size > 0) words.forEach((word, id) => wanted.has(word) && ids.set(word, id));
  return ids;
}

/**
 * Changes the `found` groups of variants to meet the constraints. A form goes with the underlying form that it has
 * most often, and in other words with the one given there. Names that no word spells are added to the table's texts.
 */
export function regroup(
  { starts, forms, roles, texts }: MorphTable,
  words: readonly string[],
  constraints: Constraints,
  found: readonly (readonly number[])[],
): Regrouping {
  const { underlying, variants = [], homonyms = [] } = constraints;
  const wordIds = idsOf(words, constraints);
  const unitAt = (at: number) => unitOf(forms[at], roles[at]);
  const unitFor = (text: string, role: Role) => unitOf(texts.add(text), ROLES.indexOf(role));
  const morphsOf = (word: string) => {
    const id = wordIds.get(word);
    return id === undefined
      ? []
      : Array.from({ length: starts[id + 1] - starts[id] }, (_, at) => starts[id] + at);
  };

  const given = new Map<number, number>();
  const namesOfUnit = new Map<number, number[]>();
  for (const [word, names] of underlying ?? []) {
    for (const [nth, at] of morphsOf(word).entries()) {
      const name = unitFor(names[nth], ROLES[roles[at]]);
      append(namesOfUnit, unitAt(at), name);
      if (name !== unitAt(at)) given.set(at, name);
    }
  }
  const usual = new Map(
    Array.from(namesOfUnit, ([unit, names]) => [unit, [...tallyOf(names)].sort((a, b) => b[1] - a[1])[0][0]]),
  );
  /** By unit, its group: an underlying form's unit, or below 0 one of the user's. */
  const groupOf = new Map([...usual].filter(([unit, name]) => name !== unit));
  const heads = new Set([...groupOf.values()].filter((name) => !groupOf.has(name)));
  for (const name of heads) groupOf.set(name, name);
  for (const group of found) {
    const claimed = group.map((unit) => groupOf.get(unit)).find((name) => name !== undefined);
    if (claimed !== undefined) for (const unit of group) if (!groupOf.has(unit)) groupOf.set(unit, claimed);
  }
  const exceptions = new Map([...given].filter(([at, name]) => name !== usual.get(unitAt(at))));
  for (const [at, { role, forms: own }] of variants.entries())
    for (const form of own) groupOf.set(unitFor(form, role), -1 - at);

  const groups = new Map<number, number[]>();
  for (const [unit, group] of groupOf) append(groups, group, unit);
  for (const [at, name] of exceptions) {
    if ((groupOf.get(unitAt(at)) ?? 0) < 0) exceptions.delete(at);
    else if (!groupOf.has(name) && !found.some((group) => group.includes(name))) heads.add(name);
  }

  // No word has a line break, so these names are new.
  const homonymHeads = homonyms.map(({ forms: [form], role, number }) => unitFor(`${form}\n${number}`, role));
  for (const [nth, homonym] of homonyms.entries()) {
    const own = homonym.forms.map((form) => unitFor(form, homonym.role));
    for (const at of homonym.words.flatMap(morphsOf))
      if (own.includes(unitAt(at))) exceptions.set(at, homonymHeads[nth]);
  }

  return {
    groups: [...groups.values(), ...found.map((group) => group.filter((unit) => !groupOf.has(unit)))],
    ...{ heads, exceptions, wordIds },
    decided: new Set([...groupOf.keys(), ...heads, ...homonymHeads]),
    nameOf(head) {
      const nth = homonymHeads.indexOf(head);
      return nth < 0
        ? { form: texts.strings[formOfUnit(head)], homonym: undefined }
        : { form: homonyms[nth].forms[0], homonym: homonyms[nth].number };
    },
    homonymOf: (form, role, number) =>
      homonymHeads[
        homonyms.findIndex((own) => own.role === role && own.number === number && own.forms.includes(form))
      ] ?? -1,
  };
}
