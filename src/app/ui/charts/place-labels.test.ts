import { expect, test } from 'vitest';
import { placeLabels } from './place-labels.ts';

test('the labels of crowded points stay inside the frame and apart', () => {
  const frame = { left: 0, right: 400, top: 0, bottom: 400 };
  const boxes = placeLabels(
    Array.from({ length: 8 }, (_, at) => ({ x: 390, y: 200 + at, width: 80 })),
    frame,
  );
  for (const box of boxes) {
    expect(box.right).toBeLessThanOrEqual(frame.right);
    const touching = boxes.filter(
      (other) =>
        other.left < box.right && box.left < other.right && other.top < box.bottom && box.top < other.bottom,
    );
    expect(touching).toEqual([box]);
  }
});
