import { useState } from 'react';
import type * as PathQueries from '../../../engine/queries/paths.ts';
import { formatCount } from '../../../support/text.ts';
import { chooseMethod, showPath } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { Inspect } from '../../ui/mention.tsx';
import { SideSwitch } from '../../ui/side-switch.tsx';
import { withTerms } from '../../ui/term.tsx';
import { useSidedTerms } from '../../ui/use-sided-terms.ts';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';

const paths = queriesOf<typeof PathQueries>('paths');

type Order = PathQueries.PathFilter['order'];
const LARGEST_FIRST: Order[] = ['seedStems', 'level', 'endStems'];

export default function PathsView() {
  const side = useApp(({ view }) => view.side);
  const hasSearch = useApp(({ run }) => run?.sides.some((each) => each.hasSearch));
  const terms = useSidedTerms();
  const [text, setText] = useState('');
  const [wantedFate, setFate] = useState<string>();
  const [{ order, descending }, setSort] = useState({ order: 'id' as Order, descending: false });
  const fates = useQuery(paths.fates, side).data ?? [];
  const fate = fates.find((each) => each.fate === wantedFate)?.fate;

  if (hasSearch === false) {
    return (
      <p className="empty">
        This method takes no paths through the lattice.{' '}
        <button type="button" className="link" onClick={() => chooseMethod('paramor')}>
          Switch to ParaMor
        </button>
      </p>
    );
  }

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
      width: '3.4rem',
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
    <>
      <div className="toolbar">
        <p className="about small muted">
          {withTerms('Each path climbs the lattice from one seed. Click its number to step through it.')}
        </p>
        <SideSwitch />
        <input
          type="search"
          dir="auto"
          aria-label={`${terms.Affixes} that a path reaches`}
          placeholder={`${terms.Affixes}, such as a.o`}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <div className="row wrap" role="group" aria-label="Fate">
          {fates.map((each) => (
            <button
              key={each.fate}
              type="button"
              className="chip"
              aria-pressed={each.fate === fate}
              onClick={() => setFate(each.fate === fate ? undefined : each.fate)}
            >
              {each.fate} <strong>{formatCount(each.count)}</strong>
            </button>
          ))}
        </div>
      </div>
      <VirtualRows
        noun="path"
        query={paths.page}
        filter={{ side, text, fate, order, descending }}
        columns={columns}
        empty="No path matches."
      />
    </>
  );
}
