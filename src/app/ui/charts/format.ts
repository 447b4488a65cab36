import { formatCount } from '../../../support/text.ts';

export const SCORE_NAMES = [
  { name: 'precision', label: 'Precision' },
  { name: 'recall', label: 'Recall' },
  { name: 'f1', label: 'F1' },
] as const;

export const decimal = (value: number): string => value.toFixed(3);

/** Never rounded up to all or down to none. */
export function percent(share: number): string {
  const rounded = Math.round(100 * share);
  return `${share > 0 && share < 1 ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}

export const tickLabel = (value: number): string => formatCount(Number(value.toPrecision(10)));
