import { StringIds } from '../../corpus/string-ids.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Confidences } from './confidences.ts';

/** Contexts are counted in so many of the commonest words, and so many are candidates. */
const [WORDS_COUNTED, CANDIDATES] = [20_000, 5000];
/** What a context is still worth once a labelled word has it. */
const DISCOUNT = 0.2;
const LEAST_DOUBT = 0.1;
const STAGE = 'Choosing words';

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
      return contexts.map((context) => ({ context: ids.add(context), doubt }));
    });
  }
  const doubtful = (id: number) => placesOf(words[id], confidences.ofId(id).percents, LEAST_DOUBT);
  const mass: number[] = [];
  await inBatches(task, STAGE, Math.min(WORDS_COUNTED, words.length), (from, to) => {
    for (let id = from; id < to; id++)
      for (const { context, doubt } of doubtful(id)) mass[context] = (mass[context] ?? 0) + doubt;
  });
  const worth = mass.map(Math.sqrt);
  const cover = (places: { context: number }[]) =>
    places.forEach(({ context }) => (worth[context] = (worth[context] ?? 0) * DISCOUNT));
  for (const word of confidences.labels.keys()) cover(placesOf(word, confidences.ofWord(word).percents, 0));

  const candidates: { id: number; places: ReturnType<typeof doubtful> }[] = [];
  for (let id = 0; id < words.length && candidates.length < CANDIDATES + count; id++)
    if (among(id)) candidates.push({ id, places: doubtful(id) });
  const chosen: number[] = [];
  while (chosen.length < count && candidates.length > 0) {
    if (task.due()) await task.pause(STAGE, chosen.length / count);
    // A long word has more to teach, but is also less like the others.
    const scores = candidates.map(
      ({ id, places }) =>
        places.reduce((sum, { context, doubt }) => sum + doubt * (worth[context] ?? 0), 0) /
        Math.sqrt(words[id].length),
    );
    const best = scores.reduce((top, score, at) => (score > scores[top] ? at : top), 0);
    const [{ id, places }] = candidates.splice(best, 1);
    cover(places);
    chosen.push(id);
  }
  return chosen;
}
