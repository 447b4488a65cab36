/** A word and its alternative analyses, each a list of morphs or labels. */
export type Analysed = [word: string, analyses: string[][]];

/** Morphs that spell the word when joined. */
interface Segmentations {
  kind: 'segmentations';
  words: Analysed[];
  /** The same words' morphemes, where the source names them too. */
  labels?: Analysed[];
  /** The words whose morphs have roles, each morph written as `un/PRE`, `lock/STM` or `ed/SUF`. */
  roles?: Analysed[];
}

/** Morphemes by name, such as `abound_V +PAST`. */
interface Labels {
  kind: 'labels';
  words: Analysed[];
  /** The first line whose analysis does not spell its word. It may be a slip in a key of segmentations. */
  misspelt?: string;
}

/** The forms of one lemma each. A word may be in several. */
interface Clusters {
  kind: 'clusters';
  clusters: string[][];
}

/** Inflection classes. The null suffix is the empty string. */
interface Classes {
  kind: 'classes';
  classes: { name: string; affixes: string[] }[];
}

/** What a run is scored against. No method sees one, unless its user gives it as labels. Another program's output has the same shape. */
export type AnswerKey = { name: string } & (Segmentations | Labels | Clusters | Classes);

export const rolesIn = (key: AnswerKey): Analysed[] => (key.kind === 'segmentations' && key.roles) || [];

export const hasMorphs = ({ kind }: Pick<AnswerKey, 'kind'>): boolean =>
  kind === 'segmentations' || kind === 'labels';

/** Enough to tell which metrics a key supports. */
export type KeySummary = Pick<AnswerKey, 'name' | 'kind'> & { roles: boolean };

export const summariseKey = (key: AnswerKey): KeySummary => ({
  name: key.name,
  kind: key.kind,
  roles: rolesIn(key).length > 0,
});

/** Each word once, and each of its analyses once. A word that is listed again gains alternatives. */
export function merged(entries: readonly Analysed[]): Analysed[] {
  const words = new Map<string, string[][]>();
  for (const [word, analyses] of entries) {
    const all = words.get(word)?.concat(analyses) ?? analyses;
    words.set(word, all.length > 1 ? [...new Map(all.map((each) => [each.join(' '), each])).values()] : all);
  }
  return [...words];
}
