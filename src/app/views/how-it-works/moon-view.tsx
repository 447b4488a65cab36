import type { MoonWord, Trunk } from '../../../methods/moon/details.ts';
import { plural } from '../../../support/text.ts';
import { useDetail } from '../../state/queries.ts';
import { useSidedTerms } from '../../ui/use-sided-terms.ts';
import { AffixGroups } from './affix-groups.tsx';
import { ConflationSets } from './conflation-sets.tsx';
import { Panel, Piece, Pieces } from './parts.tsx';
import { TriePicture } from './trie-picture.tsx';

function verdictOn({ length, longest, candidateIn }: Trunk, byDocument: boolean): string {
  const overall = `${length > longest ? 'Longer' : 'Not longer'} than its longest branch (${length} against ${longest})`;
  if (!byDocument) return `${overall}, so ${length > longest ? 'it may be a stem' : 'it is no stem'}.`;
  return `${overall}. It passes in ${candidateIn > 0 ? plural(candidateIn, 'document') : 'no document'} with this word.`;
}

function Trunks({ trie, trunks, byDocument }: MoonWord) {
  return (
    <div className="side-by-side">
      <TriePicture trie={trie} marks={new Map(trunks.map(({ stem }, at) => [stem, `${at + 1}`]))} />
      <ol className="plain-list grow trunks" aria-label="Trunks">
        {trunks.map((trunk, at) => (
          <li key={trunk.stem} className={trunk.candidateIn > 0 ? 'row chosen' : 'row'}>
            <span className="badge">{at + 1}</span>
            <div className="grow">
              <strong>
                <Piece kind="stem" text={trunk.stem} />
              </strong>{' '}
              <span className="small">
                <span className="muted">branches into </span>
                <Pieces kind="affix" texts={trunk.branches} total={trunk.branchCount} />
              </span>
              <p className="small muted">{verdictOn(trunk, byDocument)}</p>
            </div>
          </li>
        ))}
      </ol>
    </div>
  );
}

export function MoonView({ word }: { word: string }) {
  const terms = useSidedTerms();
  const followed = useDetail('moonWord', word).data;
  const documents = followed?.byDocument
    ? 'Each word must also share a document with another of the set.'
    : 'Documents play no part in this run.';
  return (
    <>
      <Panel
        title="Trunks and branches"
        about={`A trunk runs from the root of the trie to a fork. If it is longer than all of its branches, it may be a
        stem, and they may be ${terms.affixes}. The picture is of the whole corpus${followed?.byDocument ? ', but each document also has a trie of its own' : ''}.`}
      >
        {followed && <Trunks {...followed} />}
      </Panel>
      <Panel
        title="Valid pairs and their cliques"
        about={`Two ${terms.affixes} form a valid pair if they share more stems than chance would give, by the χ² test. An affix
        group is a clique in the graph of those pairs.`}
      >
        <AffixGroups />
      </Panel>
      <Panel
        title="Conflation sets"
        about={`Words are related if they have one stem, and ${terms.affixes} from one group. ${documents}`}
      >
        {followed && <ConflationSets {...followed} />}
      </Panel>
    </>
  );
}
