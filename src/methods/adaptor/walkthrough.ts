import { plural } from '../../support/text.ts';
import { joined, mention, type Phrase, say } from '../phrase.ts';
import { morphsOf } from '../shared/cuts.ts';
import type { WalkthroughParts } from '../shared/walkthrough-result.ts';
import { PREFIX, STEM, SUFFIX } from './categories.ts';
import type { Analysis } from './tally.ts';
import type { Trained } from './train.ts';

const withRoles = (word: string, { cuts, roles }: Analysis): Phrase =>
  joined(
    morphsOf(word, cuts).map((morph, at) => say`${mention.letters(morph)} (${roles[at]})`),
    ' + ',
  );

const inventory = (sizes: number[]) =>
  `${plural(sizes[STEM], 'stem')}, ${plural(sizes[PREFIX], 'prefix', 'prefixes')} and ${plural(sizes[SUFFIX], 'suffix', 'suffixes')}`;

export function walkthroughParts({ grammar, sampleSize, indexOf, tallyOf }: Trained): WalkthroughParts {
  const { history } = grammar;
  return {
    learning(word) {
      const index = indexOf(word);
      const tally = tallyOf(word);
      const ranked = tally.ranked();
      const drawn =
        index === undefined
          ? `${plural(tally.draws, 'draw')} from what was learnt`
          : `the last ${plural(tally.draws, 'sweep')}`;
      const varied =
        ranked.length === 1
          ? `In ${drawn} it was always`
          : `In ${drawn} it had ${ranked.length} analyses. The commonest, in ${ranked[0].draws} of them, is`;
      return [
        {
          name: 'First guess',
          rule: 'A word is any number of prefixes, one stem, and any number of suffixes. It starts as a bare stem, unless another word shares most of it.',
          corpus: `${plural(sampleSize, 'word')}, with ${inventory(history[0])}`,
          word:
            index === undefined
              ? say`It is not among the words learnt from.`
              : say`It starts as ${withRoles(word, grammar.firstGuessOf(index))}.`,
        },
        {
          name: 'Sampling',
          rule: 'A sweep takes each word out and draws a new analysis for it. The more often other words use a morph, or a whole run of affixes, the likelier it is drawn.',
          corpus: `${inventory(history[history.length - 1])}, after ${plural(history.length - 1, 'sweep')}`,
          word: say`${varied} ${withRoles(word, ranked[0])}.`,
        },
      ];
    },
    cutting: 'A word gets the commonest of its last analyses.',
    clustering: 'Words with the same stem form a cluster.',
  };
}
