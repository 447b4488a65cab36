import type { KeyboardEvent } from 'react';

const ARROWS = new Map<string, readonly [across: number, down: number]>([
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
]);

/** The way that an arrow key points. With a modifier the key is the browser's. */
export const arrowOf = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) =>
  ctrlKey || metaKey || altKey ? undefined : ARROWS.get(key);
