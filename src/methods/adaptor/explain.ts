import { ROLES } from '../../grammar/role.ts';
import { plural } from '../../support/text.ts';
import type { Place } from '../model.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { morphsOf, placesIn } from '../shared/cuts.ts';
import { LONGEST_WORD } from './categories.ts';
import type { Trained } from './train.ts';

export function explain({ grammar, tallyOf, indexOf }: Trained, word: string): Place[] {
  const tally = tallyOf(word);
  const { cuts, roles } = tally.best();
  const morphs = morphsOf(word, cuts);
  const drawn =
    indexOf(word) !== undefined
      ? `the last ${plural(tally.draws, 'sweep')}`
      : `${tally.draws} analyses drawn for this word, which was not learnt from`;

  function named(index: number): Phrase {
    const uses = grammar.usesOf(ROLES.indexOf(roles[index]), morphs[index]);
    const counted = uses > 0 ? `${plural(uses, 'use')} in its cache` : 'not in its cache';
    return say`the ${roles[index]} ${mention.letters(morphs[index])} (${counted})`;
  }

  function reason(at: number): Phrase {
    if (word.length > LONGEST_WORD) return say`A word of more than ${LONGEST_WORD} letters is left whole.`;
    const votes = Math.round(tally.cutShare(at) * tally.draws);
    const index = cuts.filter((cut) => cut < at).length;
    const where = cuts.includes(at)
      ? say`it lies between ${named(index)} and ${named(index + 1)}`
      : say`it is inside ${named(index)}`;
    return say`This place was cut in ${votes === 0 ? 'none' : votes} of ${drawn}. In the commonest analysis ${where}.`;
  }

  return placesIn(word).map((at) => ({
    at,
    cut: cuts.includes(at),
    confidence: tally.cutShare(at),
    reasons: [{ text: reason(at) }],
  }));
}
