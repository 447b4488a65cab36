import type { Frame } from './axes.tsx';

interface Labelled {
  x: number;
  y: number;
  /** The label's width. */
  width: number;
}

const HALF_HEIGHT = 7;
const DOT = 5;
/** Beside the point first, then above and below it, then on the slant. */
const DIRECTIONS = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => [
  Math.cos((eighth * Math.PI) / 4),
  Math.sin((eighth * Math.PI) / 4),
]);
const DISTANCES = [8, 20, 34, 50, 70, 95, 125, 160];

export const overlap = (a: Frame, b: Frame): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const within = (a: Frame, b: Frame) =>
  a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;

/** A box for each point's label: the nearest inside the frame that covers no point and no earlier label. */
export function placeLabels(points: readonly Labelled[], frame: Frame): Frame[] {
  const taken = points.map(({ x, y }) => ({ left: x - DOT, right: x + DOT, top: y - DOT, bottom: y + DOT }));
  return points.map(({ x, y, width }) => {
    const candidates = DISTANCES.flatMap((distance) =>
      DIRECTIONS.map(([across, down]) => {
        const left = x + across * distance + ((Math.round(across) - 1) * width) / 2;
        const middle = y + down * distance + Math.round(down) * HALF_HEIGHT;
        return { left, right: left + width, top: middle - HALF_HEIGHT, bottom: middle + HALF_HEIGHT };
      }),
    );
    const box =
      candidates.find((each) => within(each, frame) && !taken.some((other) => overlap(each, other))) ??
      candidates[0];
    taken.push(box);
    return box;
  });
}
