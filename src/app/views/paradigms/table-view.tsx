import { useState } from 'react';
import type { ParadigmDecision } from '../../../corpus/decisions.ts';
import type * as TableQueries from '../../../engine/queries/tables.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { fileNamePart } from '../../../formats/exports/file-name.ts';
import { plural } from '../../../support/text.ts';
import { pass, useDecisionOn, verdicts } from '../../features/decisions/decide.ts';
import { VerdictButtons } from '../../features/decisions/verdict-buttons.tsx';
import { download } from '../../ui/download.ts';
import { inspect, showTable } from '../../state/actions.ts';
import { report } from '../../state/messages.ts';
import { ask, queriesOf, useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { Pager } from '../../ui/pager.tsx';
import { type Ticked, WorkTable } from './work-table.tsx';

const tables = queriesOf<typeof TableQueries>('tables');

type Filter = TableQueries.TableFilter;

// A page is drawn in one go, so it holds no more cells than keep a slider smooth.
const ROWS = 25;
const COLUMNS = 12;
const NONE: Ticked = { affixes: [], stems: [] };

function TickedBar({ set, ticked, onDone }: { set: AffixSet; ticked: Ticked; onDone(): void }) {
  const { affixes, stems } = ticked;
  const follow = (made?: ParadigmDecision) => {
    if (!made) return;
    onDone();
    showTable(made);
  };
  const isEmpty = affixes.length + stems.length === 0;
  const counts = [
    affixes.length > 0 && plural(affixes.length, 'affix', 'affixes'),
    stems.length > 0 && plural(stems.length, 'stem'),
  ];
  return (
    <span className="row small">
      <span className="muted" role="status">
        {isEmpty ? 'Tick affixes or stems to' : `${counts.filter(Boolean).join(' and ')}:`}
      </span>
      <button
        type="button"
        title="Make the ticked affixes a paradigm of their own"
        disabled={affixes.length === 0 || stems.length > 0}
        onClick={() => pass(verdicts.split, { ...set, part: affixes }).then(follow)}
      >
        Split off
      </button>
      <button
        type="button"
        title="Accept the table without them, and rule out their cuts"
        disabled={isEmpty}
        onClick={() => pass(verdicts.trim, { ...set, without: ticked }).then(follow)}
      >
        Take out
      </button>
    </span>
  );
}

/** One paradigm, in the whole of the main area. */
export function TableView({ set }: { set: AffixSet }) {
  const counted = useApp(({ corpus }) => corpus?.counted);
  const name = useDecisionOn(set)?.name;
  const [filter, setFilter] = useState<Filter>({ ...set, text: '', order: 'frequency' });
  const [from, setFrom] = useState(0);
  const [firstColumn, setFirstColumn] = useState(0);
  const [ticked, setTicked] = useState(NONE);
  const { data: table, isStale } = useQuery(tables.page, { ...filter, from, to: from + ROWS });
  if (table && from > 0 && from >= table.total) setFrom(0);
  const change = (part: Partial<Filter>) => {
    setFilter({ ...filter, ...part });
    setFrom(0);
  };

  const attested = table?.attested ?? [];
  const forms = attested.reduce((sum, count) => sum + count, 0);
  const gaps = (table?.stemCount ?? 0) * attested.length - forms;
  const columns = attested.map((_, at) => at);
  if (columns.length > COLUMNS) columns.sort((a, b) => attested[b] - attested[a]);
  const label = name ?? affixLabel(set.affixes, 60);
  const saveGaps = () =>
    ask(tables.gapsFile, filter).then(
      (file) => download(file, `gaps-${fileNamePart(name ?? set.affixes.join(' '))}.csv`),
      report,
    );

  return (
    <>
      <div className="toolbar">
        <button type="button" onClick={() => setView({ table: undefined })}>
          ‹ All paradigms
        </button>
        <h3 className="grow clip table-title">
          <bdi dir="ltr">{label}</bdi>
        </h3>
        <span className="row small">
          {table && <VerdictButtons set={set} />}
          <button type="button" onClick={() => inspect({ kind: 'paradigm', ...set })}>
            Name, merge…
          </button>
        </span>
      </div>
      {table ? (
        <>
          <div className="toolbar">
            <input
              type="search"
              dir="auto"
              size={10}
              aria-label="Filter stems"
              placeholder="Find a stem"
              value={filter.text}
              onChange={({ target }) => change({ text: target.value })}
            />
            <select
              aria-label="Order"
              value={filter.order}
              onChange={({ target }) => change({ order: target.value as Filter['order'] })}
            >
              <option value="frequency">All stems</option>
              <option value="fullest">Stems with gaps, fewest first</option>
            </select>
            <TickedBar set={set} ticked={ticked} onDone={() => setTicked(NONE)} />
          </div>
          <div
            key={from}
            className="work-table"
            tabIndex={0}
            role="group"
            aria-label="Table"
            aria-busy={isStale}
          >
            <WorkTable
              {...{ table, ticked }}
              direction={set.direction}
              shown={columns.slice(firstColumn, firstColumn + COLUMNS)}
              onTick={setTicked}
            />
            {table.total === 0 && <p className="empty">No stem matches.</p>}
          </div>
          <div className="rows-foot row wrap small muted">
            <span className="table-key">
              {plural(forms, 'attested form')}
              {counted && ', with counts'} · {plural(gaps, 'gap')} to elicit, marked “?”{gaps > 0 && ' · '}
              {gaps > 0 && (
                <button type="button" className="link" onClick={saveGaps}>
                  Download gaps
                </button>
              )}
            </span>
            <Pager
              noun="affixes"
              from={firstColumn}
              size={COLUMNS}
              total={columns.length}
              onMove={setFirstColumn}
            />
            <Pager noun="stems" from={from} size={ROWS} total={table.total} onMove={setFrom} />
          </div>
        </>
      ) : (
        <p className="empty">
          {isStale
            ? 'Working…'
            : 'With these settings, no paradigm has just these affixes. Accept a paradigm to keep it under any settings.'}
        </p>
      )}
    </>
  );
}
