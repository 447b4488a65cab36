import { seededRandom, shuffle } from '../../support/random.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { Lexicon } from './lexicon.ts';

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
  const text = new Uint16Array(words.reduce((sum, word) => sum + word.length, 0));
  let end = 0;
  await inBatches(task, 'Listing words', words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      for (let at = 0; at < words[id].length; at++) text[end++] = words[id].charCodeAt(at);
    }
  });
  const lexicon = new Lexicon(
    text,
    words.reduce((sum, _, id) => sum + weightOf(id), 0),
    corpusWeight,
  );
  const roots: number[] = [];
  let start = 0;
  await inBatches(task, 'Listing words', words.length, (from, to) => {
    for (let id = from; id < to; start += words[id++].length) {
      const weight = weightOf(id);
      forEachPart(words[id], (first, last) => {
        const piece = lexicon.pieces.claim(start + first, last - first);
        roots.push(piece);
        lexicon.add(piece, weight);
      });
    }
  });
  return { lexicon, roots: Int32Array.from(roots) };
}

/** Batch training by recursive splitting. The first of the `epochs` is the unsplit start. */
export async function train(
  words: readonly string[],
  training: Training,
  task: Task,
): Promise<{ lexicon: Lexicon; epochs: Epoch[] }> {
  const { lexicon, roots } = await unsplitLexicon(words, training, task);
  const random = seededRandom(training.seed);
  const epochs: Epoch[] = [];
  const resplitSome = (from: number, to: number) => {
    lexicon.parts.prefetch(roots, from, to);
    for (let at = from; at < to; at++) lexicon.resplit(roots[at]);
  };
  for (let before = Infinity; ;) {
    const cost = lexicon.cost();
    const total = cost.corpus + cost.lexicon;
    epochs.push({ corpusCost: cost.corpus, lexiconCost: cost.lexicon, morphs: lexicon.morphTypes });
    if (epochs.length > 2 && before - total <= LEAST_GAIN * lexicon.wordTokens) return { lexicon, epochs };
    before = total;
    shuffle(roots, random);
    await inBatches(task, `Splitting words, epoch ${epochs.length}`, roots.length, resplitSome, 32);
  }
}
