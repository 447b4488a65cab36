import { type AffixCuts, type CellSpelling, formOf, type ParadigmDecision } from '../../corpus/decisions.ts';
import { type Direction, mirror } from '../../corpus/vocabulary.ts';
import type { Paradigm } from '../../methods/model.ts';
import { type TableShape, wordAt } from './cells.ts';

// A method spells its cells by a function. An accepted table must outlast the method, so it lists those that differ.

type Kept = Pick<ParadigmDecision, 'variants' | 'alternations' | 'cells'>;

/** The stem as it is spelt in a cell's word. */
export const stemIn = (word: string, affix: string, direction: Direction): string =>
  direction === 'suffix' ? word.slice(0, word.length - affix.length) : word.slice(affix.length);

function changeBetween(stem: string, spelt: string, direction: Direction): [string, string] {
  const turn = direction === 'suffix' ? (text: string) => text : mirror;
  const [from, to] = [turn(stem), turn(spelt)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [turn(from.slice(shared)), turn(to.slice(shared))];
}

/** The variants, alternations and spellings that a table of these affixes and stems has from its sources. */
export function keptFrom(
  sources: readonly Paradigm[],
  { affixes, direction }: Pick<ParadigmDecision, 'affixes' | 'direction'>,
  stems: readonly string[],
): Kept {
  const [columns, rows] = [new Set(affixes), new Set(stems)];
  const placed = new Set<string>();
  const variants = sources
    .flatMap((source) => source.variants ?? [])
    .map((group) => group.filter((affix) => columns.has(affix) && !placed.has(affix) && placed.add(affix)))
    .filter(({ length }) => length > 1);
  const alternations = sources
    .flatMap((source) => source.alternations ?? [])
    .filter(
      ({ endings }, at, all) => all.findIndex((other) => other.endings.join() === endings.join()) === at,
    );

  const cells = new Map<string, CellSpelling>();
  const spellers = sources.map((source) => ({ source, own: new Set(source.stems()) }));
  for (const affix of affixes) {
    const able = spellers.filter(({ source }) => source.affixes.includes(affix));
    for (const stem of rows) {
      const source = able.find(({ own }) => own.has(stem))?.source;
      if (!source?.formOf) continue;
      const word = wordAt(source, stem, affix);
      if (word === formOf(stem, affix, direction)) continue;
      const change =
        word === undefined ? undefined : changeBetween(stem, stemIn(word, affix, direction), direction);
      const key = JSON.stringify([affix, change]);
      const cell = cells.get(key) ?? { affix, stems: [], ...(change && { change }) };
      cell.stems.push(stem);
      cells.set(key, cell);
    }
  }
  return {
    ...(variants.length > 0 && { variants }),
    ...(alternations.length > 0 && { alternations }),
    ...(cells.size > 0 && { cells: [...cells.values()] }),
  };
}

/** An accepted table's `formOf`, where any of its cells needs one. */
export function spellerOf({ cells, direction }: ParadigmDecision): TableShape['formOf'] {
  if (!cells) return undefined;
  const byAffix = new Map<string, Map<string, CellSpelling>>();
  for (const cell of cells) {
    const column = byAffix.get(cell.affix) ?? new Map<string, CellSpelling>();
    for (const stem of cell.stems) column.set(stem, cell);
    byAffix.set(cell.affix, column);
  }
  return (stem, affix) => {
    const cell = byAffix.get(affix)?.get(stem);
    if (!cell) return formOf(stem, affix, direction);
    const [from, to] = cell.change ?? [];
    if (from === undefined || to === undefined) return undefined;
    return formOf(formOf(stemIn(stem, from, direction), to, direction), affix, direction);
  };
}

/** The cuts that an accepted table makes, with each stem as it is spelt beside that affix. */
export function stemsByAffix(decision: ParadigmDecision): AffixCuts[] {
  const { affixes, direction, stems = [] } = decision;
  const shape = { affixes, direction, formOf: spellerOf(decision) };
  return affixes.map((affix) => ({
    affix,
    stems: stems
      .flatMap((stem) => wordAt(shape, stem, affix) ?? [])
      .map((word) => stemIn(word, affix, direction)),
  }));
}
