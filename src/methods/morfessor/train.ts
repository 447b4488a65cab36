import { packWords } from '../../corpus/packed-words.ts';
import { seededRandom, shuffle } from '../../support/random.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { Lexicon, newInstance } from './lexicon.ts';

/** Training stops when an epoch gains no more than this for each word token, in nats. */
const LEAST_GAIN = 0.005;
const HYPHEN = 0x2d;

export interface Epoch {
  /** In nats, as is `lexiconCost`. */
  corpusCost: number;
  lexiconCost: number;
  /** How many different morphs the lexicon holds. */
  morphs: number;
}

export interface Training {
  corpusWeight: number;
  seed: number;
  /** How many times a word counts. */
  weightOf(id: number): number;
}

/** Where the parts of a word start and end: hyphens always split. */
export function forEachPart(word: string, visit: (from: number, to: number) => void): void {
  for (let from = 0, to = 1; to <= word.length; to++) {
    if (to < word.length && word.charCodeAt(to) !== HYPHEN && word.charCodeAt(to - 1) !== HYPHEN) continue;
    visit(from, to);
    from = to;
  }
}

async function unsplitLexicon(words: readonly string[], { corpusWeight, weightOf }: Training, task: Task) {
  const wordTokens = words.reduce((sum, _, id) => sum + weightOf(id), 0);
  const instance = newInstance();
  instance.exports.start(instance.put(packWords(words).units), wordTokens, corpusWeight);
  const roots: number[] = [];
  let start = 0;
  await inBatches(task, 'Listing words', words.length, (from, to) => {
    for (let id = from; id < to; start += words[id++].length) {
      const weight = weightOf(id);
      forEachPart(words[id], (first, last) =>
        roots.push(instance.exports.addWord(start + first, last - first, weight)),
      );
    }
  });
  return { instance, wordTokens, roots: instance.put(Int32Array.from(roots)), count: roots.length };
}

/** Batch training by recursive splitting. The first of the `epochs` is the unsplit start. */
export async function train(
  words: readonly string[],
  training: Training,
  task: Task,
): Promise<{ lexicon: Lexicon; epochs: Epoch[] }> {
  const { instance, wordTokens, roots, count } = await unsplitLexicon(words, training, task);
  const model = instance.exports;
  const random = seededRandom(training.seed);
  const epochs: Epoch[] = [];
  for (let before = Infinity; ;) {
    const epoch = {
      corpusCost: model.corpusCost(),
      lexiconCost: model.lexiconCost(),
      morphs: model.morphTypes(),
    };
    const total = epoch.corpusCost + epoch.lexiconCost;
    epochs.push(epoch);
    if (epochs.length > 2 && before - total <= LEAST_GAIN * wordTokens)
      return { lexicon: new Lexicon(instance), epochs };
    before = total;
    shuffle(instance.view(Int32Array, roots, count), random);
    await inBatches(
      task,
      `Splitting words, epoch ${epochs.length}`,
      count,
      (from, to) => model.resplit(roots, from, to),
      32,
    );
  }
}
