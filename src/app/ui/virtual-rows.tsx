import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, memo, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Page, Range } from '../../engine/run/session.ts';
import { formatCount, plural } from '../../support/text.ts';
import { type Query, useQuery } from '../state/queries.ts';
import { useSize } from './use-size.ts';

export interface Column<Row> {
  title: ReactNode;
  /** A CSS grid track. */
  width: string;
  className?: string;
  /** Left out where the table is narrow, as on a phone. The inspector should still give its value. */
  minor?: boolean;
  sort?: 'ascending' | 'descending';
  cell(row: Row): ReactNode;
}

interface Props<Filter, Row> {
  /** What a row is: "word". */
  noun: string;
  query: Query<Filter & Range, Page<Row>>;
  filter: Filter;
  columns: Column<Row>[];
  /** Lets a row that has only moved keep its elements, where they are many. */
  keyOf?(row: Row): string;
  rowHeight?: number;
  empty: ReactNode;
}

/** Rows are fetched in blocks of this many. */
const BLOCK = 20;
/** Browsers cannot scroll further than about 17 million pixels, so longer lists come in parts. */
const PART = 200_000;
const NARROW_PX = 500;
const OVERSCAN_PX = 128;

function Cells<Row>({ row, columns }: { row: Row; columns: Column<Row>[] }): ReactNode {
  return columns.map(({ cell, className }, at) => (
    <div key={at} role="cell" className={className}>
      {cell(row)}
    </div>
  ));
}

/** Neither scrolling nor waiting for the next answer draws a row again. */
const SteadyCells = memo(Cells) as typeof Cells;

/** A table of any length, of which only the rows in view are fetched from the worker and drawn. */
export function VirtualRows<Filter, Row>({
  noun,
  query,
  filter,
  columns: allColumns,
  keyOf,
  rowHeight = 32,
  empty,
}: Props<Filter, Row>) {
  const body = useRef<HTMLDivElement>(null);
  const [measure, { width, height }] = useSize();
  const isNarrow = width > 0 && width < NARROW_PX;
  const columns = useMemo(
    () => allColumns.filter(({ minor }) => !(minor && isNarrow)),
    [allColumns, isNarrow],
  );
  const [total, setTotal] = useState(0);
  const [wantedPart, setPart] = useState(0);
  const part = wantedPart * PART < total ? wantedPart : 0;
  const first = part * PART;
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing from it is passed to a memoised component
  const virtualizer = useVirtualizer({
    count: Math.min(PART, total - first),
    getScrollElement: () => body.current,
    estimateSize: () => rowHeight,
    overscan: Math.round(OVERSCAN_PX / rowHeight),
  });
  const items = virtualizer.getVirtualItems();
  const from = first + Math.max(0, Math.floor((items[0]?.index ?? 0) / BLOCK) - 1) * BLOCK;
  const last = items.at(-1)?.index ?? 0;
  const screenful = height > 0 ? Math.ceil((height + OVERSCAN_PX) / rowHeight) : BLOCK;
  // Rows are fetched ahead only once the user scrolls, as every moved threshold would pay for them.
  const to =
    first +
    (virtualizer.scrollOffset ? (Math.floor(last / BLOCK) + 2) * BLOCK : Math.max(last + 1, screenful));
  const { data, isStale, refusal } = useQuery(query, { ...filter, from, to });
  if (data && data.total !== total) setTotal(data.total);

  const keys = new Set<string>();
  function keyFor(row: Row, index: number) {
    const key = keyOf && `key ${keyOf(row)}`;
    if (key === undefined || keys.has(key)) return index;
    keys.add(key);
    return key;
  }

  const filterKey = JSON.stringify(filter);
  useEffect(() => void body.current?.scrollTo(0, 0), [filterKey, part]);

  return (
    <>
      <div
        ref={measure}
        role="table"
        className="rows"
        aria-label={`${noun}s`}
        aria-rowcount={total + 1}
        aria-busy={isStale}
        style={{ '--columns': columns.map(({ width }) => width).join(' ') } as CSSProperties}
      >
        <div role="rowgroup" className="rows-head">
          <div role="row" aria-rowindex={1}>
            {columns.map(({ title, className, sort }, at) => (
              <div key={at} role="columnheader" className={className} aria-sort={sort}>
                {title}
              </div>
            ))}
          </div>
        </div>
        <div role="rowgroup" className="rows-body" ref={body} tabIndex={0}>
          <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
            {items.map(({ index, start }) => {
              const row = data?.rows[first + index - data.from];
              return (
                row && (
                  <div
                    key={keyFor(row, index)}
                    role="row"
                    aria-rowindex={first + index + 2}
                    style={{ top: start, height: rowHeight }}
                  >
                    <SteadyCells {...{ row, columns }} />
                  </div>
                )
              );
            })}
          </div>
          {(refusal ?? data?.total === 0) && (
            <div role="row" className="rows-empty">
              <div role="cell" className="empty">
                {refusal ?? empty}
              </div>
            </div>
          )}
        </div>
      </div>
      <div className="rows-foot row small muted">
        <span role="status" className="grow">
          {data ? plural(total, noun) : 'Working…'}
        </span>
        {total > PART && (
          <select
            aria-label="Part of the list"
            value={part}
            onChange={({ target }) => setPart(Number(target.value))}
          >
            {Array.from({ length: Math.ceil(total / PART) }, (_, at) => (
              <option key={at} value={at}>
                {formatCount(at * PART + 1)} to {formatCount(Math.min(total, (at + 1) * PART))}
              </option>
            ))}
          </select>
        )}
      </div>
    </>
  );
}
