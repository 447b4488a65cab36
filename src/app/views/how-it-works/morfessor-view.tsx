import { useDetail } from '../../state/queries.ts';
import { EpochChart } from './epoch-chart.tsx';
import { Panel } from './parts.tsx';
import { SplitTrees } from './split-tree.tsx';

export function MorfessorView({ word }: { word: string }) {
  const epochs = useDetail('morfessorEpochs', undefined).data;
  const trees = useDetail('morfessorSplits', word).data;
  return (
    <>
      <Panel
        title="Cost by epoch"
        about={`Morfessor pays to spell out each morph once, in the lexicon, and to point to a morph each time the corpus uses it.
        Splitting words shrinks the lexicon but needs more pointers. An epoch tries every word once. Training stops when the total
        hardly falls.`}
      >
        {epochs && <EpochChart epochs={epochs} />}
      </Panel>
      <Panel
        title="The word’s split tree"
        about={`A piece is tried whole and at every split, and the halves of the cheapest are tried in turn. Each figure is the
        change in cost, in nats, against leaving the piece whole. The figures are those of the finished model, so the choice made
        in training (✓) may no longer be the cheapest. The final cuts are the cheapest way to spell the word from all the morphs
        learnt.`}
      >
        {trees && <SplitTrees trees={trees} />}
      </Panel>
    </>
  );
}
