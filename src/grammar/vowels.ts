/** A vowel has at most this many vowels beside it, for each one that an average letter has. */
const FEWER = 0.8;
/** Of a letter's neighbours on both sides together. */
const BOUND = 0.42;
const RARE = 10;
/** Letters with a higher number than this are taken for consonants. */
const MOST_LETTERS = 400;
/** So many words are enough to tell. */
export const WORDS_FOR_VOWELS = 5000;

/** How often each pair of different letters stand side by side, as a symmetric square matrix. */
function neighbours(words: readonly (readonly number[])[]): Float64Array[] {
  const pairs = new Int32Array(MOST_LETTERS * MOST_LETTERS);
  let highest = 0;
  words.forEach((word) => {
    for (let at = 0; at < word.length; at++) {
      highest = Math.max(highest, word[at]);
      if (at > 0 && word[at - 1] !== word[at] && Math.max(word[at - 1], word[at]) < MOST_LETTERS)
        pairs[word[at - 1] * MOST_LETTERS + word[at]]++;
    }
  });
  const length = Math.min(MOST_LETTERS, highest + 1);
  return Array.from({ length }, (_, a) =>
    new Float64Array(length).map((_, b) => pairs[a * MOST_LETTERS + b] + pairs[b * MOST_LETTERS + a]),
  );
}

/**
 * Tells vowels from consonants in words whose letters are numbered from 0.
 * Sukhotin's algorithm gives a first guess. It takes some consonants that form clusters
 * for vowels, so each letter is then made a vowel if it has clearly fewer vowels beside it than letters do on average.
 */
export function findVowels(words: readonly (readonly number[])[]): Uint8Array {
  const beside = neighbours(words);
  const totals = beside.map((row) => row.reduce((sum, count) => sum + count, 0));
  const isVowel = new Uint8Array(beside.length);
  const leads = [...totals];
  for (;;) {
    const vowel = leads.indexOf(Math.max(...leads));
    if (!(leads[vowel] > 0)) break;
    isVowel[vowel] = 1;
    leads[vowel] = 0;
    beside[vowel].forEach((count, letter) => (leads[letter] -= 2 * count));
  }

  const all = totals.reduce((sum, count) => sum + count, 0);
  const onVowels = (counts: ArrayLike<number>) =>
    isVowel.reduce((sum, flag, letter) => sum + flag * counts[letter], 0);
  for (let round = 0; round < 3; round++) {
    beside.forEach((row, letter) => {
      isVowel[letter] = Number(onVowels(row) * all < FEWER * onVowels(totals) * totals[letter]);
    });
  }
  // A letter that nearly always has one and the same neighbour is half of a digraph, like c in ch.
  const isBound = (letter: number) => Math.max(...beside[letter]) > BOUND * totals[letter] + RARE;
  return isVowel.map((flag, letter) => (isBound(letter) ? 0 : flag));
}
