import { memo, useState } from 'react';
import type * as PathQueries from '../../../engine/queries/paths.ts';
import { formatCount } from '../../../support/text.ts';
import { showPath } from '../../state/actions.ts';
import { queriesOf } from '../../state/queries.ts';
import { Inspect } from '../../ui/mention.tsx';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';

const paths = queriesOf<typeof PathQueries>('paths');

type Order = PathQueries.PathFilter['order'];
const LARGEST_FIRST: Order[] = ['seedStems', 'level', 'endStems'];

/** The map in words: the paths that its filters leave. */
export const PathList = memo(function PathList(filter: Omit<PathQueries.PathFilter, 'order' | 'descending'>) {
  const { side } = filter;
  const [{ order, descending }, setSort] = useState({ order: 'id' as Order, descending: false });

  const sortedBy = (by: Order, title: string): Pick<Column<unknown>, 'title' | 'sort' | 'className'> => ({
    title: (
      <button
        type="button"
        className="link"
        onClick={() =>
          setSort({ order: by, descending: by === order ? !descending : LARGEST_FIRST.includes(by) })
        }
      >
        {title}
        {by === order && (descending ? ' ↓' : ' ↑')}
      </button>
    ),
    sort: by === order ? (descending ? 'descending' : 'ascending') : undefined,
    className: LARGEST_FIRST.includes(by) ? 'number' : 'clip',
  });
  const columns: Column<PathQueries.PathRow>[] = [
    {
      ...sortedBy('id', 'Path'),
      width: '3.4rem',
      cell: ({ id, seed }) => (
        <button
          type="button"
          className="link"
          style={{ width: '100%' }}
          aria-label={`Path ${formatCount(id + 1)}`}
          onClick={() => showPath(side, { id, seed })}
        >
          {formatCount(id + 1)}
        </button>
      ),
    },
    {
      ...sortedBy('seed', 'Seed'),
      width: 'minmax(2.5rem, 0.6fr)',
      cell: ({ seed }) => <Inspect subject={{ kind: 'affix', text: seed, direction: side }} />,
    },
    {
      ...sortedBy('seedStems', 'Seed’s stems'),
      width: 'minmax(3.4rem, 0.6fr)',
      minor: true,
      cell: ({ seedStems }) => formatCount(seedStems),
    },
    {
      title: 'Ends at',
      width: 'minmax(5rem, 3fr)',
      className: 'clip',
      cell: ({ end }) => (
        <Inspect subject={{ kind: 'cic', affixes: end, direction: side }} most={44} className="clip" />
      ),
    },
    { ...sortedBy('level', 'Level'), width: '2.6rem', minor: true, cell: ({ end }) => end.length },
    {
      ...sortedBy('endStems', 'Stems'),
      width: '3.8rem',
      minor: true,
      cell: ({ endStems }) => formatCount(endStems),
    },
    {
      ...sortedBy('fate', 'Fate'),
      width: 'minmax(10.6rem, 1.3fr)',
      cell: (path) =>
        path.kept ? (
          <strong className="accent">✓ {path.fate}</strong>
        ) : (
          <span className="small muted">{path.fate}</span>
        ),
    },
  ];

  return (
    <VirtualRows
      noun="path"
      query={paths.page}
      filter={{ ...filter, order, descending }}
      columns={columns}
      empty="No path matches."
    />
  );
});
