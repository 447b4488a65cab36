import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import type { Grammar, Member, Slot, Template } from '../../grammar/grammar.ts';
import { morphemeId, parseMorphemeId } from '../../grammar/morpheme-id.ts';
import type { Role, RoledMorph } from '../../grammar/role.ts';
import type { Session } from '../run/session.ts';
import { fileGlosses, usersGloss } from './glosses.ts';

const GLOSSES_SHOWN = 2;

/** What a view needs to name a morpheme. */
export interface MorphemeLabel {
  id: string;
  role: Role;
  /** Commonest first, without hyphens. */
  forms: string[];
  underlying?: string;
  /** From 2, for a morpheme that the user has set apart from another of the same form. */
  homonym?: number;
  /** The user's, or else the commonest that their files give it. */
  gloss?: string;
  glossOrigin?: 'user' | 'file';
}

/** With the number of word types that have it, in the place where it is listed. */
export type CountedMorpheme = MorphemeLabel & { words: number };

/** A word as the grammar analyses it. */
export interface MorphWord {
  word: string;
  morphs: RoledMorph[];
  /** Tokens. Undefined where the corpus has no counts. */
  count?: number;
}

export interface SlotPlace {
  /** An index into the grammar's templates. */
  template: number;
  /** 0 for the stem. */
  position: number;
  /** The user's. */
  templateName?: string;
  name?: string;
}

export function labelOf({ run }: Pick<Session, 'run'>, grammar: Grammar, index: number): MorphemeLabel {
  const { id, role, forms: variants, underlying, homonym } = grammar.morpheme(index);
  const forms = variants.map(({ text }) => text);
  const own = usersGloss(run.decisions ?? NO_DECISIONS, { role, forms, homonym });
  const gloss =
    own ?? (fileGlosses({ run }, grammar).of(index).slice(0, GLOSSES_SHOWN).join(' / ') || undefined);
  return {
    ...{ id, role, forms, gloss },
    ...(gloss && { glossOrigin: own ? 'user' : 'file' }),
    ...(underlying && { underlying }),
    ...(homonym && { homonym }),
  };
}

/** Undefined where no morpheme can have a gloss. */
export const glosserOf = (run: Session['run'], grammar: Grammar) =>
  run.decisions && ((index: number) => labelOf({ run }, grammar, index).gloss);

export const countedOf = (session: Session, grammar: Grammar, member: Member): CountedMorpheme => ({
  ...labelOf(session, grammar, member.morpheme),
  words: member.words,
});

export function morphWord({ workspace: { corpus } }: Session, grammar: Grammar, id: number): MorphWord {
  return {
    word: corpus.words[id],
    morphs: grammar.word(id).morphs.map(({ form, role }) => ({ form, role })),
    count: corpus.counted ? corpus.counts[id] : undefined,
  };
}

export const affixSlots = ({ prefixes, suffixes }: Template): Slot[] => [...prefixes, ...suffixes];

const placeTables = new WeakMap<Grammar, Map<number, SlotPlace[]>>();

/** Where a morpheme stands, in the largest template first. A rare affix stands nowhere. */
export function placesOf(grammar: Grammar, morpheme: number): SlotPlace[] {
  let table = placeTables.get(grammar);
  if (!table) {
    table = new Map();
    for (const [template, own] of grammar.templates.entries()) {
      const slots: Slot[] = [...affixSlots(own), { position: 0, members: own.stems }];
      for (const { position, members, name } of slots) {
        const place = {
          template,
          position,
          ...(own.name && { templateName: own.name }),
          ...(name && { name }),
        };
        for (const member of members)
          table.set(member.morpheme, [...(table.get(member.morpheme) ?? []), place]);
      }
    }
    placeTables.set(grammar, table);
  }
  return table.get(morpheme) ?? [];
}

/**
 * The morpheme with an id, which may be typed or taken from running text, or -1. One form may belong to two
 * morphemes, and then `word`, in which it was met, tells them apart.
 */
export function findMorpheme({ workspace }: Session, grammar: Grammar, id: string, word?: string): number {
  const { form, role, homonym } = parseMorphemeId(id);
  const spelt = normaliseWord(form, workspace.corpus.orthography);
  const morphs = word === undefined ? [] : grammar.analyse(word).morphs;
  const met = morphs.find((morph) => morph.role === role && (morph.form === form || morph.form === spelt));
  const candidates = [
    met?.morpheme ?? -1,
    grammar.indexOf(id),
    grammar.indexOf(morphemeId(spelt, role, homonym)),
  ];
  return candidates.find((index) => index >= 0) ?? -1;
}
