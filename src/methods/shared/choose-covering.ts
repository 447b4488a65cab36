import type { Task } from '../../support/task.ts';

export const CHOOSING_WORDS = 'Choosing words';
/** Words are chosen among so many of the commonest. */
const CANDIDATES = 5000;

/** Something that a word shares with others, such as its last letters, and how much it counts in this word. */
export interface Feature {
  id: number;
  weight: number;
}

interface Coverage {
  wordCount: number;
  among(word: number): boolean;
  featuresOf(word: number): Feature[];
  /** By feature: what it is worth while no word has it. */
  worth: readonly number[];
  /** The features of the words that are already labelled. */
  covered: Iterable<Feature>;
  /** A feature's worth is multiplied by this for each labelled or chosen word that has it. */
  discount: number;
  /** Divides a word's score. */
  costOf?(word: number): number;
}

/** Greedy weighted coverage: takes the word whose features are worth most, discounts those, and repeats. */
export async function chooseCovering(coverage: Coverage, count: number, task: Task): Promise<number[]> {
  const { wordCount, among, featuresOf, discount, costOf = () => 1 } = coverage;
  const worth = coverage.worth.slice();
  function cover(features: Iterable<Feature>) {
    for (const { id } of features) worth[id] = (worth[id] ?? 0) * discount;
  }
  cover(coverage.covered);

  const candidates: { word: number; features: Feature[] }[] = [];
  for (let word = 0; word < wordCount && candidates.length < CANDIDATES + count; word++)
    if (among(word)) candidates.push({ word, features: featuresOf(word) });
  const chosen: number[] = [];
  while (chosen.length < count && candidates.length > 0) {
    if (task.due()) await task.pause(CHOOSING_WORDS, chosen.length / count);
    const scores = candidates.map(
      ({ word, features }) =>
        features.reduce((sum, { id, weight }) => sum + weight * (worth[id] ?? 0), 0) / costOf(word),
    );
    const best = scores.reduce((top, score, at) => (score > scores[top] ? at : top), 0);
    const [{ word, features }] = candidates.splice(best, 1);
    cover(features);
    chosen.push(word);
  }
  return chosen;
}
