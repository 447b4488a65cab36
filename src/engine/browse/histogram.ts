import type { NumberParameter } from '../../methods/parameters.ts';
import { sliderScale } from '../../methods/slider-scale.ts';
import type { Tested } from '../../methods/tested.ts';
import { holds } from '../../methods/trace.ts';

const MOST_BARS = 31;
const USUAL_BARS = 26;

export interface Histogram {
  /** Evenly spaced along the slider, the first and last centred on its ends. They also hold what lies beyond. */
  bars: { all: number; passing: number }[];
  caption: string;
  isSample: boolean;
}

/** `tested` has one item for each direction of the run. */
export function histogramOf(parameter: NumberParameter, tested: Tested[]): Histogram {
  const { min, max, step, toNotch } = sliderScale(parameter);
  const notches = 1 + Math.round((max - min) / step);
  const bars = Array.from({ length: notches <= MOST_BARS ? notches : USUAL_BARS }, () => ({
    all: 0,
    passing: 0,
  }));
  for (const { values, needs, threshold } of tested) {
    for (let at = 0; at < values.length; at++) {
      const share = Math.min(1, Math.max(0, (toNotch(values[at]) - min) / (max - min)));
      const bar = bars[Math.round(share * (bars.length - 1))];
      bar.all++;
      if (holds(values[at], needs, threshold)) bar.passing++;
    }
  }
  const [{ caption }] = tested;
  return {
    bars,
    caption: tested.length > 1 ? caption.replace(/^(suf|pre)fixes/, 'affixes') : caption,
    isSample: tested.some(({ isSample }) => isSample),
  };
}
