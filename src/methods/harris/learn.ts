import { mirror } from '../../corpus/vocabulary.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Context } from '../method.ts';
import type { Model } from '../model.ts';
import { say } from '../phrase.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import { fromCuts } from '../shared/from-cuts.ts';
import { WordTrie } from '../shared/word-trie.ts';
import { boundaries, explainBoundaries, profileOf } from './boundaries.ts';
import { branchingAlong, branchingTable } from './branching.ts';
import { detailsOf } from './details.ts';
import type { HarrisSettings } from './parameters.ts';
import { testedBy } from './tested.ts';
import { walkthroughParts } from './walkthrough.ts';

const tableFor = ({ vocabulary, task, stage }: Context) =>
  stage('harris branching', [], () => branchingTable(vocabulary, task));

async function countCuts(words: readonly string[], cutsOf: (id: number) => number[], task: Task) {
  const counts = { places: 0, cuts: 0 };
  await inBatches(task, 'Segmenting', words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      counts.places += words[id].length - 1;
      counts.cuts += cutsOf(id).length;
    }
  });
  return counts;
}

export async function learn(context: Context, settings: HarrisSettings): Promise<Model> {
  const { vocabulary, task } = context;
  const { words } = vocabulary;
  const [successors, predecessors] = [await tableFor(context), await tableFor(context.mirrored())];
  const profileAt = (id: number) => profileOf(successors(id), predecessors(id));
  const cutsOf = (id: number) => boundaries(profileAt(id), words[id].length, settings);

  const forward = await WordTrie.of(vocabulary, task);
  const backward = await WordTrie.of(vocabulary.mirrored(), task);
  const profileAlong = (word: string) =>
    profileOf(branchingAlong(forward, word), branchingAlong(backward, mirror(word)));

  const { places, cuts } = await countCuts(words, cutsOf, task);
  const model: Model = {
    ...fromCuts(vocabulary, {
      analyse: (word) => [boundaries(profileAlong(word), word.length, settings)],
      analyseAll: () => Promise.resolve((id: number) => [cutsOf(id)]),
    }),
    explain: (word) => explainBoundaries(word, profileAlong(word), settings, termsOf(context)),
    stages: [
      { name: 'Places', count: places, caption: 'places between two letters' },
      { name: 'Cuts', count: cuts, caption: 'of them cut' },
    ],
    notices: cuts > 0 ? [] : [say`No word is cut. Lower the variety needed, or try the preset “peaks”.`],
    tested: (task) => testedBy(words, profileAt, settings, task),
    details: detailsOf(vocabulary, { forward, backward }, profileAlong, settings),
  };
  return withWalkthrough(
    vocabulary,
    model,
    walkthroughParts(model.stages, profileAlong, settings, termsOf(context)),
  );
}
