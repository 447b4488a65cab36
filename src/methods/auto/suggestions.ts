import { StringIds } from '../../corpus/string-ids.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { chooseCovering, CHOOSING_WORDS } from '../shared/choose-covering.ts';
import type { Confidences } from './confidences.ts';

/** Contexts are counted in so many of the commonest words. */
const WORDS_COUNTED = 20_000;
/** What a context is still worth once a labelled word has it. */
const DISCOUNT = 0.2;
const LEAST_DOUBT = 0.1;

/**
 * The words most worth labelling: those with doubtful places whose letters many other doubtful places share, and
 * no word that is labelled or already chosen. This is uncertainty sampling, weighted by density.
 */
export async function suggest(
  words: readonly string[],
  confidences: Confidences,
  count: number,
  among: (id: number) => boolean,
  task: Task,
): Promise<number[]> {
  const ids = new StringIds();
  function placesOf(word: string, percents: Uint8Array, least: number) {
    return [...percents].flatMap((percent, index) => {
      const [at, doubt] = [index + 1, (percent * (100 - percent)) / 2500];
      if (doubt < least) return [];
      const contexts = [
        `<${`  ${word}`.slice(at - 1, at + 2)}`,
        `>${word.slice(at, at + 3)}`,
        word.slice(at - 1, at + 1) + '\n',
      ];
      return contexts.map((context) => ({ id: ids.add(context), weight: doubt }));
    });
  }
  const doubtful = (id: number) => placesOf(words[id], confidences.ofId(id).percents, LEAST_DOUBT);
  const mass: number[] = [];
  await inBatches(task, CHOOSING_WORDS, Math.min(WORDS_COUNTED, words.length), (from, to) => {
    for (let id = from; id < to; id++)
      for (const { id: context, weight } of doubtful(id)) mass[context] = (mass[context] ?? 0) + weight;
  });
  const covered = [...confidences.labels.keys()].flatMap((word) =>
    placesOf(word, confidences.ofWord(word).percents, 0),
  );
  return chooseCovering(
    {
      ...{ wordCount: words.length, among, covered, featuresOf: doubtful },
      ...{ worth: mass.map(Math.sqrt), discount: DISCOUNT },
      // A long word has more to teach, but is also less like the others.
      costOf: (id) => Math.sqrt(words[id].length),
    },
    count,
    task,
  );
}
