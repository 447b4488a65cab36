import { type AnswerKey, rolesIn } from '../corpus/answer-key.ts';
import { tabulate } from '../grammar/morph-table.ts';
import { STEM, untagged } from '../grammar/role.ts';
import { inferRoles, type RoleModel } from '../grammar/roles.ts';
import { inBatches, type Task } from '../support/task.ts';
import { type ComparedWord, comparedWords, countShared, unique } from './compared-words.ts';
import { type Mistake, type Scorer, type Tally, wordTally } from './metric.ts';

function cutsOf(morphs: readonly string[]): number[] {
  let at = 0;
  return morphs.slice(0, -1).map((morph) => (at += morph.length));
}

/** The best share of one side's cuts that the other side has too, over all pairs of alternatives. */
function bestShare(side: number[][], other: number[][]): number {
  let best = 0;
  for (const cuts of side) {
    if (cuts.length === 0) return 1;
    for (const others of other) best = Math.max(best, countShared(cuts, others) / cuts.length);
  }
  return best;
}

/** Roles as the key gives them, and otherwise as its analyses and the predicted ones suggest. */
async function roleModelFor(words: readonly ComparedWord[], key: AnswerKey, task: Task): Promise<RoleModel> {
  const given = rolesIn(key).map(([, [first]]) => first.map(untagged));
  const analyses = [
    ...given.map((morphs) => morphs.map(({ form }) => form)),
    ...words.flatMap(({ predicted, expected }) => [predicted[0], expected[0]]),
  ];
  const segmented = {
    words: analyses.map((morphs) => morphs.join('')),
    cutsOf: (id: number) => cutsOf(analyses[id]),
    rolesOf: (id: number) => given.at(id)?.map(({ role }) => role),
  };
  return inferRoles(await tabulate(segmented, task), 'both', task);
}

/** For each cut that the other analysis lacks, the morph on the side away from the stem. */
function affixesAtOddCuts(morphs: string[], other: string[], rolesOf: RoleModel): string[] {
  const stem = rolesOf(morphs).indexOf(STEM);
  const agreed = cutsOf(other);
  return unique(
    cutsOf(morphs).flatMap((cut, index) => {
      if (agreed.includes(cut)) return [];
      return index < stem ? `${morphs[index]}-` : `-${morphs[index + 1]}`;
    }),
  );
}

/** Judged on the pair of alternatives that differ least. */
function mistakeIn(word: ComparedWord, rolesOf: RoleModel): Mistake {
  const pairs = word.predicted.flatMap((predicted) =>
    word.expected.map((expected) => ({
      ...word,
      wrong: affixesAtOddCuts(predicted, expected, rolesOf),
      missed: affixesAtOddCuts(expected, predicted, rolesOf),
    })),
  );
  const size = ({ wrong, missed }: Mistake) => wrong.length + missed.length;
  return pairs.reduce((best, pair) => (size(pair) < size(best) ? pair : best));
}

/** Boundary precision and recall (Spiegler and Monson 2010, §3.1), averaged by word. */
export const score: Scorer = async (predictions, key, task) => {
  const { words: all, figures } = comparedWords(predictions, key, 'morphs');
  const words = all.filter(({ word }) => !/^.$/su.test(word));
  const tallies: Tally[] = [];
  await inBatches(task, 'Scoring', words.length, (from, to) => {
    for (const { word, predicted, expected } of words.slice(from, to)) {
      const [ours, theirs] = [predicted.map(cutsOf), expected.map(cutsOf)];
      tallies.push(wordTally(word, bestShare(ours, theirs), bestShare(theirs, ours)));
    }
  });
  const rolesOf = await roleModelFor(words, key, task);
  return {
    tallies,
    figures,
    mistakes: () =>
      words
        .filter((_, at) => tallies[at].right + tallies[at].found < 2)
        .map((word) => mistakeIn(word, rolesOf)),
  };
};
