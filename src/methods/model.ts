import type { Direction } from '../corpus/vocabulary.ts';
import type { Grammar } from '../grammar/grammar.ts';
import type { Role } from '../grammar/role.ts';
import type { Lattice } from '../lattice/lattice.ts';
import type { Task } from '../support/task.ts';
import type { Phrase } from './phrase.ts';
import type { Tested } from './tested.ts';
import type { Search } from './trace.ts';
import type { Walkthrough } from './walkthrough.ts';

/** One analysis of a word: for each cut, ascending, the number of letters before it. */
export type Cuts = readonly number[];

/** A word's alternative analyses, best first. Never empty: an uncut word has `[[]]`. */
export type Analyses = readonly Cuts[];

/** A word's analysis as its user gave it. */
export interface Label {
  cuts: Cuts;
  /** One for each morph, where the user gave them. */
  roles?: readonly Role[];
  /** The user only agreed with what the method had. Such a word keeps its analysis, and changes no other. */
  confirmed?: boolean;
  /** A correction that changes only words like it. Such labels apply in order, after the method has learnt from the others. */
  local?: boolean;
}

export interface Paradigm {
  /** In code point order; the null affix is the empty string. */
  affixes: string[];
  stemCount: number;
  /** Most frequent first. */
  stems(): string[];
  /** How many types it accounts for. */
  covers: number;
  /** Set only where it differs from the direction of the vocabulary. */
  direction?: Direction;
  /** The CICs that were merged to make it. */
  schemes?(): { affixes: string[]; stemCount: number }[];
  /** A search path that leads to it. */
  path?: number;
  /** Affixes that are forms of one affix, such as lar and ler. */
  variants?: string[][];
  /** Stem endings that alternate, such as c and qu, with the stems that show it. */
  alternations?: { endings: string[]; examples: string[][] }[];
  /**
   * The word in a cell of its table, where that may be other than stem and affix joined: the stem alternates, or
   * takes another variant of the affix and so has no such cell.
   */
  formOf?(stem: string, affix: string): string | undefined;
  /** For one that is not in the result: the stage that dropped it, and why. */
  dropped?: { stage: string; reason: Phrase };
}

/** A place between two letters, and why it was or was not cut. */
export interface Place {
  /** The number of letters before it. */
  at: number;
  cut: boolean;
  /** From 0 to 1, for methods that weigh their cuts. */
  confidence?: number;
  reasons: { /** Which system or direction, where several are joined. */ source?: string; text: Phrase }[];
}

export interface Stage {
  name: string;
  count: number;
  /** Says what is counted, and reads on from the number: "left after merging subsets". By default, the name. */
  caption?: string;
}

/**
 * Queries for the methods' own views, by name. A method adds its entries with `declare module`. Unlike the rest
 * of a model, they take and give the user's text, not spellings, and their answers must be cloneable.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled in by the methods
export interface Details {}

/** The grammar that follows from a model's analyses. */
export type GrammarSupplier = (task: Task) => Promise<Grammar>;

/** What a method learnt, in the spellings of its vocabulary. The rules in `shared/` supply the parts it lacks. */
export interface Model {
  stages: Stage[];
  /** What the user must know: a budget was hit, words were left out, a variant was replaced. */
  notices: Phrase[];
  /** Best first. The engine gives `grammar` where spellings are the user's text, so that it is derived only once. */
  paradigms(task: Task, grammar?: GrammarSupplier): Promise<Paradigm[]>;
  dropped(): Paradigm[];
  /** Any word, in the corpus or not. */
  analyse(word: string): Analyses;
  /** The same as `analyse`, by word id, for a caller that wants every word. */
  analyseAll(task: Task): Promise<(id: number) => Analyses>;
  /** One for each morph of the word's first analysis. Without this, or once the user recuts the word, `grammar/` infers them. */
  roles?(word: string): readonly Role[] | undefined;
  /** The affixes that its cuts mark off. The engine sets this from the direction, unless the method has. */
  sought?: Direction | 'both';
  /** Groups of stem forms that are one morpheme. Without this, `grammar/` looks for them. */
  stemVariants?(task: Task): Promise<string[][]>;
  /** Every place in the word, in order. */
  explain(word: string): Place[];
  /** Its stages in words, with one word followed through them. */
  walkthrough?: Walkthrough;
  /** Where the method weighs its cuts: item `at - 1` is for the place `at`. */
  confidences?(word: string): number[];
  /** For the histograms behind the sliders. It is worked out only when asked for. */
  tested?(task: Task): Promise<Tested[]>;
  /** For a method that learns from labels: the ids of the words most worth labelling next, best first. */
  suggestions?(count: number, among: (id: number) => boolean, task: Task): Promise<number[]>;
  /** For a word with a `local` label: how many words like it were left unchanged, to keep within its limit. */
  heldBack?(word: string): number;
  /** Word ids. Every word is in at least one. */
  clusters(task: Task): Promise<number[][]>;
  /** The lattice it searched. */
  lattice?: Lattice;
  /** Where it searched none: how many types the lattice holds that is built when the user first browses one. */
  browsedTypes?: number;
  search?: Search;
  details?: Partial<Details>;
}
