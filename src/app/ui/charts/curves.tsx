import { max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { useSize } from '../use-size.ts';
import { BottomAxis, CHARACTER_WIDTH, LeftAxis } from './axes.tsx';
import { tickLabel } from './format.ts';
import type { Side } from './heat-map.tsx';
import { StartMark } from './start-mark.tsx';
import { type Cells, useCells } from './use-cells.ts';

export interface Series {
  label: string;
  /** Undefined where there is no result yet. */
  values: (number | undefined)[];
  /** Under the starting settings. */
  start?: number;
}

interface Props {
  /** Names the figure when it is exported. */
  name: string;
  /** `places` spaces the values, in rising order. */
  across: Side & { places: number[] };
  /** The first is drawn strongest. */
  series: Series[];
  height: number;
  /** The value of the first series to star. */
  best?: number;
  /** What doing nothing scores in the first series. */
  baseline?: number;
  cells: Cells;
}

const DASHES = [undefined, '6 3', '2 3', '9 3 2 3'];
const INSET = 12;
const KEY_WIDTH = 24;

export function Curves({ name, across, series, height, best, baseline = 0, cells }: Props) {
  const [ref, size] = useSize();
  const { places, labels } = across;
  const cellProps = useCells(cells, places.length, 1);
  const width = Math.max(size.width, 200);
  const frame = { left: 44, right: width - 8, top: 34, bottom: height - 42 };
  const x = scaleLinear([places[0], places[places.length - 1]], [frame.left + INSET, frame.right - INSET]);
  const highest =
    max([baseline, series[0].start, ...series.flatMap(({ values }) => values)], (value) => value) || 1;
  const y = scaleLinear([0, highest], [frame.bottom, frame.top]).nice(4);
  const path = line<number | undefined>(
    (_, at) => x(places[at]),
    (value) => y(value ?? 0),
  ).defined((value) => value !== undefined);
  const edge = (at: number) =>
    at === 0 ? frame.left : at === places.length ? frame.right : (x(places[at - 1]) + x(places[at])) / 2;
  const keyAt = (index: number) =>
    series
      .slice(0, index)
      .reduce((at, { label }) => at + KEY_WIDTH + 20 + label.length * CHARACTER_WIDTH, frame.left);

  return (
    <div ref={ref} className="chart">
      <svg
        width={width}
        height={height}
        data-figure={name}
        role="group"
        aria-label={`${series.map(({ label }) => label).join(', ')} by ${across.title}`}
      >
        {places.map((_, cell) => (
          <g key={cell} className="column" {...cellProps(cell)}>
            <rect
              x={edge(cell)}
              y={frame.top - 8}
              width={edge(cell + 1) - edge(cell)}
              height={frame.bottom - frame.top + 8}
            />
          </g>
        ))}
        <LeftAxis
          frame={frame}
          grid
          ticks={y.ticks(4).map((value) => ({ at: y(value), label: tickLabel(value) }))}
        />
        <BottomAxis
          frame={frame}
          title={across.title}
          ticks={labels.map((label, at) => ({ label, at: x(places[at]) }))}
        />
        {baseline > 0 && (
          <g className="axis baseline" aria-hidden>
            <line x1={frame.left} x2={frame.right} y1={y(baseline)} y2={y(baseline)} />
            <text x={frame.right} y={y(baseline) + 13} textAnchor="end">
              {series[0].label} of doing nothing
            </text>
          </g>
        )}
        {series.map(({ label, values }, index) => (
          <g key={label} className={index === 0 ? 'series main' : 'series'} aria-hidden>
            {series.length > 1 && (
              <path d={`M${keyAt(index)} 10h${KEY_WIDTH}`} strokeDasharray={DASHES[index]} />
            )}
            <text x={keyAt(index) + (series.length > 1 ? KEY_WIDTH + 5 : 0)} y="14">
              {label}
            </text>
            <path d={path(values) ?? undefined} strokeDasharray={DASHES[index]} />
            {values.map(
              (value, at) =>
                value !== undefined && (
                  <circle key={at} cx={x(places[at])} cy={y(value)} r={index === 0 ? 3 : 2} />
                ),
            )}
            {index === 0 && best !== undefined && (
              <text x={x(places[best])} y={y(values[best] ?? 0) - 7} textAnchor="middle">
                ★
              </text>
            )}
          </g>
        ))}
        {across.start !== undefined && series[0].start !== undefined && (
          <StartMark
            x={scaleLinear([...places.keys()], places.map(x))(across.start)}
            y={y(series[0].start)}
          />
        )}
      </svg>
    </div>
  );
}
