import { formatCount, plural } from '../../support/text.ts';
import { joined, mention, say } from '../phrase.ts';
import type { WalkthroughStage } from '../walkthrough.ts';
import type { Lexicon } from './lexicon.ts';
import { type SplitTree, splitTrees } from './split-tree.ts';
import type { Epoch } from './train.ts';

const leavesOf = (tree: SplitTree): SplitTree[] =>
  tree.halves.length > 0 ? tree.halves.flatMap(leavesOf) : [tree];

const figures = ({ morphs, corpusCost, lexiconCost }: Epoch) =>
  `${plural(morphs, 'morph')}, at a cost of ${formatCount(Math.round(corpusCost + lexiconCost))} nats`;

export function learningStages(
  lexicon: Lexicon,
  epochs: Epoch[],
  word: string,
  isInCorpus: boolean,
): WalkthroughStage[] {
  const leaves = splitTrees(lexicon, word, (spelling) => spelling).flatMap(leavesOf);
  const named = leaves.map(({ text, uses }) => say`${mention.letters(text)} (used ${plural(uses, 'time')})`);
  return [
    {
      name: 'Whole words',
      rule: 'At first every word is a morph of its own. The cost is that of spelling each morph once, and of pointing to it at each use.',
      corpus: figures(epochs[0]),
      word: isInCorpus
        ? say`It starts unsplit.`
        : say`It is not in the corpus, so it plays no part in training.`,
    },
    {
      name: 'Splitting',
      rule: 'Each word is tried whole and at every split. The cheapest is kept, and its halves are tried in turn. This is repeated until the cost hardly falls.',
      corpus: `${figures(epochs[epochs.length - 1])}, after ${plural(epochs.length - 1, 'epoch')}`,
      word: say`${isInCorpus ? 'It ends' : 'It would end'} as ${joined(named, ' + ')}.`,
    },
  ];
}
