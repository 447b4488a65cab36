import { mention, type Phrase, say, someOf } from '../phrase.ts';
import type { Stage } from '../model.ts';
import { placesIn } from '../shared/cuts.ts';
import { paradigmRules } from '../shared/walkthrough-paradigms.ts';
import { figureOf, type WalkthroughParts } from '../shared/walkthrough-result.ts';
import type { SidedTerms } from '../sided-terms.ts';
import { plural } from '../../support/text.ts';
import type { Profile } from './boundaries.ts';
import type { HarrisSettings } from './parameters.ts';

export function walkthroughParts(
  [places]: Stage[],
  profileAlong: (word: string) => Profile,
  settings: HarrisSettings,
  terms: SidedTerms,
): WalkthroughParts {
  function aboutPlaces(word: string, side: 'successor' | 'predecessor'): Phrase {
    const variety = profileAlong(word)[`${side}-variety`];
    const needed = settings[`${side}-variety`];
    const piece = (at: number) =>
      side === 'successor' ? mention.stem(word.slice(0, at)) : mention.affix(word.slice(at));
    const enough = placesIn(word).filter((at) => variety(at) >= needed);
    if (enough.length === 0) return say`No place in it has ${plural(needed, side)}.`;
    const named = enough.map((at) => say`${piece(at)} (${variety(at)})`);
    return say`With ${plural(needed, side)} or more: ${someOf(named, 6)}.`;
  }
  const entropy =
    settings['successor-entropy'] + settings['predecessor-entropy'] > 0 ? ', and so do the entropies' : '';
  const peak =
    settings.peak === 'none' ? '' : ` The ${settings.peak.replace('-', ' ')} must also be at a peak.`;
  return {
    ...paradigmRules(terms),
    learning: (word) => [
      {
        name: 'Successors',
        rule: 'At each place, count the different letters that carry the stem on in the corpus. Inside a morph there are few.',
        corpus: figureOf(places),
        word: aboutPlaces(word, 'successor'),
      },
      {
        name: 'Predecessors',
        rule: `At each place, count the different letters that the ${terms.affix} attaches to in the corpus.`,
        corpus: 'The same places, from the other end',
        word: aboutPlaces(word, 'predecessor'),
      },
    ],
    cutting: `A place is cut if both counts reach their thresholds${entropy}.${peak}`,
  };
}
