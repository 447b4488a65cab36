import type { Role } from './role.ts';

/** Letters of a class, those listed, or those that no other form of the morpheme lists. */
export interface Neighbours {
  letters: 'vowel' | 'consonant' | 'other' | string[];
  /** Also at that end of the word. */
  edge: boolean;
}

/** Where a form is chosen over the others of its morpheme. All the parts given must hold. */
export interface Condition {
  /** The letter that precedes the form, and the one that follows it. */
  after?: Neighbours;
  before?: Neighbours;
  /** The nearest vowel on the side of the stem, passing over the neutral ones. With `none`, there may be no other. */
  harmony?: { which: 'last' | 'next'; vowels: string[]; neutral: string[]; none: boolean };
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
  /** Where a file gives one that is not the commonest form. The id is then made of it. */
  underlying?: string;
  /** From 2, for a morpheme that the user has set apart from another of the same form. */
  homonym?: number;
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
  /** The user's. */
  name?: string;
  /** Commonest first. */
  members: Member[];
}

export interface Template {
  /** The user's. */
  name?: string;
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
  /** Whether the user or a file has said which forms it has. */
  isDecided(index: number): boolean;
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
