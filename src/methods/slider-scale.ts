import type { NumberParameter } from './parameters.ts';

/** A logarithmic slider runs over this many notches. */
const NOTCHES = 200;

export function sliderScale({ min, max, step, logarithmic }: NumberParameter) {
  if (!logarithmic)
    return { min, max, step, toNotch: (value: number) => value, toValue: (notch: number) => notch };
  const least = Math.max(min, step);
  const span = Math.log(max / least);
  function toValue(notch: number) {
    const rough = Number((least * Math.exp((span * notch) / NOTCHES)).toPrecision(2));
    return notch === 0 ? min : Math.min(max, step >= 1 ? Math.round(rough) : rough);
  }
  const toNotch = (value: number) => Math.round((NOTCHES * Math.log(Math.max(least, value) / least)) / span);
  return { min: 0, max: NOTCHES, step: 1, toNotch, toValue };
}
