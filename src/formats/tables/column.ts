import { isNumeric } from '../counts.ts';
import type { Answer } from '../read-report.ts';
import type { Role } from './headings.ts';

export interface Column {
  index: number;
  heading: string;
  role?: Role;
  /** Those that are not empty, in a sample of the rows. */
  cells: string[];
}

/** A guess about a table that the user should check. */
export interface Doubt {
  text: string;
  answers: Answer[];
}

export const hasLetters = (cell: string): boolean => /[\p{L}\p{Co}]/u.test(cell) && !isNumeric(cell);

/** As an option's value. */
export const numberOf = ({ index }: Column): string => String(index + 1);

export const labelOf = (column: Column): string =>
  column.heading ? `the column "${column.heading.slice(0, 40)}"` : `column ${numberOf(column)}`;
