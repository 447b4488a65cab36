import { StringIds } from '../../corpus/string-ids.ts';
import { tallyOf } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { ENDS_STEM, STARTS_STEM } from './assembly/layout.ts';
import { withSpareInstance } from './assembly-exports.ts';
import { type Substrings, substringsOf } from './substrings.ts';
import { type Fit, fitWordModel, type Level } from './word-model.ts';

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

export interface FittedLevel extends Fit {
  /** By letter of each word, the same letter among the next level's words, or -1 if it is in no stem or ends one. */
  inner: Int32Array;
}

/** Fits one level, and lists its distinct likeliest stems. */
async function fitLevel(substrings: Substrings, level: Level, stage: string, task: Task) {
  if (task.due()) await task.pause(stage, 0);
  const fit = await withSpareInstance((instance) => fitWordModel(instance, substrings, level, stage, task));
  const { words, firstLetters } = substrings;
  const { edges } = fit;
  const stems = new StringIds();
  const stemStarts = [0];
  const inner = new Int32Array(edges.length).fill(-1);
  await inBatches(task, 'Listing stems', words.length, (from, to) => {
    for (let word = from; word < to; word++) {
      const first = firstLetters[word];
      for (let letter = first, start = first; letter < firstLetters[word + 1]; letter++) {
        if (edges[letter] & STARTS_STEM) start = letter;
        if (!(edges[letter] & ENDS_STEM)) continue;
        const stem = stems.addPart(words[word], start - first, letter + 1 - first);
        if (stem + 1 === stemStarts.length) stemStarts.push(stemStarts[stem] + letter + 1 - start);
        for (let at = start; at < letter; at++) inner[at] = stemStarts[stem] + at - start;
      }
    }
  });
  return { ...fit, inner, stems: stems.strings };
}

/** The first level is of the words. There may be fewer than three. */
export async function fitLevels(substrings: Substrings, task: Task, levels = LEVELS): Promise<FittedLevel[]> {
  const stage = levels === LEVELS ? 'Finding stems and affixes' : 'Looking inside the stems';
  let found = await fitLevel(substrings, levels[0], stage, task);
  if (levels === LEVELS && found.stems.length * WORDS_OF_A_PREFIX < substrings.words.length) {
    const other = await fitLevel(substrings, { ...levels[0], withSuffixes: false }, stage, task);
    if (other.stems.length > found.stems.length) found = other;
  }
  if (levels.length === 1 || haveOneLength(found.stems)) return [found];
  return [found, ...(await fitLevels(await substringsOf(found.stems, task), task, levels.slice(1)))];
}
