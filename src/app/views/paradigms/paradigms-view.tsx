import { useState } from 'react';
import type * as ParadigmQueries from '../../../engine/queries/paradigms.ts';
import { paradigmKey } from '../../../engine/run/summaries.ts';
import { formatCount } from '../../../support/text.ts';
import { queriesOf } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { FilterField } from '../../ui/filter-field.tsx';
import { Select } from '../../ui/select.tsx';
import { SmallCorpusNote } from '../../ui/small-corpus-note.tsx';
import { useSidedTerms } from '../../ui/use-sided-terms.ts';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';
import { ParadigmSummary } from './paradigm-summary.tsx';
import { RowActions } from './row-actions.tsx';
import { TableView } from './table-view.tsx';
import './paradigms.css';

const paradigms = queriesOf<typeof ParadigmQueries>('paradigms');

type Row = ParadigmQueries.ParadigmRow;
type Filter = ParadigmQueries.ParadigmFilter;

function ParadigmList({ filter, onFilter }: { filter: Filter; onFilter(change: Partial<Filter>): void }) {
  const terms = useSidedTerms();
  const { text, order, withDropped } = filter;
  const columns: Column<Row>[] = [
    {
      title: 'Rank',
      width: '2.4rem',
      minor: true,
      className: 'number muted',
      cell: ({ rank }) => rank ?? '–',
    },
    {
      title: 'Paradigm',
      width: 'minmax(0, 1fr)',
      cell: (paradigm) => <ParadigmSummary paradigm={paradigm} />,
    },
    {
      title: 'Affixes',
      width: '3.4rem',
      minor: true,
      className: 'number',
      cell: ({ affixes }) => formatCount(affixes.length),
    },
    { title: 'Stems', width: '3.4rem', className: 'number', cell: ({ stemCount }) => formatCount(stemCount) },
    {
      title: 'Words',
      width: '3.6rem',
      minor: true,
      className: 'number',
      cell: ({ covers }) => formatCount(covers),
    },
    { title: 'Decide', width: '6.3rem', cell: (paradigm) => <RowActions paradigm={paradigm} /> },
  ];
  return (
    <>
      <div className="toolbar">
        <FilterField
          label="Filter paradigms"
          placeholder={`A word, a stem, or ${terms.affixes} such as a.o`}
          value={text}
          onChange={(next) => onFilter({ text: next })}
        />
        <Select
          label="Order"
          value={order}
          options={{ rank: 'By rank', stems: 'Most stems', affixes: 'Most affixes' }}
          onChange={(next) => onFilter({ order: next })}
        />
        <label>
          <input
            type="checkbox"
            checked={withDropped}
            onChange={({ target }) => onFilter({ withDropped: target.checked })}
          />
          Show dropped
        </label>
        <SmallCorpusNote />
      </div>
      <VirtualRows
        noun="paradigm"
        query={paradigms.page}
        filter={filter}
        columns={columns}
        keyOf={paradigmKey}
        rowHeight={60}
        empty={
          text === ''
            ? 'No paradigm survives these thresholds. Show the dropped ones to see why.'
            : 'No paradigm matches.'
        }
      />
    </>
  );
}

export default function ParadigmsView() {
  const table = useApp(({ view }) => view.table);
  // Held here, so that the list is as it was on coming back from a table.
  const [filter, setFilter] = useState<Filter>({ text: '', order: 'rank', withDropped: false });
  if (table) return <TableView key={paradigmKey(table)} set={table} />;
  return <ParadigmList filter={filter} onFilter={(change) => setFilter({ ...filter, ...change })} />;
}
