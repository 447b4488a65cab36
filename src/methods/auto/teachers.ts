import { corpusOf } from '../../corpus/corpus.ts';
import { vocabularyOf } from '../../corpus/vocabulary.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { createContext } from '../context.ts';
import { completeSettings } from '../parameters.ts';
import { learn as learnParamor } from '../paramor/learn.ts';
import { paramor } from '../paramor/method.ts';
import { type ParamorSettings, scaledToCorpus } from '../paramor/parameters.ts';
import { type LetterModel, letterModelOf } from './letter-model.ts';
import { type Role, ROLES } from './morph-counts.ts';
import { type Material, read, type Reading, type Temperament } from './sequence-model.ts';
import { letterStarts, substringsOf } from './substrings.ts';

const PLAIN: Temperament = { longestAffix: 6, shortestStem: 2, affixDoubt: 0.5, affixBonus: 1 };
const CAUTIOUS: Temperament = { longestAffix: 3, shortestStem: 3, affixDoubt: 10, affixBonus: 1 };
const EAGER: Temperament = { longestAffix: 5, shortestStem: 2, affixDoubt: 10, affixBonus: 3 };
const RECUTS = 2;

/** Each teacher's probability of a cut after each letter of each word. They err in different ways. */
export type Votes = Record<'plain' | 'cautious' | 'eager' | 'recursive' | 'lattice', Float32Array>;

async function materialOf(
  words: readonly string[],
  letters: LetterModel,
  task: Task,
  kinds?: Role[],
): Promise<Material> {
  return {
    substrings: await substringsOf(words, task),
    letters,
    sequels: await letters.sequels(words, task),
    kinds,
  };
}

/**
 * Reads the list of morphs as if it were a list of words. A run of suffixes that is common enough to pass for one,
 * or a derived stem with many forms, then counts once, and its parts show.
 */
async function recut(
  words: readonly string[],
  { cuts, roles }: Reading,
  letters: LetterModel,
  times: number,
  task: Task,
) {
  if (times === 0) return cuts;
  const stage = 'Cutting morphs again';
  const known = Array.from({ length: ROLES }, () => new Map<string, number>());
  const morphs: string[] = [];
  const kinds: Role[] = [];
  const sequence: number[] = [];
  let letter = 0;
  await inBatches(task, stage, words.length, (from, to) => {
    for (const word of words.slice(from, to)) {
      for (let start = 0, end = 1; end <= word.length; end++, letter++) {
        if (end < word.length && cuts[letter] <= 0.5) continue;
        const morph = word.slice(start, end);
        const role = roles[letter] as Role;
        const id = known[role].get(morph) ?? morphs.length;
        if (id === morphs.length) {
          known[role].set(morph, id);
          morphs.push(morph);
          kinds.push(role);
        }
        sequence.push(id);
        start = end;
      }
    }
  });
  const reading = await read(await materialOf(morphs, letters, task, kinds), PLAIN, stage, task);
  const inner = await recut(morphs, reading, letters, times - 1, task);
  const starts = letterStarts(morphs);
  const joined = cuts.slice();
  letter = 0;
  for (const morph of sequence) {
    for (let at = starts[morph]; at < starts[morph + 1] - 1; at++, letter++)
      joined[letter] += (1 - joined[letter]) * inner[at];
    letter++;
  }
  return joined;
}

/** ParaMor on the mirrored lattice cuts where several beginnings alternate before the same rest of the word. */
async function latticeCuts(words: readonly string[], task: Task): Promise<Float32Array> {
  const vocabulary = vocabularyOf({
    ...corpusOf([]),
    words: [...words],
    counts: words.map(() => 1),
  }).mirrored();
  const settings = completeSettings(paramor, { ...scaledToCorpus(words.length), 'vocabulary-size': 500_000 });
  const model = await learnParamor(createContext(vocabulary, task), settings as ParamorSettings);
  const analysesOf = await model.analyseAll(task);
  const starts = letterStarts(words);
  const cuts = new Float32Array(starts[words.length]);
  await inBatches(task, 'Segmenting', words.length, (from, to) => {
    for (let word = from; word < to; word++)
      for (const cut of analysesOf(word)[0]) cuts[starts[word + 1] - cut - 1] = 1;
  });
  return cuts;
}

export async function consultTeachers(
  words: readonly string[],
  task: Task,
): Promise<{ votes: Votes; reading: Reading }> {
  const letters = await letterModelOf(words, task);
  const material = await materialOf(words, letters, task);
  const reading = await read(material, PLAIN, 'Finding stems and affixes', task);
  const votes = {
    plain: reading.cuts,
    cautious: (await read(material, CAUTIOUS, 'Finding the surest affixes', task)).cuts,
    eager: (await read(material, EAGER, 'Finding runs of affixes', task)).cuts,
    recursive: await recut(words, reading, letters, RECUTS, task),
    lattice: await latticeCuts(words, task),
  };
  return { votes, reading };
}
