import type { Scheme } from './scheme.ts';

export interface Group {
  /** The union of its schemes' suffixes, in alphabetical order. This is its name when ties are broken. */
  suffixes: number[];
  schemes: Scheme[];
  /** The path that selected each scheme. */
  paths: number[];
  /** The merge that made it. Its `credit` is its large schemes less its small ones. */
  merge?: { sides: [Group, Group]; cosine: number; credit: number };
}

/** A group that merges no further. */
export interface Cluster extends Group {
  /** How many types it covers. */
  covers: number;
}
