import { useState } from 'react';
import { glossOf, NO_DECISIONS } from '../../../corpus/decisions.ts';
import { paperParadigmTable } from '../../../engine/exports/paper-tables.ts';
import type * as TableQueries from '../../../engine/queries/tables.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { plural } from '../../../support/text.ts';
import { useDecisionOn } from '../../features/decisions/decide-paradigms.ts';
import { PaperMenu } from '../../features/export/paper-menu.tsx';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { groupName } from '../../ui/ending.tsx';
import { Pager } from '../../ui/pager.tsx';
import { Select } from '../../ui/select.tsx';
import { TickedBar } from './ticked-bar.tsx';
import { type Ticked, WorkTable } from './work-table.tsx';

const tables = queriesOf<typeof TableQueries>('tables');

// A page is drawn in one go, so it holds no more cells than keep a slider smooth.
const ROWS = 25;
const COLUMNS = 12;
const NONE: Ticked = { affixes: [], stems: [] };

/** A paradigm's table, a page of stems and of affixes at a time. */
export function TablePages({ set, text }: { set: AffixSet; text: string }) {
  const counted = useApp(({ corpus }) => corpus?.counted);
  const ownName = useDecisionOn(set)?.name;
  const [order, setOrder] = useState<TableQueries.TableFilter['order']>('frequency');
  const [stems, setStems] = useState({ text, order, from: 0 });
  const [affixes, setAffixes] = useState({ group: '', from: 0 });
  const [ticked, setTicked] = useState(NONE);
  const from = stems.text === text && stems.order === order ? stems.from : 0;
  const turnTo = (row: number) => setStems({ text, order, from: row });
  const { data: table, isStale } = useQuery(tables.page, { ...set, text, order, from, to: from + ROWS });
  if (!table) {
    return (
      <p className="empty" aria-busy={isStale}>
        Working…
      </p>
    );
  }
  if (from > 0 && from >= table.total) turnTo(0);

  const { attested, groups } = table;
  const chosen = groups.find(({ slots }) => groupName(slots) === affixes.group);
  const columns = chosen?.columns ?? [...attested.keys()].sort((a, b) => attested[b] - attested[a]);
  const firstColumn = affixes.from < columns.length ? affixes.from : 0;
  const onPage = new Set(columns.slice(firstColumn, firstColumn + COLUMNS));
  const shown = groups
    .map((group) => ({ ...group, columns: group.columns.filter((column) => onPage.has(column)) }))
    .filter((group) => group.columns.length > 0);
  const forPaper = () => {
    const { decisions = NO_DECISIONS } = useApp.getState().work;
    const page = {
      direction: set.direction,
      name: ownName,
      shown: shown.flatMap((group) => group.columns),
      glossOf: (affix: string) => glossOf(decisions, affix, set.direction),
    };
    return { table: paperParadigmTable(table, page) };
  };
  return (
    <>
      <div className="toolbar">
        <Select
          label="Order"
          value={order}
          options={{ frequency: 'All stems', fullest: 'Stems with gaps, fewest first' }}
          onChange={setOrder}
        />
        {attested.length > COLUMNS && (
          <select
            aria-label="Affixes"
            value={chosen ? affixes.group : ''}
            onChange={({ target }) => setAffixes({ group: target.value, from: 0 })}
          >
            <option value="">All affixes, commonest first</option>
            {groups.map(({ slots, columns: own }) => (
              <option key={groupName(slots)} value={groupName(slots)}>
                {groupName(slots)} ({own.length})
              </option>
            ))}
          </select>
        )}
        <PaperMenu subject={forPaper} />
        <TickedBar set={set} ticked={ticked} onDone={() => setTicked(NONE)} />
      </div>
      <div key={from} className="work-table" tabIndex={0} role="group" aria-label="Table" aria-busy={isStale}>
        <WorkTable {...{ table, ticked, shown }} direction={set.direction} onTick={setTicked} />
        {table.total === 0 && <p className="empty">No stem matches.</p>}
      </div>
      <div className="rows-foot row wrap small muted">
        <span className="table-key">
          {plural(
            attested.reduce((sum, count) => sum + count, 0),
            'attested form',
          )}
          {counted && ', with counts'}. “?” marks a gap.
        </span>
        <Pager
          noun="affixes"
          from={firstColumn}
          size={COLUMNS}
          total={columns.length}
          onMove={(next) => setAffixes({ ...affixes, from: next })}
        />
        <Pager noun="stems" from={from} size={ROWS} total={table.total} onMove={turnTo} />
      </div>
    </>
  );
}
