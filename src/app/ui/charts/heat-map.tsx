import { extent, max, range } from 'd3-array';
import { useSize } from '../use-size.ts';
import { BottomAxis, CHARACTER_WIDTH, LeftAxis } from './axes.tsx';
import { StartMark } from './start-mark.tsx';
import { type Cells, useCells } from './use-cells.ts';

export interface Side {
  title: string;
  labels: string[];
  /** Where the starting value lies, as an index that may fall between two labels. */
  start?: number;
}

interface Props {
  title: string;
  across: Side;
  up: Side;
  /** Up each column in turn. Undefined where there is no result yet. */
  values: (number | undefined)[];
  format(value: number): string;
  /** The cell to star. */
  best?: number;
  cells: Cells;
}

const LEGEND_STEPS = 8;
const shade = (share: number) => 0.06 + 0.94 * share;

export function HeatMap({ title, across, up, values, format, best, cells }: Props) {
  const [ref, size] = useSize();
  const [columns, rows] = [across.labels.length, up.labels.length];
  const cellProps = useCells(cells, columns, rows);
  const left = 34 + (max(up.labels, ({ length }) => length) ?? 0) * CHARACTER_WIDTH;
  const cellWidth = Math.min(110, (Math.max(size.width, 300) - left - 2) / columns);
  const cellHeight = Math.min(rows > 4 ? 32 : 48, 480 / rows);
  const frame = { left, right: left + cellWidth * columns, top: 28, bottom: 28 + cellHeight * rows };
  const [low = 0, high = 0] = extent(values, (value) => value);
  const showsValues = cellHeight >= 15 && cellWidth > (format(high).length + 0.6) * CHARACTER_WIDTH;
  const legend = left + (title.length + format(low).length + 3) * CHARACTER_WIDTH;

  return (
    <div ref={ref} className="chart">
      <svg
        width={Math.max(frame.right + 2, 300)}
        height={frame.bottom + 42}
        data-figure="heat-map"
        role="group"
        aria-label={`${title} by ${across.title} and ${up.title}`}
      >
        <g className="axis" aria-hidden>
          <text className="axis-title" x={left} y="14">
            {title}
          </text>
          <text x={legend} y="14" textAnchor="end">
            {format(low)}
          </text>
          {range(LEGEND_STEPS).map((step) => (
            <rect
              key={step}
              className="heat"
              x={legend + 5 + 10 * step}
              y="5"
              width="10"
              height="10"
              fillOpacity={shade(step / (LEGEND_STEPS - 1))}
            />
          ))}
          <text x={legend + 10 + 10 * LEGEND_STEPS} y="14">
            {format(high)}
          </text>
        </g>
        <LeftAxis
          frame={frame}
          title={up.title}
          ticks={up.labels.map((label, row) => ({ label, at: frame.bottom - (row + 0.5) * cellHeight }))}
        />
        <BottomAxis
          frame={frame}
          title={across.title}
          ticks={across.labels.map((label, column) => ({ label, at: left + (column + 0.5) * cellWidth }))}
        />
        {values.map((value, cell) => (
          <g
            key={cell}
            className="cell"
            {...cellProps(cell)}
            transform={`translate(${left + Math.floor(cell / rows) * cellWidth} ${frame.bottom - ((cell % rows) + 1) * cellHeight})`}
          >
            <rect
              className={value === undefined ? 'waiting' : 'heat'}
              x="1"
              y="1"
              width={Math.max(1, cellWidth - 2)}
              height={Math.max(1, cellHeight - 2)}
              rx="2"
              fillOpacity={value === undefined ? undefined : shade((value - low) / (high - low || 1))}
            />
            {value !== undefined && showsValues && (
              <text
                x={cellWidth / 2}
                y={cellHeight / 2}
                dy="0.35em"
                textAnchor="middle"
                className={cell === best ? 'best' : undefined}
              >
                {format(value)}
              </text>
            )}
            {cell === best && (
              <text className="star" x={cellWidth - 3} y="10" textAnchor="end">
                ★
              </text>
            )}
          </g>
        ))}
        {across.start !== undefined && up.start !== undefined && (
          <StartMark
            x={
              left +
              (across.start + 0.5) * cellWidth -
              (showsValues && Number.isInteger(across.start) ? Math.min(cellWidth / 2, 26) : 0)
            }
            y={frame.bottom - (up.start + 0.5) * cellHeight}
          />
        )}
      </svg>
    </div>
  );
}
