import { max, sort } from 'd3-array';
import { type CSSProperties, Fragment } from 'react';
import type { Direction } from '../../corpus/vocabulary.ts';
import { isGap } from '../../engine/decisions/cells.ts';
import type { Ending } from '../../engine/browse/endings.ts';
import type { Cell, FormTable as Table } from '../../engine/browse/forms.ts';
import { Endings } from './ending.tsx';
import { Inspect, Variants } from './mention.tsx';
import { MorphWord, PredictedWord } from './morph-word.tsx';
import { Segmented } from './segmented.tsx';
import { ShowMore } from './show-more.tsx';
import { useMore } from './use-more.ts';
import { useSize } from './use-size.ts';
import './form-table.css';

/** Generous, so that a form seldom breaks. */
const LETTER_PX = 7;
const GAP_PX = 9;
const COLUMNS_AT_FIRST = 6;

interface CellProps {
  cell: Cell;
  direction: Direction;
  showsCounts?: boolean;
}

/** A form cut at its CIC's boundary alone. The pieces need not be morphs, so it leads to the word. */
function CandidateForm({ word, affix, count, direction }: Cell[number] & { direction: Direction }) {
  const { length } = affix;
  const cuts =
    length === 0 || length === word.length ? [] : [direction === 'suffix' ? word.length - length : length];
  if (count === 0) return <PredictedWord morphs={[{ form: word, role: 'stem' }]} />;
  return (
    <Inspect subject={{ kind: 'word', text: word }}>
      <Segmented {...{ word, cuts, direction }} />
    </Inspect>
  );
}

/** The attested form, or the gap where it would be. */
export function FormCell({ cell, direction, showsCounts }: CellProps) {
  return cell.map(({ morphs, ...form }, at) => (
    <Fragment key={form.affix}>
      {at > 0 && ', '}
      {!morphs ? (
        <CandidateForm {...form} direction={direction} />
      ) : form.count === 0 ? (
        <PredictedWord morphs={morphs} />
      ) : (
        <MorphWord morphs={morphs} count={form.count} showsCount={showsCounts} />
      )}
    </Fragment>
  ));
}

/**
 * A row for each stem. The panel is narrow, so it has only the forms, the fullest columns come first, and a row
 * that does not fit wraps into lines of equal length.
 */
export function FormTable({
  table: { columns, rows, endings },
  direction,
}: {
  table: Table & { endings?: Ending[][] };
  direction: Direction;
}) {
  const [most, moreColumns] = useMore(columns, COLUMNS_AT_FIRST);
  const gapsIn = (column: number) => rows.filter(({ cells }) => isGap(cells[column])).length;
  const shown = sort(columns.keys(), gapsIn).slice(0, most);
  const [measure, { width }] = useSize();
  const longest =
    max(
      rows.flatMap(({ cells }) => shown.flatMap((at) => cells[at])),
      ({ word }) => word.length,
    ) ?? 0;
  const fitting = Math.max(1, Math.floor(width / (longest * LETTER_PX + GAP_PX)));
  const perLine = Math.ceil(shown.length / Math.ceil(shown.length / fitting));
  return (
    <>
      <div
        ref={measure}
        className="forms"
        role="group"
        aria-label="Forms"
        style={{ '--per-line': perLine } as CSSProperties}
      >
        <table className="table">
          <thead>
            <tr>
              {shown.map((at) => (
                <th key={at}>
                  {endings ? (
                    <Endings endings={endings[at]} direction={direction} most={1} />
                  ) : (
                    <Variants kind="affix" texts={columns[at]} direction={direction} />
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ stem, cells }) => (
              <tr key={stem}>
                {shown.map((at) => (
                  <td key={at}>
                    <FormCell cell={cells[at]} direction={direction} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ShowMore noun="columns" shown={most} total={columns.length} onMore={moreColumns} />
    </>
  );
}
