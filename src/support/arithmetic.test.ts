import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { exp, ln } from './arithmetic.ts';

it('agrees with the engine’s logarithm', async () => {
  await fc.assert(
    fc.property(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), (value) => {
      expect(ln(value)).toBeCloseTo(Math.log(value), 11);
    }),
  );
  expect(ln(1)).toBe(0);
});

it('agrees with the engine’s exponential', () => {
  for (let power = -700; power <= 700; power += 0.37) expect(exp(power) / Math.exp(power)).toBeCloseTo(1, 9);
});
