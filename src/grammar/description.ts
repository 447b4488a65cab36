import { describeCondition } from './conditions.ts';
import type { Grammar, Slot } from './grammar.ts';
import type { Role } from './role.ts';

// What the `grammar` command prints and the library returns. It is promised to users, so it holds no indices.

export interface MorphemeDescription {
  /** Such as `qa-`, `ev` or `-lar`. */
  id: string;
  role: Role;
  /** Commonest first, without hyphens. */
  forms: string[];
  /** Where a file gives one that is not the commonest form. */
  underlying?: string;
  /** The user's, or else that of the annotations. */
  gloss?: string;
  /** How many word types have it. */
  words: number;
  /** For a morpheme of several forms. The condition is for people to read: the wording may change. */
  variants?: { form: string; words: number; condition?: string }[];
}

export interface TemplateDescription {
  /** Slots from left to right, each a list of ids with the commonest first. */
  prefixes: string[][];
  suffixes: string[][];
  stems: string[];
  /** How many word types have one of its stems. */
  words: number;
  /** Where the user has given them. A slot is known by its position: -1 is the last prefix, 1 the first suffix. */
  name?: string;
  slotNames?: Record<string, string>;
}

export interface GrammarDescription {
  /** Commonest first. */
  morphemes: MorphemeDescription[];
  /** Largest first. */
  templates: TemplateDescription[];
}

type Glosser = (index: number) => string | undefined;

export function describeMorpheme(grammar: Grammar, index: number, glossOf?: Glosser): MorphemeDescription {
  const gloss = glossOf?.(index);
  const { id, role, forms, underlying, words } = grammar.morpheme(index);
  // Nearly every morpheme is a stem of one form, and spreading objects is slow.
  if (forms.length === 1 && !underlying && !gloss) return { id, role, forms: [forms[0].text], words };
  const variants = forms.map(({ text, words, condition }) => ({
    form: text,
    words,
    ...(condition && { condition: describeCondition(condition) }),
  }));
  return {
    id,
    role,
    forms: forms.map(({ text }) => text),
    ...(underlying && { underlying }),
    ...(gloss && { gloss }),
    words,
    ...(forms.length > 1 && { variants }),
  };
}

export function describeTemplates({ templates, idOf }: Grammar): TemplateDescription[] {
  const idsIn = ({ members }: Pick<Slot, 'members'>) => members.map(({ morpheme }) => idOf(morpheme));
  return templates.map(({ prefixes, suffixes, stems, words, name }) => {
    const named = [...prefixes, ...suffixes].flatMap((slot) =>
      slot.name ? [[slot.position, slot.name] as const] : [],
    );
    return {
      prefixes: prefixes.map(idsIn),
      suffixes: suffixes.map(idsIn),
      stems: idsIn({ members: stems }),
      words,
      ...(name && { name }),
      ...(named.length > 0 && { slotNames: Object.fromEntries(named) }),
    };
  });
}

export const describeGrammar = (grammar: Grammar, glossOf?: Glosser): GrammarDescription => ({
  morphemes: Array.from({ length: grammar.morphemeCount }, (_, index) =>
    describeMorpheme(grammar, index, glossOf),
  ),
  templates: describeTemplates(grammar),
});
