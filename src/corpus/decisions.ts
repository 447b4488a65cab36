import type { Direction } from './vocabulary.ts';

type Role = Direction | 'stem';

/** The cuts between one affix and each of some stems. */
export interface AffixCuts {
  affix: string;
  stems: string[];
}

/** Cells of one column that are not stem and affix joined. */
export interface CellSpelling extends AffixCuts {
  /** The letters at the stem's edge, and what they become. Without this the stems take another variant of the affix. */
  change?: [from: string, to: string];
}

/**
 * What the user says of one set of affixes. It lists the stems and cuts that it concerns, so that it means the
 * same under every method and setting.
 */
export interface ParadigmDecision {
  /** In code point order. */
  affixes: string[];
  direction: Direction;
  /** `replaced` by a merge or a split. Undefined for one that only has a name or a note. */
  verdict?: 'accepted' | 'rejected' | 'replaced';
  /** The rows of an accepted table. Each of its forms is cut between stem and affix. */
  stems?: string[];
  /** An accepted table's affixes that are forms of one affix, and its stem endings that alternate. */
  variants?: string[][];
  alternations?: { endings: string[]; examples: string[][] }[];
  cells?: CellSpelling[];
  /** Columns and rows that the method's table loses. This says nothing of the others. */
  takenOut?: { affixes: string[]; stems: string[] };
  /** Cuts that no method may make. */
  withdrawn?: AffixCuts[];
  name?: string;
  note?: string;
}

export interface Gloss {
  affix: string;
  direction: Direction;
  gloss: string;
}

export interface StemGloss {
  stem: string;
  gloss: string;
}

/** More about one of the corrected words. */
export interface WordDetail {
  word: string;
  /** One for each morph. */
  roles?: Role[];
  /** The user only agreed with what was shown. */
  confirmed?: boolean;
  /** A correction that changes only words like it, as the method has not yet been trained on it. These apply in the order of `words`. */
  local?: boolean;
  /** For a word that is `local` or `confirmed`: the analysis of it that the method has been trained on, if any. */
  trained?: { morphs: string[]; roles?: Role[] };
}

/** Just these forms are one morpheme. */
export interface Variants {
  role: Role;
  forms: string[];
}

/** A further morpheme with the same forms as another. In the words listed, those forms belong to it. */
export interface Homonym extends Variants {
  /** From 2. It is part of the morpheme's id. */
  number: number;
  gloss: string;
  words: string[];
}

/** Recuts every word that it fits, unless the word has an analysis from the user or a file. */
export interface Rule {
  /**
   * With `letters`, `forms` are the morphs of any word that begins with their letters, ends with them or, for a stem,
   * holds them. With `morphs`, only where those letters are already one or more whole morphs of this role. With
   * `reject`, each of `forms` joins its neighbour.
   */
  kind: 'letters' | 'morphs' | 'reject';
  role: Role;
  forms: string[];
  /** Where the role is `stem`, which of the forms is the stem. */
  stem?: number;
  except?: string[];
}

/** Templates and slots are numbered anew by every run, so a decision finds them by their commonest morphemes' ids. */
export interface SlotAnchor {
  stems: string[];
  /** Left out for the template itself. */
  affixes?: string[];
}

export interface SlotName extends SlotAnchor {
  name: string;
}

export interface Move extends SlotAnchor {
  morpheme: string;
  /** Opens a new slot just outside the one found. Without `affixes`, the new slot is next to the stem. */
  opens?: boolean;
}

/** Plain JSON in the user's text, saved in projects. */
export interface Decisions {
  paradigms: ParadigmDecision[];
  /** Of affixes, and of whole endings. */
  glosses: Gloss[];
  stemGlosses?: StemGloss[];
  /** Corrected and confirmed words, each as its morphs. */
  words: string[][];
  wordDetails?: WordDetail[];
  variants?: Variants[];
  homonyms?: Homonym[];
  /** Rules and moves apply in the order made. */
  rules?: Rule[];
  moves?: Move[];
  names?: SlotName[];
}

export const NO_DECISIONS: Decisions = { paradigms: [], glosses: [], words: [] };

export const countDecisions = (decisions: Decisions = NO_DECISIONS): number =>
  Object.values({ ...decisions, wordDetails: [] }).reduce((sum, list) => sum + (list?.length ?? 0), 0);

/** The gloss that the user gave this very form. */
export const glossOf = ({ glosses, stemGlosses }: Decisions, form: string, role: Role): string | undefined =>
  (role === 'stem'
    ? stemGlosses?.find(({ stem }) => stem === form)
    : glosses.find(({ affix, direction }) => affix === form && direction === role)
  )?.gloss;

export const formOf = (stem: string, affix: string, direction: Direction): string =>
  direction === 'suffix' ? stem + affix : affix + stem;

export function cutsBetween(forms: readonly string[]): number[] {
  let at = 0;
  return forms.slice(0, -1).map(({ length }) => (at += length));
}

function labelOf(forms: readonly string[], roles?: Role[]) {
  const fit = roles?.length === forms.length && roles.includes('stem');
  return { cuts: cutsBetween(forms), roles: fit ? roles : undefined };
}

/** By word, the analyses that the user made or confirmed. */
export function checkedWords({ words, wordDetails = [] }: Decisions) {
  const details = new Map(wordDetails.map((detail) => [detail.word, detail]));
  return new Map(
    words.map((forms) => {
      const word = forms.join('');
      const { roles, confirmed, local, trained } = details.get(word) ?? {};
      const earlier = trained?.morphs.join('') === word ? labelOf(trained.morphs, trained.roles) : undefined;
      return [word, { ...labelOf(forms, roles), confirmed, local, trained: earlier }];
    }),
  );
}
