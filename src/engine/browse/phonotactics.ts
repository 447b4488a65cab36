import type { Vocabulary } from '../../corpus/vocabulary.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import { findVowels } from '../../grammar/vowels.ts';
import { recentAnswers, tallyOf } from '../../support/collections.ts';

const WORDS_READ = 10_000;
const MOST_LETTERS = 100;
/** A pair is ill-formed if the corpus has it less than this share as often as chance would give. */
const LEAST_SHARE = 0.12;

/** Tells whether a pair of letters is one that the sequences avoid. `size` letters are numbered from 0. */
function avoidedPairs(sequences: readonly number[][], size: number) {
  const pairs = Array.from({ length: size }, () => new Float64Array(size));
  const [firsts, seconds] = [new Float64Array(size), new Float64Array(size)];
  let total = 0;
  for (const letters of sequences) {
    for (let at = 1; at < letters.length; at++) {
      pairs[letters[at - 1]][letters[at]]++;
      firsts[letters[at - 1]]++;
      seconds[letters[at]]++;
      total++;
    }
  }
  const isAvoided = (first?: number, second?: number) =>
    first !== undefined &&
    second !== undefined &&
    pairs[first][second] + 1 < (LEAST_SHARE * firsts[first] * seconds[second]) / total;
  return { isAvoided };
}

function learn({ words, spell }: Vocabulary) {
  const sample = words.slice(0, WORDS_READ);
  const commonest = [...tallyOf(sample.join('').split(''))]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_LETTERS);
  const ids = new Map(commonest.map(([letter], id) => [letter, id]));
  const lettersOf = (spelling: string) => spelling.split('').flatMap((letter) => ids.get(letter) ?? []);
  const sequences = sample.map(lettersOf);
  const adjacent = avoidedPairs(sequences, ids.size);
  const isVowel = findVowels(sequences);
  const vowelsOf = (letters: number[]) => letters.filter((letter) => isVowel[letter]);
  const harmony = avoidedPairs(sequences.map(vowelsOf), ids.size);

  return (morphs: readonly RoledMorph[]): boolean =>
    morphs.slice(1).every((_, at) => {
      const [before, after] = [morphs.slice(0, at + 1), morphs.slice(at + 1)].map((side) =>
        lettersOf(spell(side.map(({ form }) => form).join(''))),
      );
      return (
        !adjacent.isAvoided(before.at(-1), after.at(0)) &&
        !harmony.isAvoided(vowelsOf(before).at(-1), vowelsOf(after).at(0))
      );
    });
}

const learnt = recentAnswers<ReturnType<typeof learn>>(1);

/**
 * Tests a predicted word: at no cut may it join two letters, or two vowels across consonants, that the corpus avoids.
 * That catches a variant that breaks vowel harmony or leaves out a glide, where the grammar has missed the condition.
 */
export const wellFormedness = (vocabulary: Vocabulary) => learnt(vocabulary, '', () => learn(vocabulary));
