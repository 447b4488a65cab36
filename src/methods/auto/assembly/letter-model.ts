import { atLeastZero, Doubles, doubles, Floats, floats, Ints, ints } from '../../../support/assembly/arrays';
import { spanOffset, Words } from './words';

/** How many letters' worth of weight the shorter context gets. */
const BACK_OFF = 20.0;

/** The items of a letter in `weights` and `chances`: as a stem's first letter, second, a later one, and its last. */
export const FIRST = 0;
export const SECOND = 1;
export const LATER = 2;
export const LAST = 3;
export const POSITIONS = 4;

/**
 * The probability of a new stem by its letters alone: what an analysis into known morphs has to beat. It is an
 * n-gram model of the distinct stems found so far, in which each letter is left out of its own estimate.
 */
export class LetterModel {
  /** By letter of each word. How far the letter stands in a distinct stem; the word model fills this in. */
  readonly weights: Floats;
  /** By letter of each word. For `LAST`, how much likelier than chance it is that a stem ends here. */
  readonly chances: Floats;
  /** By letter of each word: its share of all letters. */
  readonly shares: Floats;
  /** By letter of each word, the substring ids of the one, two and three letters that end with it. */
  private readonly grams: Ints;
  private readonly gramCount: i32;
  private readonly alphabet: i32;

  constructor(
    words: Words,
    private readonly order: i32,
  ) {
    const total = words.letters;
    const weights = floats(POSITIONS * total);
    const grams = ints(3 * total);
    const shares = floats(total);
    const seen = ints(words.alphabet);
    let highest = 0;
    for (let word = 0, letter = 0; word < words.count; word++) {
      const length = words.lengthOf(word);
      for (let to = 1; to <= length; to++, letter++) {
        for (let size = 1; size <= min(3, to); size++) {
          const id = words.ids[words.firstSpans[word] + spanOffset(length, to - size) + to];
          grams[3 * letter + size - 1] = id;
          highest = max(highest, id);
        }
        seen[grams[3 * letter]]++;
        weights[POSITIONS * letter + min(to - 1, LATER)] = 0.5;
      }
    }
    seen[0] = 1;
    for (let at = 0; at < total; at++) shares[at] = f32(f64(seen[grams[3 * at]]) / total);
    this.weights = weights;
    this.grams = grams;
    this.shares = shares;
    this.chances = floats(POSITIONS * total);
    this.gramCount = highest + 1;
    this.alphabet = words.alphabet;
  }

  estimate(): void {
    const weights = this.weights;
    const chances = this.chances;
    const grams = this.grams;
    const total = this.shares.length;
    // By n-gram: its count, its count as a context, as a stem's end, as its start, and as the context of a start.
    const seen = doubles(this.gramCount);
    const followed = doubles(this.gramCount);
    const ending = doubles(this.gramCount);
    const starting = doubles(this.gramCount);
    const started = doubles(this.gramCount);
    let letters = 0.0;
    let stems = 0.0;
    let ends = 0.0;
    for (let at = 0; at < total; at++) {
      const first: f64 = weights[POSITIONS * at + FIRST];
      const second: f64 = weights[POSITIONS * at + SECOND];
      const later: f64 = weights[POSITIONS * at + LATER];
      const last: f64 = weights[POSITIONS * at + LAST];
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
    seen[0] = followed[0] = ending[0] = starting[0] = started[0] = 0;

    const alphabet = f64(this.alphabet);
    const endRate = ends / letters;
    const isTrigram = this.order === 3;
    // Division is slow, so it is done for each context and not for each letter.
    const perLetter = 1 / (letters + alphabet);
    const perStem = 1 / (stems + BACK_OFF);
    const perEndRate = 1 / endRate;
    const perSeen = reciprocals(seen);
    const perFollowed = reciprocals(followed);
    const perStarted = reciprocals(started);
    for (let at = 0; at < total; at++) {
      const here = POSITIONS * at;
      const second: f64 = weights[here + SECOND];
      const later: f64 = weights[here + LATER];
      const last: f64 = weights[here + LAST];
      const one = grams[3 * at];
      const two = grams[3 * at + 1];
      const before = at > 0 ? grams[3 * at - 3] : 0;
      const unigram = (seen[one] + alphabet * this.shares[at]) * perLetter;
      const bigram = smoothed(seen[two] - second - later, perFollowed[before], unigram);
      const end = smoothed(ending[one] - last, perSeen[one], endRate);
      chances[here + FIRST] = f32(smoothed(starting[one] - weights[here + FIRST], perStem, unigram));
      chances[here + SECOND] = f32(
        isTrigram ? smoothed(starting[two] - second, perStarted[before], bigram) : bigram,
      );
      chances[here + LATER] = f32(
        isTrigram && at > 0
          ? smoothed(seen[grams[3 * at + 2]] - later, perFollowed[grams[3 * at - 2]], bigram)
          : bigram,
      );
      chances[here + LAST] = f32(
        ends === 0 ? 1 : (isTrigram ? smoothed(ending[two] - last, perSeen[two], end) : end) * perEndRate,
      );
    }
  }
}

function reciprocals(totals: Doubles): Doubles {
  const result = doubles(totals.length);
  for (let at = 0; at < totals.length; at++) result[at] = 1 / (totals[at] + BACK_OFF);
  return result;
}

function smoothed(count: f64, perTotal: f64, prior: f64): f64 {
  return (atLeastZero(count) + BACK_OFF * prior) * perTotal;
}
