/** Adds a value to a hash. */
export const mix = (hash: number, value: number): number =>
  Math.imul(hash ^ (hash >>> 15) ^ value, 0x9e3779b1);
