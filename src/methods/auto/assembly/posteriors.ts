// What is read off a chart that has been summed.
import { doubles, Floats, Ints } from '../../../support/assembly/arrays';
import { Chart, itemOf } from './chart';
import {
  AS_LATER_STEM,
  AS_PREFIX,
  AS_STEM,
  AS_SUFFIX,
  CUT,
  LABELS,
  MARGINALS,
  PLACES,
  PREFIX_END,
  SUFFIX_START,
} from './layout';
import { MorphCounts } from './morph-counts';
import { Word } from './word';

const LEAST_SHARE = 0.01;

// By place, for the word in hand: the probability that a stem starts there, and that one ends there.
const stemStarts = doubles(PLACES);
const stemEnds = doubles(PLACES);

export function addMorphs(chart: Chart, word: Word, counts: MorphCounts): void {
  const posteriors = chart.posteriors;
  for (let place = 0; place <= chart.last; place++) stemStarts[place] = stemEnds[place] = 0;
  for (let to = 1; to <= chart.last; to++) {
    for (let from = 0, item = itemOf(0, to); from < to; from++, item += LABELS) {
      stemStarts[from] += posteriors[item + AS_STEM];
      stemEnds[to] += posteriors[item + AS_STEM] + posteriors[item + AS_LATER_STEM];
    }
  }
  for (let to = 1; to <= chart.last; to++) {
    for (let from = 0, item = itemOf(0, to); from < to; from++, item += LABELS) {
      const id = word.idOf(chart.places[from], chart.places[to]);
      const prefix = posteriors[item + AS_PREFIX];
      const stem = posteriors[item + AS_STEM] + posteriors[item + AS_LATER_STEM];
      const suffix = posteriors[item + AS_SUFFIX];
      if (prefix >= LEAST_SHARE) counts.add(id, AS_PREFIX, prefix, stemStarts[to] / chart.cuts[to]);
      if (stem >= LEAST_SHARE) counts.add(id, AS_STEM, stem, 0);
      if (suffix >= LEAST_SHARE) counts.add(id, AS_SUFFIX, suffix, stemEnds[from] / chart.cuts[from]);
    }
  }
}

/** By place: given a cut there after the stem, the probability that no other stem follows. */
const onlySuffixes = doubles(PLACES);

export function writeMarginals(chart: Chart, marginals: Floats): void {
  const posteriors = chart.posteriors;
  for (let item = 0; item < MARGINALS * chart.places[chart.last]; item++) marginals[item] = 0;
  onlySuffixes[chart.last] = 1;
  for (let place = chart.last - 1; place > 0; place--) {
    let prefixes = 0.0;
    let suffixes = 0.0;
    let any = 0.0;
    for (let from = 0; from < place; from++) prefixes += posteriors[itemOf(from, place) + AS_PREFIX];
    for (let to = place + 1; to <= chart.last; to++) {
      const item = itemOf(place, to);
      suffixes += posteriors[item + AS_SUFFIX] * onlySuffixes[to];
      any += posteriors[item + AS_SUFFIX] + posteriors[item + AS_LATER_STEM];
    }
    const first = MARGINALS * (chart.places[place] - 1);
    marginals[first + CUT] = f32(chart.cuts[place]);
    marginals[first + PREFIX_END] = f32(prefixes);
    marginals[first + SUFFIX_START] = f32(suffixes);
    onlySuffixes[place] = any > 0 ? suffixes / any : 0;
  }
}

/** Cuts where the probability reaches `least`, and gives the count of morphs. Each gets its end and its likeliest role. */
export function writeMorphs(chart: Chart, least: f64, ends: Ints, roles: Ints): i32 {
  const posteriors = chart.posteriors;
  let morphs = 0;
  for (let to = 1, from = 0; to <= chart.last; to++) {
    if (to < chart.last && chart.cuts[to] < least) continue;
    const item = itemOf(from, to);
    const affix = posteriors[item + AS_PREFIX] > posteriors[item + AS_SUFFIX] ? AS_PREFIX : AS_SUFFIX;
    const asStem = posteriors[item + AS_STEM] + posteriors[item + AS_LATER_STEM];
    roles[morphs] = posteriors[item + affix] > asStem ? affix : AS_STEM;
    ends[morphs++] = chart.places[to];
    from = to;
  }
  return morphs;
}
