import type { ParadigmDecision } from '../../corpus/decisions.ts';
import type { Paradigm } from '../../methods/model.ts';
import { once } from '../../support/collections.ts';
import { paradigmKey } from '../run/summaries.ts';
import { spellerOf } from './accepted-table.ts';
import { wordAt } from './cells.ts';

declare module '../../methods/model.ts' {
  interface Paradigm {
    /** What the user said of it. No method sets this. */
    decision?: Pick<ParadigmDecision, 'verdict' | 'name' | 'note'>;
  }
}

type WordTest = (word: string) => boolean;

const SET_ASIDE = { rejected: 'You rejected it.', replaced: 'You merged, split or trimmed it.' };

/** A table with other columns and rows. */
function reshaped(table: Partial<Paradigm>, affixes: string[], stems: string[], isWord: WordTest): Paradigm {
  const variants = table.variants
    ?.map((group) => group.filter((affix) => affixes.includes(affix)))
    .filter(({ length }) => length > 1);
  const shape = { ...table, affixes, variants };
  const covers = once(() => {
    const forms = stems.flatMap((stem) => affixes.flatMap((affix) => wordAt(shape, stem, affix) ?? []));
    return new Set(forms.filter(isWord)).size;
  });
  return {
    ...{ ...shape, stemCount: stems.length, stems: () => stems },
    get covers() {
      return covers();
    },
  };
}

/** A table without some columns and rows. Where it loses a column, it also loses the rows that no longer alternate. */
export function without(
  paradigm: Paradigm,
  out: NonNullable<ParadigmDecision['takenOut']>,
  isWord: WordTest,
): Paradigm {
  const rows = new Set(out.stems);
  const affixes = paradigm.affixes.filter((affix) => !out.affixes.includes(affix));
  const stems = paradigm.stems().filter((stem) => !rows.has(stem));
  const isNarrower = affixes.length < paradigm.affixes.length;
  return reshaped(
    paradigm,
    affixes,
    isNarrower ? stemsTaking({ ...paradigm, affixes }, stems, isWord) : stems,
    isWord,
  );
}

/** The stems that still show an alternation among a table's affixes, or failing that any form. */
export function stemsTaking(shape: Paradigm, stems: string[], isWord: WordTest): string[] {
  const forms = stems.map(
    (stem) => shape.affixes.flatMap((affix) => wordAt(shape, stem, affix) ?? []).filter(isWord).length,
  );
  const least = forms.some((count) => count > 1) ? 2 : 1;
  return stems.filter((_, at) => forms[at] >= least);
}

function withDecision(found: Paradigm | undefined, made: ParadigmDecision, isWord: WordTest): Paradigm {
  const { affixes, direction, verdict, name, note, stems = [] } = made;
  const decision = { verdict, name, note };
  if (found && verdict !== 'accepted') {
    const dropped = verdict ? { stage: 'Your decision', reason: [SET_ASIDE[verdict]] } : found.dropped;
    return { ...found, decision, dropped };
  }
  // A table that was accepted without variants or spellings takes those of the method.
  const { variants = found?.variants, alternations = found?.alternations } = made;
  const formOf = spellerOf(made) ?? found?.formOf;
  const table = { ...found, direction, decision, dropped: undefined, variants, alternations, formOf };
  return reshaped(table, affixes, stems, isWord);
}

/** Accepted paradigms that the method lacks come first. The method's own keep their order. */
export function decidedParadigms(
  found: Paradigm[],
  dropped: () => Paradigm[],
  decisions: ParadigmDecision[],
  isWord: WordTest,
): { kept: Paradigm[]; dropped: () => Paradigm[] } {
  const byKey = new Map(decisions.map((decision) => [paradigmKey(decision), decision]));
  const sizes = new Set(decisions.map(({ affixes }) => affixes.length));
  const unmet = new Set(decisions.filter(({ verdict }) => verdict === 'accepted'));
  function decide(paradigm: Paradigm): Paradigm[] {
    const decision = sizes.has(paradigm.affixes.length) ? byKey.get(paradigmKey(paradigm)) : undefined;
    if (!decision) return [paradigm];
    const trimmed = decision.takenOut ? without(paradigm, decision.takenOut, isWord) : paradigm;
    // With fewer columns it is another paradigm, of which the user may have said more.
    if (trimmed.affixes.length < paradigm.affixes.length) return decide(trimmed);
    // An accepted table is listed once, and never among the dropped.
    if (decision.verdict === 'accepted' && !unmet.delete(decision)) return [];
    return [withDecision(trimmed, decision, isWord)];
  }

  const ruled = found.flatMap(decide);
  const own = [...unmet].map((decision) => withDecision(undefined, decision, isWord));
  unmet.clear();
  return {
    kept: withTwinsMerged([...own, ...ruled.filter((paradigm) => !paradigm.dropped)], isWord),
    dropped: once(() => [...ruled.filter((paradigm) => paradigm.dropped), ...dropped().flatMap(decide)]),
  };
}

/** A table that lost a column may now have just the affixes of another. Views find a table by its affixes. */
function withTwinsMerged(paradigms: Paradigm[], isWord: WordTest): Paradigm[] {
  const byKey = new Map<string, Paradigm>();
  for (const paradigm of paradigms) {
    const twin = byKey.get(paradigmKey(paradigm));
    const stems = twin && [...new Set([...twin.stems(), ...paradigm.stems()])];
    byKey.set(paradigmKey(paradigm), twin && stems ? reshaped(twin, twin.affixes, stems, isWord) : paradigm);
  }
  return [...byKey.values()];
}
