import { letterStarts, spanOffset, type Substrings } from './substrings.ts';

/** How many letters' worth of weight the shorter context gets. */
const BACK_OFF = 20;

/** The items of a letter in `weights` and `chances`: as a stem's first letter, second, a later one, and its last. */
export const [FIRST, SECOND, LATER, LAST] = [0, 1, 2, 3];
export const POSITIONS = 4;

/**
 * The probability of a new stem by its letters alone: what an analysis into known morphs has to beat. It is an
 * n-gram model of the distinct stems found so far, in which each letter is left out of its own estimate.
 */
export class LetterModel {
  /** By letter of each word. How far the letter stands in a distinct stem; the word model fills this in. */
  readonly weights: Float32Array;
  /** By letter of each word. For `LAST`, how much likelier than chance it is that a stem ends here. */
  readonly chances: Float32Array;
  /** By letter of each word: its share of all letters. */
  readonly shares: Float32Array;
  /** By letter of each word, the substring ids of the one, two and three letters that end with it. */
  private readonly grams: Int32Array;
  private readonly gramCount: number;

  constructor(
    private readonly substrings: Substrings,
    private readonly order: 2 | 3,
  ) {
    const { words, ids, starts } = substrings;
    const total = letterStarts(words)[words.length];
    const weights = (this.weights = new Float32Array(POSITIONS * total));
    const grams = (this.grams = new Int32Array(3 * total));
    const seen = new Int32Array(substrings.letters);
    let letter = 0;
    let highest = 0;
    words.forEach(({ length }, word) => {
      for (let to = 1; to <= length; to++, letter++) {
        for (let size = 1; size <= Math.min(3, to); size++) {
          const id = (grams[3 * letter + size - 1] = ids[starts[word] + spanOffset(length, to - size) + to]);
          if (id > highest) highest = id;
        }
        seen[grams[3 * letter]]++;
        weights[POSITIONS * letter + Math.min(to - 1, LATER)] = 0.5;
      }
    });
    this.gramCount = highest + 1;
    this.shares = new Float32Array(total);
    for (let at = 0; at < total; at++) this.shares[at] = (grams[3 * at] ? seen[grams[3 * at]] : 1) / total;
    this.chances = new Float32Array(POSITIONS * total);
    this.estimate();
  }

  estimate(): void {
    const { weights, chances, grams, shares } = this;
    // By n-gram: its count, its count as a context, as a stem's end, as its start, and as the context of a start.
    const [seen, followed, ending, starting, started] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(this.gramCount),
    );
    let letters = 0;
    let stems = 0;
    let ends = 0;
    for (let at = 0; at < shares.length; at++) {
      const first = weights[POSITIONS * at + FIRST];
      const second = weights[POSITIONS * at + SECOND];
      const later = weights[POSITIONS * at + LATER];
      const last = weights[POSITIONS * at + LAST];
      if (first + second + later === 0) continue;
      const one = grams[3 * at];
      const two = grams[3 * at + 1];
      letters += first + second + later;
      stems += first;
      ends += last;
      seen[one] += first + second + later;
      starting[one] += first;
      ending[one] += last;
      if (second + later === 0) continue;
      seen[two] += second + later;
      starting[two] += second;
      ending[two] += last;
      followed[grams[3 * at - 3]] += second + later;
      started[grams[3 * at - 3]] += second;
      seen[grams[3 * at + 2]] += later;
      followed[grams[3 * at - 2]] += later;
    }
    for (const counts of [seen, followed, ending, starting, started]) counts[0] = 0;

    const alphabet = this.substrings.letters;
    const endRate = ends / letters;
    const isTrigram = this.order === 3;
    for (let at = 0; at < shares.length; at++) {
      const here = POSITIONS * at;
      const second = weights[here + SECOND];
      const later = weights[here + LATER];
      const last = weights[here + LAST];
      const one = grams[3 * at];
      const two = grams[3 * at + 1];
      const before = at > 0 ? grams[3 * at - 3] : 0;
      const unigram = (seen[one] + alphabet * shares[at]) / (letters + alphabet);
      const bigram = smoothed(seen[two] - second - later, followed[before], unigram);
      const end = smoothed(ending[one] - last, seen[one], endRate);
      chances[here + FIRST] = smoothed(starting[one] - weights[here + FIRST], stems, unigram);
      chances[here + SECOND] = isTrigram ? smoothed(starting[two] - second, started[before], bigram) : bigram;
      chances[here + LATER] =
        isTrigram && at > 0
          ? smoothed(seen[grams[3 * at + 2]] - later, followed[grams[3 * at - 2]], bigram)
          : bigram;
      chances[here + LAST] =
        ends === 0 ? 1 : (isTrigram ? smoothed(ending[two] - last, seen[two], end) : end) / endRate;
    }
  }
}

const smoothed = (count: number, total: number, prior: number) =>
  ((count > 0 ? count : 0) + BACK_OFF * prior) / (total + BACK_OFF);
