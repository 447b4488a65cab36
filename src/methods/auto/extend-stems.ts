import { append, tallyOf } from '../../support/collections.ts';
import type { Evidence } from './evidence.ts';
import type { Frames } from './frames.ts';
import { type Inferred, marginalAt, SUFFIX_START } from './marginals.ts';
import { FEWEST_PAIRS } from './stem-changes.ts';
import { groupsOf } from './stem-groups.ts';

/** An ending must be so many times commoner without its first letters. */
const COMMONER = 3;
const FEWEST_WORDS = 4;

/**
 * Gives an alternating consonant back to the stem. bus is shared by more words than busc or busqu, but its endings
 * car and que are only the common ar and e, with c before some letters and qu before others. Changes `frames`.
 */
export function extendStems(
  { substrings: { words }, isVowel }: Evidence,
  inferred: (word: number) => Inferred,
  frames: Frames,
): void {
  const counts = tallyOf(words.map((word, index) => word.slice(frames.to[index])));
  /** The consonant, perhaps with one more letter, that leaves a far commoner ending. */
  function onsetOf(index: number): string | undefined {
    const to = frames.to[index];
    const ending = words[index].slice(to);
    if (isVowel[ending.charCodeAt(0)]) return undefined;
    const letters = [1, 2].find(
      (size) =>
        size < ending.length &&
        (counts.get(ending.slice(size)) ?? 0) >= COMMONER * (counts.get(ending) ?? 0) &&
        marginalAt(inferred(index), to + size, SUFFIX_START) > 0,
    );
    return letters === undefined ? undefined : ending.slice(0, letters);
  }

  const byPair = new Map<string, { index: number; onset: string }[][]>();
  for (const group of groupsOf(words, frames).groups) {
    if (group.words.length < FEWEST_WORDS || !group.words.every(onsetOf)) continue;
    const forms = group.words.map((index) => ({ index, onset: onsetOf(index) ?? '' }));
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
