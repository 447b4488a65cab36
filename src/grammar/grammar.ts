import type { Role } from './role.ts';

/** What must stand beside a form, on the side of the stem, for that form to be chosen. */
export interface Condition {
  /** `after` is what precedes the form, `before` what follows it. */
  side: 'after' | 'before';
  /** The neighbouring letter: any vowel, any consonant, or one of those listed. */
  letter?: 'vowel' | 'consonant' | string[];
  /** The nearest vowel is one of these. */
  vowel?: string[];
}

export interface Form {
  /** Without a hyphen. */
  text: string;
  /** How many word types have it. */
  words: number;
  /** Set where the morpheme has several forms and spelling shows which is used. */
  condition?: Condition;
}

export interface Morpheme {
  /** Such as `qa-`, `ev` or `-lar`: its commonest form, with no space or comma. */
  id: string;
  role: Role;
  /** Commonest first. */
  forms: Form[];
  /** How many word types have it. */
  words: number;
}

export interface Morph {
  form: string;
  role: Role;
  /** An index for `Grammar.morpheme`, or -1 for a form that no word of the corpus has in that role. */
  morpheme: number;
  /** A `Slot.position` in the word's template, 0 for a stem, and undefined for an affix that fits no slot. */
  slot?: number;
}

export interface WordAnalysis {
  morphs: Morph[];
  /** An index into `Grammar.templates`, or -1. */
  template: number;
}

/** A morpheme, and how many word types have it in some place. */
export interface Member {
  morpheme: number;
  words: number;
}

export interface Slot {
  /** Counted from the stem: -1 is the last prefix, 1 the first suffix. */
  position: number;
  /** Commonest first. */
  members: Member[];
}

export interface Template {
  /** Left to right. */
  prefixes: Slot[];
  suffixes: Slot[];
  /** Commonest first. A stem follows one template. */
  stems: Member[];
  /** How many word types have one of its stems. */
  words: number;
}

/** One analysis of each word, and the morphemes and templates that follow from those. */
export interface Grammar {
  /** Morphemes are numbered from 0, those with most words first. */
  morphemeCount: number;
  morpheme(index: number): Morpheme;
  /** Quicker than `morpheme(index).id`. */
  idOf(index: number): string;
  /** The index of the morpheme with an id, or -1. The id may be written with any of its forms. */
  indexOf(id: string): number;
  /** Word ids, ascending, and so the most frequent first. */
  wordsWith(morpheme: number): Int32Array;
  /** Largest first; at most six. */
  templates: readonly Template[];
  word(id: number): WordAnalysis;
  /** Any word, in the corpus or not. */
  analyse(word: string): WordAnalysis;
  /** The forms that these morphemes take when they stand in this order in one word. */
  realise(morphemes: readonly number[]): string[];
}
