import type { Cic } from '../lattice/cic.ts';
import { formatAgainst, formatCount } from '../support/text.ts';
import type { Phrase } from './phrase.ts';

export type Inequality = '>' | '≥' | '<' | '≤';

/** A number held against a threshold. */
export interface Comparison {
  /** The parameter that sets the threshold, where one does. */
  parameter?: string;
  /** What was measured: "Share of stems kept". */
  label: string;
  value: number;
  /** What must hold for the test to pass. */
  needs: Inequality;
  threshold: number;
  /** What the value and the threshold count, where bare numbers could be taken for a score. */
  units?: [value: string, threshold?: string];
  passed: boolean;
}

/** A CIC that a step weighed: a parent, a neighbour across the boundary, or a member of a cluster. */
export interface Candidate {
  affixes: string[];
  stems: number;
  /** The number it was ranked by. */
  score: number;
  /** One that `blocks` has a better boundary than the CIC on which the path stands. */
  verdict: 'taken' | 'passed' | 'failed' | 'blocks';
  /** The test behind the verdict, which need not be a test of the score. */
  test?: Comparison;
  /** The CIC that it is linked to, if that is not the one from which the step starts. */
  beside?: string[];
}

/** Stems counted by whether they adhere to a CIC (rows) and take one more suffix (columns); yes comes first. */
export type Contingency = [[number, number], [number, number]];

export interface Step {
  kind: 'seed' | 'climb' | 'move' | 'select' | 'stop' | 'merge' | 'keep' | 'drop';
  /** The CIC on which the path stands after this step. */
  at: string[];
  /** For a merge or a filter: the affixes of the cluster that holds that CIC after this step. */
  cluster?: string[];
  /** "Stop and select a.as.o.os." */
  headline: Phrase;
  /** One sentence with the numbers that decided. */
  reason: Phrase;
  /** The first that fails is the one that the sentence gives. */
  comparisons: Comparison[];
  /** Best first. For a merge, the CICs that join; for a filter, those that it tests. */
  candidates: Candidate[];
  /** What the candidates' scores are: "ratio", "Q", "cosine". */
  scoreName?: string;
  /** How many more candidates there were than are listed. */
  unlisted?: number;
  contingency?: { affixes: string[]; added: string; observed: Contingency };
  /** For a drop: it is what the searches of 2004 call blocking. */
  isBlocked?: boolean;
  /** The earlier path that this one ran into. */
  continuesAs?: number;
}

/** One of the few ways in which a search's paths end. */
export interface Fate {
  /** "Kept", "Met an earlier path". */
  name: string;
  /** The same in every search, so that like fates are drawn alike. */
  kind: 'kept' | 'late' | 'early' | 'weak' | 'met' | 'stopped' | 'unfinished';
  /** Which of the `laterStages` decides it, if the search itself does not. */
  stage?: string;
}

export interface PathSummary {
  seed: string;
  seedStems: number;
  /** The CIC on which it ends. */
  end: string[];
  endStems: number;
  /** The name of its fate. */
  fate: string;
  /** Whether it ends in a paradigm of the result. */
  kept: boolean;
}

/** A CIC on a path: its suffixes by id, and how many stems it has. */
export interface Waypoint {
  suffixes: readonly number[];
  size: number;
}

/** The values of a setting at which some test would go the other way: those that are `needs` the `bound`. */
export interface Lever {
  parameter: string;
  needs: Inequality;
  bound: number;
}

/** What became of one CIC. */
export interface Account {
  /** A path `stopped` at it without selecting it, or `passed` through it on the way to another. */
  outcome: 'unreached' | 'stopped' | 'passed' | 'dropped' | 'kept';
  /** The same in a few words: "Not reached", "Dropped: size filter". */
  fate: string;
  events: Phrase[];
  /** The path that reached it or came nearest, and the step of it that decided. */
  path?: number;
  step?: number;
  /** The affixes of the cluster that took it. */
  cluster?: string[];
  /** Settings that might change the outcome. Only a run can tell, as they change other paths too. */
  levers: Lever[];
}

/** A search of the lattice, path by path. Steps are replayed on demand, not stored. */
export interface Search {
  /** Paths are numbered from 0, in the order searched. */
  pathCount: number;
  /** The kept first. */
  fates: Fate[];
  /** What is done with the CICs that the search selects, in order. */
  laterStages: string[];
  fateOf(path: number): Fate;
  /** From the seed to the end. It may leave out CICs that have the same stems as the next. */
  routeOf(path: number): readonly Waypoint[];
  /** Where the first of the `laterStages` merges CICs: the first path of this one's cluster. */
  leaderOf?(path: number): number;
  summary(path: number): PathSummary;
  steps(path: number): Step[];
  account(cic: Cic): Account;
}

export const holds = (value: number, needs: Inequality, threshold: number): boolean =>
  ({ '>': value > threshold, '≥': value >= threshold, '<': value < threshold, '≤': value <= threshold })[
    needs
  ];

export const compare = (test: Omit<Comparison, 'passed'>): Comparison => ({
  ...test,
  passed: holds(test.value, test.needs, test.threshold),
});

export const firstFailed = (tests: readonly Comparison[]): Comparison | undefined =>
  tests.find(({ passed }) => !passed);

const NEGATED = { '>': '≤', '≥': '<', '<': '≥', '≤': '>' } as const;

/** The inequality that is true of a comparison's value and threshold. */
export const relationOf = ({ needs, passed }: Comparison): Inequality => (passed ? needs : NEGATED[needs]);

/** What is true, whether that passes or fails: "0.20 ≤ 0.25", "2 stems ≤ 7 suffixes". */
export function formatComparison(test: Comparison): string {
  const { value, threshold, parameter, units = [] } = test;
  const isWhole = Number.isInteger(value) || value >= 100;
  const limit = parameter ? threshold.toPrecision(6) : formatAgainst(threshold, value);
  return [
    isWhole ? formatCount(Math.round(value)) : formatAgainst(value, threshold),
    units[0],
    relationOf(test),
    formatCount(Number(limit)),
    units[1],
  ]
    .filter(Boolean)
    .join(' ');
}
