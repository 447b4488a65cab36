// Engines may round Math.log and Math.exp differently in the last bit, and a method that learns from its own
// decisions would grow that into a different result. These use only + − × ÷, which every engine rounds alike.

const bits = new DataView(new ArrayBuffer(8));
const BIAS = 1023;
/** By exponent plus `BIAS`. */
const POWERS_OF_TWO = new Float64Array(2 * BIAS + 1).fill(1);
for (let step = 1; step <= BIAS; step++) {
  POWERS_OF_TWO[BIAS + step] = 2 * POWERS_OF_TWO[BIAS + step - 1];
  POWERS_OF_TWO[BIAS - step] = POWERS_OF_TWO[BIAS - step + 1] / 2;
}

/** The natural logarithm of a positive number. */
export function ln(value: number): number {
  bits.setFloat64(0, value, true);
  let exponent = (bits.getUint32(4, true) >>> 20) - BIAS;
  let mantissa = value * POWERS_OF_TWO[BIAS - exponent];
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    exponent++;
  }
  const ratio = (mantissa - 1) / (mantissa + 1);
  const x = ratio * ratio;
  const tail = 1 / 11 + x * (1 / 13 + x * (1 / 15 + x * (1 / 17 + x / 19)));
  return (
    exponent * Math.LN2 + 2 * ratio * (1 + x * (1 / 3 + x * (1 / 5 + x * (1 / 7 + x * (1 / 9 + x * tail)))))
  );
}

/** e to a power, to nine digits. Powers beyond ±700 are taken as ±700. */
export function exp(power: number): number {
  const bounded = power < -700 ? -700 : power > 700 ? 700 : power;
  const exponent = Math.floor(bounded * Math.LOG2E + 0.5);
  const x = bounded - exponent * Math.LN2;
  const tail = 1 / 120 + x * (1 / 720 + x * (1 / 5040 + x / 40320));
  return POWERS_OF_TWO[BIAS + exponent] * (1 + x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * tail)))));
}
