import { firstCounts } from '../../src/methods/auto/count-morphs.ts';
import { studied } from '../../src/methods/auto/learn.ts';
import { createContext } from '../../src/methods/context.ts';
import { uninterrupted } from '../../src/support/task.ts';
import { type Benchmark, evenly } from './benchmarks.ts';
import type { Training } from './fit.ts';

const WORDS_OF_EACH = 1000;

/** An even spread of a key's words, with their roles where it has them. */
export async function trainingOf({ vocabulary, gold, roles }: Benchmark): Promise<Training> {
  const { corpus, evidence } = await studied(createContext(vocabulary, uninterrupted));
  const indexOf = new Map(corpus.sample.map((id, index) => [vocabulary.words[id], index]));
  const withRoles = new Map(roles.map(({ word, analyses }) => [word, analyses]));
  const examples = evenly(
    gold.filter(({ word }) => word.length > 1 && indexOf.has(word)),
    WORDS_OF_EACH,
  ).map(({ word, analyses }) => ({
    word: evidence.ofSample(indexOf.get(word) ?? 0),
    analyses: withRoles.get(word) ?? analyses,
  }));
  return { evidence, counts: await firstCounts(evidence, uninterrupted), examples };
}
