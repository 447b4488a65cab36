import type { Form } from '../../formats/exports/paradigm-table.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import { byCount, columnsOf, type TableShape, wordAt } from '../decisions/cells.ts';
import type { Session } from '../run/session.ts';

/**
 * What a stem makes with the affixes of a column: one form, unless the corpus has it with several variants. A
 * form without morphs is cut only between the stem and the affix.
 */
export type Cell = (Form & { affix: string; morphs?: RoledMorph[]; isDoubtful?: boolean })[];

export interface FormTable {
  columns: string[][];
  rows: { stem: string; cells: Cell[] }[];
}

/** Stem × affix. */
export function forms(
  { workspace }: Session,
  { shape, stems, columns = columnsOf(shape) }: { shape: TableShape; stems: string[]; columns?: string[][] },
): FormTable {
  const vocabulary = workspace.vocabulary();
  function formsOf(stem: string, affix: string): Cell {
    const word = wordAt(shape, stem, affix);
    if (word === undefined) return [];
    const id = vocabulary.idOf(vocabulary.spell(word));
    return [{ affix, word, count: id < 0 ? 0 : vocabulary.counted ? vocabulary.counts[id] : undefined }];
  }
  const cellsOf = (stem: string) =>
    columns.map((column) => column.flatMap((affix) => formsOf(stem, affix)).sort(byCount));
  return { columns, rows: stems.map((stem) => ({ stem, cells: cellsOf(stem) })) };
}
