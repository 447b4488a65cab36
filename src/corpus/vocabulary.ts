import { once, onceDone } from '../support/collections.ts';
import type { Task } from '../support/task.ts';
import { alphabetOf } from './alphabet.ts';
import type { Corpus } from './corpus.ts';
import { type SortedWords, sortWords } from './sorted-words.ts';

/** The end of the word at which affixes are sought. */
export type Direction = 'suffix' | 'prefix';

/**
 * All that a method may know of a corpus. Its strings are spellings: one UTF-16 unit a letter, and mirrored
 * for the prefix direction, so that every method is written for suffixes alone.
 */
export interface Vocabulary {
  readonly direction: Direction;
  /** Most frequent first. A word's id is its index, here and in the corpus. */
  readonly words: readonly string[];
  readonly counts: readonly number[];
  /** False when the counts only order the words. */
  readonly counted: boolean;
  readonly documents: readonly { name: string; words: readonly number[]; counts: readonly number[] }[];
  /** -1 for a string that is not a word. */
  idOf(spelling: string): number;
  has(spelling: string): boolean;
  sorted(task: Task): Promise<SortedWords>;
  /** From the user's text to a spelling. */
  spell(text: string): string;
  /** From a spelling, or a piece of one, to the user's text. */
  show(spelling: string): string;
  /** The same words read from the other end. */
  mirrored(): Vocabulary;
}

export function mirror(spelling: string): string {
  return spelling.split('').reverse().join('');
}

export function vocabularyOf(corpus: Corpus): Vocabulary {
  const alphabet = alphabetOf(corpus.words, corpus.orthography);
  const documents = corpus.documents.map(({ name, words, counts }) => ({ name, words, counts }));

  function facing(direction: Direction, words: readonly string[], mirrored: () => Vocabulary): Vocabulary {
    const turn = direction === 'prefix' ? mirror : (spelling: string) => spelling;
    const ids = once(() => {
      const map = new Map<string, number>();
      words.forEach((word, id) => map.set(word, id));
      return map;
    });
    // Many callers go through the words in order, and need no table.
    let last = -1;
    function idOf(spelling: string): number {
      if (last + 1 < words.length && words[last + 1] === spelling) return ++last;
      return (last = ids().get(spelling) ?? -1);
    }
    return {
      direction,
      words,
      counts: corpus.counts,
      counted: corpus.counted,
      documents,
      idOf,
      has: (spelling) => ids().has(spelling),
      sorted: onceDone((task: Task) => sortWords(words, task)),
      spell: (text) => turn(alphabet.spell(text)),
      show: (spelling) => alphabet.show(turn(spelling)),
      mirrored,
    };
  }

  const backward = once(() => facing('prefix', forward.words.map(mirror), () => forward));
  const forward: Vocabulary = facing('suffix', alphabet.spellings, backward);
  return forward;
}
