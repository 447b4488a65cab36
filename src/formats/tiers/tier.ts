/** What ELAN and Praat files have in common. */

export interface Annotation {
  value: string;
  line: number;
  /** In milliseconds. A symbolic annotation has those of the one that it refers to. */
  time?: [start: number, end: number];
  /** The annotations of dependent tiers that belong to this one, in order. */
  children?: Map<Tier, Annotation[]>;
}

export interface Tier {
  id: string;
  type: string;
  parent?: Tier;
  participant?: string;
  language?: string;
  /** Those that are not empty. */
  annotations: Annotation[];
  /** With the empty ones, which may still have children. */
  carriers?: Annotation[];
}

/** The tier, its parent, and so on. */
export function lineage(tier: Tier): Tier[] {
  const tiers = new Set<Tier>();
  for (let next: Tier | undefined = tier; next && !tiers.has(next); next = next.parent) tiers.add(next);
  return [...tiers];
}

/** From the file's own attribute, or else from a name such as `tx@A`, `A_phrase-txt-en` or `A - words`. */
export function speakerOf(tier: Tier): string | undefined {
  const tiers = lineage(tier);
  const inName = ({ id }: Tier) =>
    /@(.+)|^(.+?)(?:_(?:phrase|word|morph)-| - (?:words|phones|utterances)$)/.exec(id);
  const named = tiers.map(inName).find(Boolean);
  return tiers.find(({ participant }) => participant)?.participant ?? named?.[1] ?? named?.[2];
}
