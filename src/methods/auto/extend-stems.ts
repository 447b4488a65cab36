import { append, zeros } from '../../support/collections.ts';
import { SUFFIX_START } from './assembly/layout.ts';
import type { Evidence } from './evidence.ts';
import type { Frames } from './frames.ts';
import { type Inferred, marginalAt } from './marginals.ts';
import { FEWEST_PAIRS } from './stem-changes.ts';
import { StemGroups } from './stem-groups.ts';
import { idAt } from './substrings.ts';

/** An ending must be so many times commoner without its first letters. */
const COMMONER = 3;
const FEWEST_WORDS = 4;

/**
 * Gives an alternating consonant back to the stem. bus is shared by more words than busc or busqu, but its endings
 * car and que are only the common ar and e, with c before some letters and qu before others. Changes `frames`.
 */
export function extendStems(
  { substrings, isVowel }: Evidence,
  inferred: (word: number) => Inferred,
  frames: Frames,
): void {
  const { words } = substrings;
  const endingFrom = (index: number, at: number) => idAt(substrings, index, at, words[index].length);
  // Item 0, for the endings that only one word has, is 1.
  const counts = zeros(substrings.count);
  words.forEach(({ length }, index) => {
    if (frames.to[index] < length) counts[endingFrom(index, frames.to[index])]++;
  });
  counts[0] = 1;
  /** The consonant, perhaps with one more letter, that leaves a far commoner ending. */
  function onsetOf(index: number): string | undefined {
    const word = words[index];
    const to = frames.to[index];
    for (let at = to + 1; at <= to + 2 && at < word.length && !isVowel[word.charCodeAt(to)]; at++) {
      const isCommoner = counts[endingFrom(index, at)] >= COMMONER * counts[endingFrom(index, to)];
      if (isCommoner && marginalAt(inferred(index), at, SUFFIX_START) > 0) return word.slice(to, at);
    }
    return undefined;
  }

  const byPair = new Map<string, { index: number; onset: string }[][]>();
  const groups = new StemGroups(substrings, frames);
  for (let group = 0; group < groups.count; group++) {
    if (groups.sizeOf(group) < FEWEST_WORDS || !groups.wordsOf(group).every(onsetOf)) continue;
    const forms = groups.wordsOf(group).map((index) => ({ index, onset: onsetOf(index) ?? '' }));
    const onsets = [...new Set(forms.map(({ onset }) => onset))].sort();
    const nextLetters = onsets.flatMap((onset) => [
      ...new Set(
        forms
          .filter((form) => form.onset === onset)
          .map(({ index }) => words[index][frames.to[index] + onset.length]),
      ),
    ]);
    if (onsets.length <= 2 && new Set(nextLetters).size === nextLetters.length)
      append(byPair, onsets.join('\n'), forms);
  }
  // A stem that is seen with only one of the two consonants has it too.
  const recurring = [...byPair].flatMap(([pair, stems]) =>
    pair.includes('\n') && stems.length >= FEWEST_PAIRS ? [pair, ...pair.split('\n')] : [],
  );
  for (const key of new Set(recurring))
    for (const { index, onset } of byPair.get(key)?.flat() ?? []) frames.to[index] += onset.length;
}
