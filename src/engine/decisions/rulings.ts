import { correctedCuts, type Decisions, type ParadigmDecision } from '../../corpus/decisions.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import type { Analyses, Cuts } from '../../methods/model.ts';
import { distinct, unionOf } from '../../methods/shared/cuts.ts';
import { append } from '../../support/collections.ts';
import { paradigmKey } from '../run/summaries.ts';

export const partsAt = (word: string, at: number, direction: Direction): [stem: string, affix: string] =>
  direction === 'suffix' ? [word.slice(0, at), word.slice(at)] : [word.slice(at), word.slice(0, at)];

/** Finds the decision that speaks of a cut. */
class CutIndex {
  private readonly sides = new Map<Direction, Map<string, [Set<string>, ParadigmDecision][]>>();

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

/** What the decisions say of each cut. A corrected word outranks an accepted table, and that a withdrawn cut. */
export class Rulings {
  readonly corrected: ReadonlyMap<string, Cuts>;
  readonly accepted = new CutIndex();
  readonly withdrawn = new CutIndex();
  readonly rejected = new Set<string>();

  constructor(decisions: Decisions) {
    this.corrected = new Map(correctedCuts(decisions));
    for (const decision of decisions.paradigms) {
      if (decision.verdict === 'rejected') this.rejected.add(paradigmKey(decision));
      const rows = new Set(decision.stems);
      if (decision.verdict === 'accepted')
        for (const affix of decision.affixes) this.accepted.add(decision, affix, rows);
      for (const { affix, stems } of decision.withdrawn ?? [])
        this.withdrawn.add(decision, affix, new Set(stems));
    }
  }

  /** Gives back the very same analyses where no decision touches them. */
  apply(word: string, analyses: Analyses): Analyses {
    const corrected = this.corrected.get(word);
    if (corrected) return [corrected];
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
