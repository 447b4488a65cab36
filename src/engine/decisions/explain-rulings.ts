import type { Model, Place } from '../../methods/model.ts';
import { mention, type Phrase, say } from '../../methods/phrase.ts';
import { paradigmKey } from '../run/summaries.ts';
import { describeRule } from './describe-rule.ts';
import type { Rulings } from './rulings.ts';

const YOURS = 'Your decision';

type Verdict = { cut: boolean; source: string; text: Phrase };

/** What the decisions say of each place in a word, where they say anything. */
export function verdictsOn(
  model: Model,
  rulings: Rulings,
  word: string,
): (at: number) => Verdict | undefined {
  const own = model.analyse(word);
  const { analyses, rule } = rulings.on(word, own);
  const origin = rulings.given(word)?.origin;
  return (at) => {
    const cut = analyses[0].includes(at);
    if (origin === 'user')
      return { cut, source: YOURS, text: [cut ? 'You cut the word here.' : 'You left this place uncut.'] };
    if (origin === 'file')
      return {
        cut,
        source: 'Your file',
        text: [`Its analysis ${cut ? 'cuts the word' : 'has no cut'} here.`],
      };
    if (rule && cut !== own.some((cuts) => cuts.includes(at)))
      return { cut, source: YOURS, text: [`${describeRule(rule)}.`] };
    const accepted = rulings.accepted.find(word, at);
    const decision = accepted ?? rulings.withdrawn.find(word, at);
    if (!decision) return undefined;
    if (rule && cut !== (accepted !== undefined))
      return { cut, source: YOURS, text: [`${describeRule(rule)}.`] };
    const paradigm = { ...mention.cic(decision.affixes), direction: decision.direction };
    if (accepted) return { cut: true, source: YOURS, text: say`You accepted ${paradigm} with this stem.` };
    const verb = decision.verdict === 'rejected' ? 'rejected' : 'took this form out of';
    return { cut: false, source: YOURS, text: say`You ${verb} ${paradigm}.` };
  };
}

/** The method's reason for a cut may cite a rejected paradigm, although the cut stands on another. */
function rejectedButKept({ rejected }: Rulings, { cut, reasons }: Place): Place['reasons'] {
  const cited = reasons
    .flatMap(({ text }) => text)
    .find((part) => typeof part !== 'string' && part.kind === 'cic' && rejected.has(paradigmKey(part)));
  if (!cut || !cited) return [];
  return [{ source: YOURS, text: say`You rejected ${cited}, but another paradigm made this cut too.` }];
}

export function explainRulings(model: Model, rulings: Rulings, word: string): Place[] {
  const places = [...model.explain(word)];
  // Some methods say nothing of a place that the user has cut.
  for (const at of rulings.on(word, model.analyse(word)).analyses[0]) {
    if (!places.some((place) => place.at === at)) places.push({ at, cut: false, reasons: [] });
  }
  const verdictAt = verdictsOn(model, rulings, word);
  return places
    .sort((a, b) => a.at - b.at)
    .map((place) => {
      const verdict = verdictAt(place.at);
      if (!verdict) return { ...place, reasons: [...rejectedButKept(rulings, place), ...place.reasons] };
      const { cut, ...reason } = verdict;
      const own = place.reasons.map((each) => (place.cut === cut ? each : { ...each, source: 'Overruled' }));
      return { at: place.at, cut, reasons: [reason, ...own] };
    });
}
