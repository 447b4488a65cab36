import { type WordAnswer, withAllTrained, withWord } from '../../../corpus/checked-words.ts';
import { change } from './change.ts';

/** Without `morphs`, the word goes back to the method. */
export const correctWord = (word: string, morphs?: string[], answer: WordAnswer = {}): void =>
  change(answer.confirmed ? 'the confirmation of a word' : 'the change of a word’s cuts', (decisions) =>
    withWord(decisions, word, morphs, answer),
  );

export const learnFromAll = (): void => change('learning from all corrections', withAllTrained);
