import { formatAgainst } from '../../support/text.ts';
import type { Place } from '../model.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import type { SidedTerms } from '../sided-terms.ts';
import { placesIn } from '../shared/cuts.ts';
import type { Branching } from './branching.ts';
import type { HarrisSettings } from './parameters.ts';

export type Measure = Exclude<HarrisSettings['peak'], 'none'>;

/** Each measure at the place after `at` letters. */
export type Profile = Record<Measure, (at: number) => number>;

export const MEASURES: readonly Measure[] = [
  'successor-variety',
  'predecessor-variety',
  'successor-entropy',
  'predecessor-entropy',
];

/** `backward` is the branching along the mirrored word, in the trie of mirrored words. */
export function profileOf(forward: Branching, backward: Branching): Profile {
  const { length } = forward.variety;
  return {
    'successor-variety': (at) => forward.variety[at - 1],
    'successor-entropy': (at) => forward.entropy[at - 1],
    'predecessor-variety': (at) => backward.variety[length - at - 1],
    'predecessor-entropy': (at) => backward.entropy[length - at - 1],
  };
}

/** A plateau counts. The first and last places have one neighbour each. */
const isPeak = (measure: Profile[Measure], at: number, length: number) =>
  (at === 1 || measure(at) >= measure(at - 1)) && (at === length - 1 || measure(at) >= measure(at + 1));

export function boundaries(profile: Profile, length: number, settings: HarrisSettings): number[] {
  const cuts: number[] = [];
  for (let at = 1; at < length; at++) {
    if (MEASURES.some((measure) => profile[measure](at) < settings[measure])) continue;
    if (settings.peak === 'none' || isPeak(profile[settings.peak], at, length)) cuts.push(at);
  }
  return cuts;
}

export function explainBoundaries(
  word: string,
  profile: Profile,
  settings: HarrisSettings,
  terms: SidedTerms,
): Place[] {
  const cuts = boundaries(profile, word.length, settings);
  const named = (measure: Measure) => measure.replace('-', ' ');

  function thresholdTest(measure: Measure, at: number): Phrase {
    const [value, needed] = [profile[measure](at), settings[measure]];
    const half = measure.startsWith('successor')
      ? say`the stem ${mention.stem(word.slice(0, at))}`
      : say`the ${terms.affix} ${mention.affix(word.slice(at))}`;
    const figure = measure.endsWith('entropy') ? `${formatAgainst(value, needed)} bits` : value;
    return say`The ${named(measure)} of ${half} is ${figure}, which ${value < needed ? 'is below' : 'reaches'}
    the ${needed} needed.`;
  }
  function peakTest(measure: Measure, at: number): Phrase {
    const verdict = isPeak(profile[measure], at, word.length) ? 'at a peak here' : 'higher one letter away';
    return say`The ${named(measure)} is ${verdict}.`;
  }

  const inUse = MEASURES.filter((measure) => measure.endsWith('variety') || settings[measure] > 0);
  return placesIn(word).map((at) => {
    const tests = inUse.map((measure) => thresholdTest(measure, at));
    if (settings.peak !== 'none') tests.push(peakTest(settings.peak, at));
    return { at, cut: cuts.includes(at), reasons: tests.map((text) => ({ text })) };
  });
}
