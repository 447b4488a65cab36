import type { XmlHandlers } from '../xml.ts';

export interface Sheet {
  name: string;
  isHidden: boolean;
}

/** Takes the cells that are not empty, by their columns from 0. */
export type RowTaker = (cells: Map<number, string>, number: number) => void;

export interface Workbook {
  /** Set if it is known to have one sheet, which then need not be measured. */
  hasOneSheet: boolean;
  /** Goes through the sheets in order, and streams the rows of each that is given a taker. */
  visit(takerFor: (sheet: Sheet) => RowTaker | undefined): Promise<void>;
}

/** Parses one XML part of the workbook. False if there is no such part. */
export type PartParser = (path: string, handlers: XmlHandlers) => Promise<boolean>;

/** Three decimals would pass for a group of thousands. */
export function numberText(written: string): string {
  const number = Number(written);
  if (!written.trim() || !Number.isFinite(number)) return written;
  return Number.isInteger(number) ? String(number) : number.toFixed(6);
}
