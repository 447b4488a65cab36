import { useState } from 'react';
import { formatAffix } from '../../../lattice/notation.ts';
import type { MoonGraph } from '../../../methods/moon/details.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { useDetail } from '../../state/queries.ts';
import { affixLabel, isolated } from '../../ui/affix-label.ts';
import { ContingencyTable } from '../../ui/contingency-table.tsx';
import { AffixGraph } from './affix-graph.tsx';
import { Affixes } from './parts.tsx';

type Pair = MoonGraph['pairs'][number];

/** The graph of valid pairs, with one clique picked out and one pair's test shown. */
export function AffixGroups() {
  const [rank, setRank] = useState(0);
  const [pairName, setPairName] = useState<string>();
  const graph = useDetail('moonGraph', rank).data;
  if (!graph) return null;
  const { groups, groupCount, affixes, pairs, hidden } = graph;
  if (groups.length === 0) return <p className="muted">No affix group was found. Lower the smallest cell.</p>;

  const group = groups.at(rank) ?? groups[0];
  const members = group.affixes.map((affix) => affixes.findIndex(({ text }) => text === affix));
  const nameOf = ({ a, b }: Pair) =>
    [a, b].map((at) => isolated(formatAffix(affixes[at].text))).join(' and ');
  const strongestFirst = pairs.toSorted((a, b) => b.q - a.q);
  const chosen =
    pairs.find((pair) => nameOf(pair) === pairName) ??
    strongestFirst.find(({ a, b }) => members.includes(a) && members.includes(b));

  return (
    <div className="side-by-side">
      <figure>
        <AffixGraph
          graph={graph}
          members={members}
          chosen={chosen}
          onChoose={(pair) => setPairName(nameOf(pair))}
        />
        <figcaption className="small muted">
          Filled dots are the group. Thicker lines have a larger χ² (Q).
          {hidden > 0 && <p>Not drawn: {plural(hidden, 'other affix', 'other affixes')}.</p>}
        </figcaption>
      </figure>
      <div className="stack grow choices">
        <label className="stack">
          <span className="section-title">
            Affix group ({groups.length < groupCount && `the best ${groups.length} of `}
            {formatCount(groupCount)})
          </span>
          <select value={groups.indexOf(group)} onChange={({ target }) => setRank(Number(target.value))}>
            {groups.map((each, at) => (
              <option key={at} value={at}>
                {affixLabel(each.affixes, 36)}
              </option>
            ))}
          </select>
        </label>
        <p className="phrase">
          Every two affixes of <Affixes kind="paradigm" affixes={group.affixes} most={60} /> form a valid
          pair, and no other affix pairs with them all. It relates the words of{' '}
          {plural(group.stemCount, 'stem')}.
        </p>
        {chosen && (
          <>
            <label className="stack">
              <span className="section-title">Valid pair (the dashed line)</span>
              <select value={nameOf(chosen)} onChange={({ target }) => setPairName(target.value)}>
                {strongestFirst.map((pair) => (
                  <option key={nameOf(pair)}>{nameOf(pair)}</option>
                ))}
              </select>
            </label>
            <ContingencyTable
              affixes={[affixes[chosen.b].text]}
              added={affixes[chosen.a].text}
              observed={chosen.observed}
            />
          </>
        )}
      </div>
    </div>
  );
}
