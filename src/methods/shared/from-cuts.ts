import { StringIds } from '../../corpus/string-ids.ts';
import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { append, onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Cuts, Model, Paradigm } from '../model.ts';
import { morphsOf } from './cuts.ts';

/** Where a word's stem starts and ends. */
export type StemRule = (word: string, cuts: Cuts) => [from: number, to: number];

export const firstMorph: StemRule = (word, cuts) => [0, cuts[0] ?? word.length];

/** Moon et al. 2009, §6.2. The earliest wins a tie. */
export const longestMorph: StemRule = (word, cuts) => {
  const lengths = morphsOf(word, cuts).map((morph) => morph.length);
  const longest = lengths.indexOf(Math.max(...lengths));
  return [cuts[longest - 1] ?? 0, cuts[longest] ?? word.length];
};

/** Word ids grouped by stem, in the order first met. `groups` runs parallel to `stems`. */
interface StemGroups {
  stems: readonly string[];
  groups: number[][];
}

export async function groupByStem(
  words: readonly string[],
  spanOf: (id: number) => readonly [from: number, to: number],
  task: Task,
): Promise<StemGroups> {
  const stems = new StringIds();
  const [stemOf, sizes] = [new Int32Array(words.length), new Int32Array(words.length)];
  const findStems = (from: number, to: number) => {
    for (let id = from; id < to; id++) {
      const span = spanOf(id);
      sizes[(stemOf[id] = stems.addPart(words[id], span[0], span[1]))]++;
    }
  };
  await inBatches(task, 'Grouping words by stem', words.length, findStems, 256);
  // Most groups are small, and a list that grows by `push` takes room for 17 items.
  const groups = stems.strings.map((_, stem) => new Array<number>(sizes[stem]));
  for (let id = words.length - 1; id >= 0; id--) groups[stemOf[id]][--sizes[stemOf[id]]] = id;
  return { stems: stems.strings, groups };
}

/** Stems grouped by the set of endings they take. One ending alone is no paradigm. */
async function paradigmsOf(words: readonly string[], { stems, groups }: StemGroups, task: Task) {
  const stemsByEndings = new Map<string, string[]>();
  for (let at = 0; at < stems.length; at++) {
    if (at % 256 === 0 && task.due()) await task.pause('Grouping stems', at / stems.length);
    const [stem, ids] = [stems[at], groups[at]];
    if (ids.length < 2) continue;
    const endings = ids.map((id) => words[id].slice(stem.length)).sort();
    append(stemsByEndings, endings.join('\n'), stem);
  }
  const worth = (paradigm: Paradigm) => (paradigm.stemCount - 1) * paradigm.affixes.length;
  return [...stemsByEndings]
    .map(([endings, stems]): Paradigm => {
      const affixes = endings.split('\n');
      return { affixes, stemCount: stems.length, stems: () => stems, covers: stems.length * affixes.length };
    })
    .sort((a, b) => worth(b) - worth(a) || b.covers - a.covers);
}

/** The rest of a model, for a method that finds cuts. A word's first analysis decides its stem. */
export function fromCuts(
  { words }: Vocabulary,
  { analyse, analyseAll }: Pick<Model, 'analyse'> & Partial<Pick<Model, 'analyseAll'>>,
  stemRule: StemRule = firstMorph,
): Pick<Model, 'analyse' | 'analyseAll' | 'paradigms' | 'dropped' | 'clusters'> {
  const all = analyseAll ?? (() => Promise.resolve((id: number) => analyse(words[id])));
  async function group(task: Task, rule: StemRule) {
    const analysesOf = await all(task);
    return groupByStem(words, (id) => rule(words[id], analysesOf(id)[0]), task);
  }
  return {
    analyse,
    analyseAll: all,
    // Whatever precedes the stem stays with it here, so that stem + ending is always a word.
    paradigms: onceDone(async (task: Task) =>
      paradigmsOf(words, await group(task, (word, cuts) => [0, stemRule(word, cuts)[1]]), task),
    ),
    dropped: () => [],
    clusters: onceDone(async (task: Task) => (await group(task, stemRule)).groups),
  };
}
