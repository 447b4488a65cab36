import { scaleLinear } from 'd3-scale';
import { useState } from 'react';
import { formatCount, plural } from '../../../support/text.ts';
import { useDetail } from '../../state/queries.ts';
import { ShowMore } from '../../ui/show-more.tsx';
import { Affixes, Dot, Piece, Pieces, Scroller } from './parts.tsx';

const ROWS = 12;

/** One paradigm over the subsets that merged into it: a row for each, and a column for each affix. */
export function SubsetMerges() {
  const [rank, setRank] = useState(0);
  const [rows, setRows] = useState(ROWS);
  const { data, isStale } = useDetail('zemanMerges', rank);
  if (data && !isStale && rank > 0 && rank >= data.total) setRank(0);
  if (!data) return null;
  const { sets, total } = data;
  if (sets.length === 0) return <p className="muted">No subset was merged into a paradigm that survives.</p>;

  const [{ affixes }] = sets;
  const width = scaleLinear([0, sets.reduce((most, set) => Math.max(most, set.stemCount), 0)], [0, 70]);
  return (
    <>
      <div className="row wrap">
        <p className="grow phrase" role="status" style={{ flexBasis: '14rem' }}>
          <Affixes kind="paradigm" affixes={affixes} most={50} /> took in {plural(sets.length - 1, 'subset')}.
        </p>
        <button type="button" disabled={rank === 0} onClick={() => setRank(rank - 1)}>
          Previous
        </button>
        <span className="small muted">
          {rank + 1} of {formatCount(total)}
        </span>
        <button type="button" disabled={rank + 1 >= total} onClick={() => setRank(rank + 1)}>
          Next
        </button>
      </div>
      <Scroller label="Merged subsets">
        <table className="table matrix">
          <thead>
            <tr>
              {affixes.map((affix) => (
                <th key={affix} scope="col" className="dot">
                  <Piece kind="affix" text={affix} />
                </th>
              ))}
              <th scope="col" colSpan={3}>
                Stems
              </th>
            </tr>
          </thead>
          <tbody>
            {sets.slice(0, rows).map((set, at) => (
              <tr key={at} className={at === 0 ? 'chosen' : undefined}>
                {affixes.map((affix) => (
                  <td key={affix} className="dot">
                    <Dot isPresent={set.affixes.includes(affix)} />
                  </td>
                ))}
                <td className="number">{formatCount(set.stemCount)}</td>
                <td>
                  <span className="bar" style={{ width: width(set.stemCount) }} />
                </td>
                <td className="small">
                  <Pieces kind="stem" texts={set.stems} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <ShowMore shown={rows} total={sets.length} noun="rows" onMore={() => setRows(rows * 4)} />
    </>
  );
}
