import type { ParadigmDecision } from '../../corpus/decisions.ts';
import type { Paradigm } from '../../methods/model.ts';
import { once } from '../../support/collections.ts';
import { paradigmKey } from '../run/summaries.ts';
import { wordAt } from './cells.ts';

declare module '../../methods/model.ts' {
  interface Paradigm {
    /** What the user said of it. No method sets this. */
    decision?: Pick<ParadigmDecision, 'verdict' | 'name' | 'note'>;
  }
}

const SET_ASIDE = { rejected: 'You rejected it.', replaced: 'You merged, split or trimmed it.' };

function withDecision(
  found: Paradigm | undefined,
  made: ParadigmDecision,
  isWord: (word: string) => boolean,
) {
  const { affixes, direction, verdict, name, note, stems = [] } = made;
  const decision = { verdict, name, note };
  if (found && verdict !== 'accepted') {
    const dropped = verdict ? { stage: 'Your decision', reason: [SET_ASIDE[verdict]] } : found.dropped;
    return { ...found, decision, dropped };
  }
  const covers = once(() => {
    const shape = { ...found, affixes, direction };
    const forms = stems.flatMap((stem) => affixes.flatMap((affix) => wordAt(shape, stem, affix) ?? []));
    return new Set(forms.filter(isWord)).size;
  });
  return {
    ...found,
    ...{ affixes, direction, decision, dropped: undefined, stemCount: stems.length, stems: () => stems },
    get covers() {
      return covers();
    },
  };
}

/** Accepted paradigms that the method lacks come first. The method's own keep their order. */
export function decidedParadigms(
  found: Paradigm[],
  dropped: () => Paradigm[],
  decisions: ParadigmDecision[],
  isWord: (word: string) => boolean,
): { kept: Paradigm[]; dropped: () => Paradigm[] } {
  const byKey = new Map(decisions.map((decision) => [paradigmKey(decision), decision]));
  const sizes = new Set(decisions.map(({ affixes }) => affixes.length));
  const unmet = new Set(decisions.filter(({ verdict }) => verdict === 'accepted'));
  function decide(paradigm: Paradigm): Paradigm[] {
    const decision = sizes.has(paradigm.affixes.length) ? byKey.get(paradigmKey(paradigm)) : undefined;
    if (!decision) return [paradigm];
    // An accepted table is listed once, and never among the dropped.
    if (decision.verdict === 'accepted' && !unmet.delete(decision)) return [];
    return [withDecision(paradigm, decision, isWord)];
  }

  const ruled = found.flatMap(decide);
  const own = [...unmet].map((decision) => withDecision(undefined, decision, isWord));
  unmet.clear();
  return {
    kept: [...own, ...ruled.filter((paradigm) => !paradigm.dropped)],
    dropped: once(() => [...ruled.filter((paradigm) => paradigm.dropped), ...dropped().flatMap(decide)]),
  };
}
