import { type KeyboardEvent, type SVGProps, useState } from 'react';

/** What a plot of a sweep needs to make its cells into buttons. */
export interface Cells {
  /** Read out for each cell. */
  describe(cell: number): string;
  /** The cell whose settings are in use. */
  current?: number;
  onChoose(cell: number): void;
  /** The pointer or the focus is on a cell, or has left. */
  onPoint(cell?: number): void;
}

/** Gives each cell's props. The plot is one stop for Tab, and arrow keys move in it. Cells go up a column first. */
export function useCells(
  cells: Cells,
  columns: number,
  rows: number,
): (cell: number) => SVGProps<SVGGElement> {
  const [focused, setFocused] = useState<number>();
  const stop = Math.min(focused ?? cells.current ?? 0, columns * rows - 1);

  function onKeyDown(event: KeyboardEvent<SVGGElement>, cell: number) {
    const [column, row] = [Math.floor(cell / rows), cell % rows];
    const target = new Map([
      ['ArrowLeft', column > 0 ? cell - rows : cell],
      ['ArrowRight', column < columns - 1 ? cell + rows : cell],
      ['ArrowDown', row > 0 ? cell - 1 : cell],
      ['ArrowUp', row < rows - 1 ? cell + 1 : cell],
    ]).get(event.key);
    if (target !== undefined)
      event.currentTarget.ownerSVGElement?.querySelector<SVGGElement>(`[data-cell="${target}"]`)?.focus();
    else if (event.key === 'Enter' || event.key === ' ') cells.onChoose(cell);
    else return;
    event.preventDefault();
  }

  return (cell) => ({
    role: 'button',
    tabIndex: cell === stop ? 0 : -1,
    'data-cell': cell,
    'aria-label': cells.describe(cell),
    'aria-current': cell === cells.current,
    onClick: () => cells.onChoose(cell),
    onKeyDown: (event) => onKeyDown(event, cell),
    onPointerEnter: () => cells.onPoint(cell),
    onPointerLeave: () => cells.onPoint(undefined),
    onFocus: () => {
      setFocused(cell);
      cells.onPoint(cell);
    },
    onBlur: () => cells.onPoint(undefined),
  });
}
