import { plural } from '../../../support/text.ts';
import { useDetail } from '../../state/queries.ts';
import { useSidedTerms } from '../../ui/use-sided-terms.ts';
import { BranchingChart } from './branching-chart.tsx';
import { Affixes, Panel, Pieces } from './parts.tsx';
import { TriePicture } from './trie-picture.tsx';

export function HarrisView({ word }: { word: string }) {
  const terms = useSidedTerms();
  const profile = useDetail('harrisProfile', word).data;
  const conflated = useDetail('harrisTrie', word).data;
  const marks = new Map(conflated?.cics.flatMap(({ roots }, at) => roots.map((root) => [root, `${at + 1}`])));
  return (
    <>
      <Panel
        title="Variety and entropy along the word"
        about={`Inside a morph, the next letter is easy to guess. At a boundary, many letters can continue the stem (its
        successors), and the ${terms.affix} attaches to many (its predecessors). A line through the word marks a cut, where every
        dashed threshold is reached.`}
      >
        {profile && (
          <div className="side-by-side">
            <BranchingChart profile={profile} measure="variety" />
            <BranchingChart profile={profile} measure="entropy" />
          </div>
        )}
      </Panel>
      <Panel
        title="The trie, and the CICs that conflate it"
        about={`Successor variety is the number of branches at a fork of the trie. The same branches recur after many stems,
        and the trie counts each copy alone. The lattice gathers all the copies into one CIC. A number ties a fork to the CIC of the branches drawn below it.`}
      >
        {conflated && (
          <div className="side-by-side">
            <TriePicture trie={conflated.trie} marks={marks} />
            <ol className="plain-list stack grow cics" aria-label="CICs">
              {conflated.cics.map(({ affixes, stemCount, stems }, at) => (
                <li key={at} className="row">
                  <span className="badge">{at + 1}</span>
                  <div className="grow">
                    <strong>
                      <Affixes kind="cic" affixes={affixes} />
                    </strong>
                    <p className="small">
                      <span className="muted">{plural(stemCount, 'stem')}: </span>
                      <Pieces kind="stem" texts={stems} total={stemCount} />
                    </p>
                  </div>
                </li>
              ))}
            </ol>
          </div>
        )}
      </Panel>
    </>
  );
}
