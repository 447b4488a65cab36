import type { WordDetail } from '../../../corpus/decisions.ts';
import { change, put } from './change.ts';

/** Without `morphs`, the word goes back to the method. */
export const correctWord = (
  word: string,
  morphs?: string[],
  { roles, confirmed }: Omit<WordDetail, 'word'> = {},
): void =>
  change(
    confirmed ? 'the confirmation of a word' : 'the change of a word’s cuts',
    ({ words, wordDetails }) => ({
      words: put(
        words,
        (each) => each.join('') === word,
        () => morphs,
      ),
      wordDetails: put(
        wordDetails,
        (each) => each.word === word,
        () => (morphs && (roles || confirmed) ? { word, roles, ...(confirmed && { confirmed }) } : undefined),
      ),
    }),
  );
