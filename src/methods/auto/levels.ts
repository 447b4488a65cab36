import { StringIds } from '../../corpus/string-ids.ts';
import { tallyOf } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { letterStarts, type Substrings, substringsOf } from './substrings.ts';
import { BETWEEN_STEMS, fitWordModel, KINDS, type Level, STEM_END, STEM_START } from './word-model.ts';

/**
 * The word model is fitted to the words, then to their distinct stems, then to the stems of those. A derived
 * stem with many forms then counts once, and its parts show. A letter model of lower order leaves more to be
 * explained by morphs, so it cuts more finely.
 */
const LEVELS: readonly Level[] = [
  { order: 3, passesIfMany: 4 },
  { order: 3, passesIfMany: 4 },
  { order: 2, passesIfMany: 3 },
];

/** If the mean stem has more words than this, the prefixes have probably been taken for stems. */
const WORDS_OF_A_PREFIX = 20;

/**
 * Stems that are built of morphs vary in length. Where most have one length they are roots of a fixed shape, and
 * a further level, which expects all lengths, would cut them into syllables or letters.
 */
function haveOneLength(stems: readonly string[]): boolean {
  return Math.max(...tallyOf(stems.map(({ length }) => length)).values()) > (2 * stems.length) / 3;
}

/** The distinct likeliest stems, and for each occurrence its first letter among the words' and its id. */
async function stemsIn(words: readonly string[], cuts: Float32Array, task: Task) {
  const stems = new StringIds();
  const occurrences: number[] = [];
  let start = 0;
  /** The likeliest place after `from` for a cut of this kind, unless no such cut is likelier. */
  function likeliest(kind: number, from: number, length: number, none: number): number {
    let [best, highest] = [none, 1];
    for (let place = 1; place < length; place++) highest -= cuts[KINDS * (start + place - 1) + kind];
    for (let place = from + 1; place < length; place++) {
      const chance = cuts[KINDS * (start + place - 1) + kind];
      if (chance > highest) [best, highest] = [place, chance];
    }
    return best;
  }
  await inBatches(task, 'Listing stems', words.length, (first, last) => {
    for (const word of words.slice(first, last)) {
      let from = likeliest(STEM_START, 0, word.length, 0);
      const end = likeliest(STEM_END, from, word.length, word.length);
      for (let to = from + 1; to <= end; to++) {
        if (to < end && cuts[KINDS * (start + to - 1) + BETWEEN_STEMS] <= 0.5) continue;
        occurrences.push(start + from, stems.add(word.slice(from, to)));
        from = to;
      }
      start += word.length;
    }
  });
  return { stems: stems.strings, occurrences };
}

/** For each level, its cuts as `fitWordModel` gives them, laid over the letters of the words. */
export async function fitLevels(
  substrings: Substrings,
  task: Task,
  levels = LEVELS,
): Promise<Float32Array[]> {
  const stage = levels.length === LEVELS.length ? 'Finding stems and affixes' : 'Looking inside the stems';
  let cuts = await fitWordModel(substrings, levels[0], stage, task);
  if (levels.length === 1) return [cuts];
  let found = await stemsIn(substrings.words, cuts, task);
  if (levels === LEVELS && found.stems.length * WORDS_OF_A_PREFIX < substrings.words.length) {
    const again = await fitWordModel(substrings, { ...levels[0], withSuffixes: false }, stage, task);
    const other = await stemsIn(substrings.words, again, task);
    if (other.stems.length > found.stems.length) [cuts, found] = [again, other];
  }
  const { stems, occurrences } = found;
  if (haveOneLength(stems)) return [cuts, ...levels.slice(1).map(() => new Float32Array(cuts.length))];
  const starts = letterStarts(stems);
  const deeper = await fitLevels(await substringsOf(stems, task), task, levels.slice(1));
  const lift = (ofStems: Float32Array) => {
    const lifted = new Float32Array(cuts.length);
    for (let item = 0; item < occurrences.length; item += 2) {
      const stem = occurrences[item + 1];
      const shift = KINDS * (occurrences[item] - starts[stem]);
      for (let at = KINDS * starts[stem]; at < KINDS * starts[stem + 1]; at++)
        lifted[at + shift] = ofStems[at];
    }
    return lifted;
  };
  return [cuts, ...deeper.map(lift)];
}
