import { plural } from '../../support/text.ts';
import { joined, mention, type Phrase, say } from '../phrase.ts';
import { morphsOf, placesIn } from '../shared/cuts.ts';
import type { WalkthroughParts } from '../shared/walkthrough-result.ts';
import { COARSE, ESTIMATES, FINE, LONGEST_WORD } from './assembly/layout.ts';
import { type Confidences, cutsFrom, type Sampled } from './confidences.ts';

const TOO_LONG = say`It is too long for this stage, and is cut by the letters around each place.`;

const spelt = (word: string, cuts: readonly number[]): Phrase =>
  joined(
    morphsOf(word, cuts).map((morph) => [mention.letters(morph)]),
    ' + ',
  );

export function walkthroughParts(
  { sample }: Sampled,
  confidences: Confidences,
  percent: number,
): WalkthroughParts {
  const { crf, lexemes, labels, evidenceOf, ofWord } = confidences;
  function proposed(word: string): Phrase {
    const { estimates, firstLetter } = evidenceOf(word);
    const [coarse, fine] = [COARSE, FINE].map((level) =>
      spelt(
        word,
        placesIn(word).filter((at) => estimates[ESTIMATES * (firstLetter + at - 1) + level] >= 0.5),
      ),
    );
    return say`The first level proposes ${coarse}, and the last ${fine}.`;
  }
  function weighed(word: string): Phrase {
    return say`Taken by itself, it is most likely ${spelt(word, crf.likelyCuts(evidenceOf(word), 0.5))}.`;
  }
  function framed(word: string): Phrase {
    const { percents, frame } = ofWord(word);
    const [from, to] = frame;
    const inner = cutsFrom(percents.subarray(from, to - 1), percent);
    return say`Its lexeme’s stem is ${spelt(word.slice(from, to), inner)}.`;
  }
  return {
    learning: (word) => [
      {
        name: 'Proposing cuts',
        rule: 'Each word is explained by the stems and affixes of the other words. The stems are then taken as words, twice over, which shows their own parts.',
        corpus: `${plural(sample.length, 'word')} learnt from`,
        word: word.length > LONGEST_WORD ? TOO_LONG : proposed(word),
      },
      {
        name: 'Weighing analyses',
        rule: 'Every analysis of a word gets a probability, from the proposals and from how often each morph is a prefix, a stem or a suffix in this corpus.',
        corpus: `${plural(labels.size, 'word')} with an analysis of your own`,
        word: word.length > LONGEST_WORD ? TOO_LONG : weighed(word),
      },
      {
        name: 'Finding lexemes',
        rule: 'Each word takes the stem that most other words share, and stems that alternate are joined. A stem or an ending is then cut the same way in all its words.',
        corpus: plural(lexemes.length, 'lexeme'),
        word: framed(word),
      },
    ],
    cutting: `A word is cut wherever the confidence reaches ${percent / 100}.`,
    clustering: 'The words of one lexeme are a cluster.',
  };
}
