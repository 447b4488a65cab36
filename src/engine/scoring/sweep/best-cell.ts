import type { Settings } from '../../../methods/parameters.ts';
import type { Axis } from './axes.ts';

/**
 * The cell with the highest score, unless the starting settings do as well. Then it is theirs, or none if they are
 * not among the cells.
 */
export function bestCell(
  scores: readonly (number | undefined)[],
  start: { score?: number; cell?: number },
): number | undefined {
  if (start.score === undefined) return undefined;
  let [best, highest] = [start.cell, start.score];
  scores.forEach((score, cell) => {
    if (score !== undefined && score > highest) [best, highest] = [cell, score];
  });
  return best;
}

/** Where a setting lies on an axis: 1.5 is halfway from the second value to the third. Undefined beyond its ends. */
export function placeOn({ name, values }: Axis, settings: Settings): number | undefined {
  const value = settings[name];
  if (values.includes(value)) return values.indexOf(value);
  const above = values.findIndex((each) => each > value);
  if (typeof value !== 'number' || above < 1) return undefined;
  const [low, high] = [Number(values[above - 1]), Number(values[above])];
  return above - 1 + (value - low) / (high - low);
}
