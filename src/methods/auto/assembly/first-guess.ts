import { Chart, itemOf } from './chart';
import { AFTER_PREFIX, AS_LATER_STEM, AS_PREFIX, AS_STEM, AS_SUFFIX, FINE, MEDIUM } from './layout';
import { Word } from './word';

function prefixing(word: Word, at: i32): f64 {
  return (word.estimate(at, AFTER_PREFIX) + 0.02) / (word.estimate(at, FINE) + 0.04);
}

/** Potentials that need no weights: independent cuts by the estimates, and the longer morph as the stem. */
export function guessPotentials(chart: Chart, word: Word): void {
  const places = chart.places;
  for (let to = 1; to <= chart.last; to++) {
    const isLast = to === chart.last;
    const odds = isLast
      ? 1
      : (word.estimate(places[to], MEDIUM) + 0.05) / (1.01 - word.estimate(places[to], MEDIUM));
    const asPrefix = isLast ? 0 : odds * prefixing(word, places[to]);
    for (let from = 0; from < to; from++) {
      const size = f64(min(4, places[to] - places[from]));
      const item = itemOf(from, to);
      chart.potentials[item + AS_PREFIX] = asPrefix;
      chart.potentials[item + AS_STEM] = odds * size * size * size;
      chart.potentials[item + AS_SUFFIX] = from > 0 ? odds * (1 - prefixing(word, places[from])) : 0;
      chart.potentials[item + AS_LATER_STEM] = from > 0 && size === 4 ? odds / 2 : 0;
    }
  }
}
