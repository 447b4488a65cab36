import type { Direction } from '../../../corpus/vocabulary.ts';
import type { MapFate } from '../../../engine/browse/search-map.ts';

export type MarkKind = MapFate['kind'] | 'gained' | 'lost';

/** Area would hide the single paths beside the thousands, so the radius grows with the logarithm. */
export const radiusOf = (count: number, kind: MarkKind): number =>
  (kind === 'kept' || kind === 'open' ? 3 : 2.3) + 0.5 * Math.log2(count);

/** These are outlines. The rest are filled. */
export const isOutline = (kind: MarkKind): boolean => ['met', 'unfinished', 'gained', 'lost'].includes(kind);

const rounded = (value: number) => Math.round(10 * value) / 10;

/** An SVG path. Each fate has a shape as well as a colour; a triangle points to where the boundary should be. */
export function markPath(kind: MarkKind, x: number, y: number, radius: number, side: Direction): string {
  const point = (across: number, down: number) =>
    `${rounded(x + across * radius)},${rounded(y + down * radius)}`;
  const polygon = (...corners: [number, number][]) =>
    `M${corners.map((corner) => point(...corner)).join('L')}Z`;
  const towards = (kind === 'early') === (side === 'suffix') ? 1 : -1;
  switch (kind) {
    case 'early':
    case 'late':
      return polygon([1.25 * towards, 0], [-0.85 * towards, 1.1], [-0.85 * towards, -1.1]);
    case 'weak':
    case 'unfinished':
      return polygon([-0.8, -0.8], [0.8, -0.8], [0.8, 0.8], [-0.8, 0.8]);
    case 'stopped':
      return polygon([0, -1.15], [1, 0], [0, 1.15], [-1, 0]);
    case 'lost':
      return `M${point(-0.8, -0.8)}L${point(0.8, 0.8)}M${point(-0.8, 0.8)}L${point(0.8, -0.8)}`;
    default: {
      const size = kind === 'met' ? 0.8 : 1;
      const arc = `A${rounded(radius * size)},${rounded(radius * size)} 0 0 1 `;
      return `M${point(0, -size)}${arc}${point(0, size)}${arc}${point(0, -size)}Z`;
    }
  }
}
