import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { LONGEST_WORD } from './assembly/layout.ts';

const SAMPLE_SIZE = 75_000;
const RUN = 64;

/**
 * The ids of the words to learn from, ascending: the most frequent. Words as rare as the last one taken are in
 * alphabetical order (all of them, in a list without counts), so runs of neighbours are taken from them at even
 * steps. That covers the alphabet, and keeps most forms of a word together.
 */
export function learningSample(
  { words, counts }: Pick<Vocabulary, 'words' | 'counts'>,
  size = SAMPLE_SIZE,
): number[] {
  const usable: number[] = [];
  for (let id = 0; id < words.length; id++) if (words[id].length <= LONGEST_WORD) usable.push(id);
  if (usable.length <= size) return usable;
  const least = counts[usable[size - 1]];
  const sample = usable.filter((id) => counts[id] > least);
  const tied = usable.filter((id) => counts[id] === least);
  const share = (size - sample.length) / tied.length;
  for (let from = 0, taken = 0; from < tied.length; from += RUN) {
    if (taken > share * from) continue;
    sample.push(...tied.slice(from, from + RUN));
    taken += RUN;
  }
  return sample.slice(0, size);
}
