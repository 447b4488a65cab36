import { type AffixCuts, formOf } from '../../corpus/decisions.ts';
import type { Paradigm } from '../../methods/model.ts';
import { append, once } from '../../support/collections.ts';
import { inBatches } from '../../support/task.ts';
import { wordTest } from '../run/predictions.ts';
import type { Session } from '../run/session.ts';
import { affixSetOf, paradigmKey } from '../run/summaries.ts';
import { stemIn } from './accepted-table.ts';
import { wordAt } from './cells.ts';
import { partsAt } from './rulings.ts';

/**
 * The cuts that rest on this paradigm alone, among those that `isMeant`: the forms in its table that no other table
 * has, and, for other stems, the forms whose only attested siblings are by its affixes.
 */
export async function cutsRestingOn(
  { workspace, run, task }: Session,
  paradigm: Paradigm,
  isMeant: (stem: string, affix: string) => boolean = () => true,
): Promise<AffixCuts[]> {
  const { direction, affixes } = affixSetOf(paradigm);
  const isWord = wordTest(workspace);
  const key = paradigmKey(paradigm);
  const rivals = new Map(affixes.map((affix) => [affix, [] as { affixes: string[]; rows(): Set<string> }[]]));
  for (const other of await run.model.paradigms(task)) {
    if (affixSetOf(other).direction !== direction || paradigmKey(other) === key) continue;
    const rival = { affixes: other.affixes, rows: once(() => new Set(other.stems())) };
    for (const affix of other.affixes) rivals.get(affix)?.push(rival);
  }

  const speltIn = (stem: string, affix: string) =>
    stemIn(wordAt(paradigm, stem, affix) ?? formOf(stem, affix, direction), affix, direction);
  const rows = new Set(
    paradigm
      .stems()
      .flatMap((stem) => (paradigm.formOf ? [stem, ...affixes.map((affix) => speltIn(stem, affix))] : stem)),
  );
  function restsOnIt(stem: string, affix: string): boolean {
    const others = rivals.get(affix);
    if (!others || !isMeant(stem, affix)) return false;
    if (rows.has(stem)) return !others.some((other) => other.rows().has(stem));
    const hasSibling = (among: string[]) =>
      among.some((other) => other !== affix && isWord(formOf(stem, other, direction)));
    return hasSibling(affixes) && !others.some((other) => hasSibling(other.affixes));
  }

  const { words } = workspace.corpus;
  const found = new Map<string, string[]>();
  const search = (from: number, to: number) => {
    for (const word of words.slice(from, to)) {
      for (let at = 1; at < word.length; at++) {
        const [stem, affix] = partsAt(word, at, direction);
        if (restsOnIt(stem, affix)) append(found, affix, stem);
      }
    }
  };
  await inBatches(task, 'Finding its cuts', words.length, search, 128);
  return [...found].map(([affix, stems]) => ({ affix, stems }));
}
