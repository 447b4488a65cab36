import {
  checkedWords,
  cutsBetween,
  type Decisions,
  type ParadigmDecision,
  type Rule,
} from '../../corpus/decisions.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import { recut } from '../../grammar/recut.ts';
import type { Role } from '../../grammar/role.ts';
import type { Analyses } from '../../methods/model.ts';
import { distinct, unionOf } from '../../methods/shared/cuts.ts';
import { append } from '../../support/collections.ts';
import type { RoleFinder } from '../run/grammar.ts';
import { paradigmKey } from '../run/summaries.ts';
import { stemsByAffix } from './accepted-table.ts';
import type { FileLabel, FileLabels } from '../../corpus/annotation.ts';
import { applyRule, type BoundaryTest, mayFit } from './rules.ts';

export const partsAt = (word: string, at: number, direction: Direction): [stem: string, affix: string] =>
  direction === 'suffix' ? [word.slice(0, at), word.slice(at)] : [word.slice(at), word.slice(0, at)];

/** Finds the decision that speaks of a cut. */
class CutIndex {
  private readonly sides = new Map<Direction, Map<string, [Set<string>, ParadigmDecision][]>>();

  get isEmpty(): boolean {
    return this.sides.size === 0;
  }

  add(decision: ParadigmDecision, affix: string, stems: Set<string>): void {
    const byAffix = this.sides.get(decision.direction) ?? new Map();
    this.sides.set(decision.direction, byAffix);
    append(byAffix, affix, [stems, decision]);
  }

  find(word: string, at: number): ParadigmDecision | undefined {
    for (const [direction, byAffix] of this.sides) {
      const [stem, affix] = partsAt(word, at, direction);
      const found = byAffix.get(affix)?.find(([stems]) => stems.has(stem));
      if (found) return found[1];
    }
    return undefined;
  }
}

/** An analysis that the user or a file gave, which nothing overrides. */
export type Given = Pick<FileLabel, 'cuts' | 'roles'> & { origin: 'user' | 'file' };

export interface Ruling {
  /** The very same analyses where no decision touches them. */
  analyses: Analyses;
  /** Where they were given, or a rule set them. */
  roles?: readonly Role[];
  /** The last rule that changed the word. */
  rule?: Rule;
}

/** What rules need: the method's roles, and where a word may be cut. */
export interface RuleContext {
  morphsIn: RoleFinder;
  isBoundary: BoundaryTest;
}

/** A file's roles for a word serve the user's analysis of it, if the cuts are the same. */
export const rolesFromFile = (label: FileLabel | undefined, cuts: readonly number[]) =>
  label?.cuts.join() === cuts.join() ? label.roles : undefined;

export function givenWords(decisions: Decisions, labels: FileLabels): (word: string) => Given | undefined {
  const checked = checkedWords(decisions);
  return (word) => {
    const [own, label] = [checked.get(word), labels.words.get(word)];
    if (!own) return label && { cuts: label.cuts, roles: label.roles, origin: 'file' };
    return { cuts: own.cuts, roles: own.roles ?? rolesFromFile(label, own.cuts), origin: 'user' };
  };
}

/**
 * What the decisions say of each word. The user's analysis outranks a file's, that a rule, a rule an accepted table,
 * and that a withdrawn cut.
 */
export class Rulings {
  readonly given: (word: string) => Given | undefined;
  readonly accepted = new CutIndex();
  readonly withdrawn = new CutIndex();
  readonly rejected = new Set<string>();
  private readonly rules: { rule: Rule; fits(word: string): boolean }[];

  constructor(
    decisions: Decisions,
    labels: FileLabels,
    private readonly context?: RuleContext,
  ) {
    this.given = givenWords(decisions, labels);
    this.rules = (decisions.rules ?? []).map((rule) => ({ rule, fits: mayFit(rule) }));
    for (const decision of decisions.paradigms) {
      if (decision.verdict === 'rejected') this.rejected.add(paradigmKey(decision));
      if (decision.verdict === 'accepted')
        for (const { affix, stems } of stemsByAffix(decision))
          this.accepted.add(decision, affix, new Set(stems));
      for (const { affix, stems } of decision.withdrawn ?? [])
        this.withdrawn.add(decision, affix, new Set(stems));
    }
  }

  /** False for a word that is certainly as the method has it. */
  mayTouch(word: string): boolean {
    const hasTables = !this.accepted.isEmpty || !this.withdrawn.isEmpty;
    return hasTables || this.given(word) !== undefined || this.rules.some(({ fits }) => fits(word));
  }

  /** Whether the word is a form in an accepted table, and has no cut that such a table does not make. */
  isAccepted(word: string, cuts: readonly number[]): boolean {
    const accepts = (at: number) => this.accepted.find(word, at) !== undefined;
    return cuts.length > 0 ? cuts.every(accepts) : accepts(word.length) || accepts(0);
  }

  on(word: string, own: Analyses): Ruling {
    if (!this.mayTouch(word)) return { analyses: own };
    const given = this.given(word);
    if (given) return { analyses: [given.cuts], roles: given.roles };
    const analyses = this.byTables(word, own);
    const fitting = this.rules.filter(({ fits }) => fits(word));
    if (!this.context || fitting.length === 0) return { analyses };

    let morphs = this.context.morphsIn(word);
    if (analyses !== own) morphs = recut(morphs, analyses[0]);
    let last: Rule | undefined;
    for (const { rule } of fitting) {
      const ruled = applyRule(morphs, rule, this.context.isBoundary);
      if (ruled) [morphs, last] = [ruled, rule];
    }
    if (!last) return { analyses };
    return {
      analyses: [cutsBetween(morphs.map(({ form }) => form))],
      roles: morphs.map(({ role }) => role),
      rule: last,
    };
  }

  private byTables(word: string, analyses: Analyses): Analyses {
    const required: number[] = [];
    for (let at = 1; at < word.length; at++) if (this.accepted.find(word, at)) required.push(at);
    const isAllowed = (at: number) => !this.withdrawn.find(word, at);
    if (analyses.every((cuts) => cuts.every(isAllowed) && required.every((at) => cuts.includes(at))))
      return analyses;
    const ruled = distinct(analyses.map((cuts) => unionOf(cuts.filter(isAllowed), required)));
    // An alternative that lost its only cut is gone, not a claim that the word is whole.
    return ruled.length > 1 ? ruled.filter((cuts) => cuts.length > 0) : ruled;
  }
}
