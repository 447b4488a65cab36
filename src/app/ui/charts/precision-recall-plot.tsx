import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import type { Intervals } from '../../../evaluation/bootstrap.ts';
import { shortened } from '../affix-label.ts';
import { useSize } from '../use-size.ts';
import { BottomAxis, CHARACTER_WIDTH, LeftAxis } from './axes.tsx';
import { decimal, tickLabel } from './format.ts';
import { placeLabels } from './place-labels.ts';

export interface ScoredPoint {
  label: string;
  precision: number;
  recall: number;
  intervals?: Intervals;
  isCurrent?: boolean;
  /** Drawn as a square. */
  isForeign?: boolean;
}

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

/** The square that holds all points, by tenths, so that close scores can be told apart. */
function extentOf(points: ScoredPoint[]): [number, number] {
  const scores = points.flatMap(({ precision, recall }) => [precision, recall]);
  if (points.length < 2) return [0, 1];
  return [
    Math.max(0, Math.floor(10 * Math.min(...scores) - 0.5) / 10),
    Math.min(1, Math.ceil(10 * Math.max(...scores) + 0.5) / 10),
  ];
}

/** The pairs of recall and precision that give one F1, as far as they lie in the square. */
function contour(f1: number, [low, high]: [number, number]): [number, number][] {
  const partner = (score: number) => (f1 * score) / (2 * score - f1);
  const least = Math.max(low, partner(high));
  const most = partner(least);
  return range(41).map((step) => {
    const recall = least * (most / least) ** (step / 40);
    return [recall, partner(recall)];
  });
}

export function PrecisionRecallPlot({ points }: { points: ScoredPoint[] }) {
  const [ref, size] = useSize();
  const width = clamp(size.width, 300, 620);
  const frame = { left: 48, right: width - 46, top: 10, bottom: width - 84 };
  const extent = extentOf(points);
  const x = scaleLinear(extent, [frame.left, frame.right]);
  const y = scaleLinear(extent, [frame.bottom, frame.top]);
  const ticksOf = (scale: typeof x) =>
    scale.ticks(5).map((value) => ({ at: scale(value), label: tickLabel(value) }));
  const path = line(
    ([recall]) => x(recall),
    ([, precision]) => y(precision),
  );
  const contours = x
    .ticks(5)
    .filter((f1) => f1 > extent[0] && f1 < extent[1])
    .map((f1) => ({ f1, pairs: contour(f1, extent) }));
  const placed = points.map((point) => {
    const text = shortened(point.label, 28);
    return {
      ...point,
      text,
      x: x(point.recall),
      y: y(point.precision),
      width: [...text].length * CHARACTER_WIDTH,
    };
  });
  const boxes = placeLabels(placed, frame);
  const description = points.map(
    ({ label, precision, recall }) => `${label}: ${decimal(precision)}, ${decimal(recall)}`,
  );

  return (
    <div ref={ref} className="chart">
      <svg
        width={width}
        height={frame.bottom + 42}
        data-figure="precision-recall"
        role="img"
        aria-label={`Precision against recall. ${description.join('; ')}`}
      >
        <LeftAxis frame={frame} ticks={ticksOf(y)} title="Precision" />
        <BottomAxis frame={frame} ticks={ticksOf(x)} title="Recall" />
        <rect
          className="frame"
          x={frame.left}
          y={frame.top}
          width={frame.right - frame.left}
          height={frame.bottom - frame.top}
        />
        {contours.map(({ f1, pairs }) => {
          const [recall, precision] = pairs[pairs.length - 1];
          return (
            <g key={f1} className="axis">
              <path className="contour" d={path(pairs) ?? undefined} />
              <text x={x(recall) + 5} y={y(precision) - 4}>
                F1 {f1}
              </text>
            </g>
          );
        })}
        {placed.map(({ intervals, ...point }, at) => {
          const { left, right, top, bottom } = boxes[at];
          const [nearX, nearY] = [clamp(point.x, left, right), clamp(point.y, top, bottom)];
          return (
            <g key={at} className={point.isCurrent ? 'point current' : 'point'}>
              <title>{description[at]}</title>
              {intervals && (
                <path
                  className="whisker"
                  d={`M${x(intervals.recall[0])} ${point.y}H${x(intervals.recall[1])}M${point.x} ${y(intervals.precision[0])}V${y(intervals.precision[1])}`}
                />
              )}
              {Math.hypot(nearX - point.x, nearY - point.y) > 12 && (
                <path className="leader" d={`M${point.x} ${point.y}L${nearX} ${nearY}`} />
              )}
              {point.isForeign ? (
                <rect x={point.x - 4} y={point.y - 4} width="8" height="8" />
              ) : (
                <circle cx={point.x} cy={point.y} r={point.isCurrent ? 5 : 3.5} />
              )}
              <text x={(left + right) / 2} y={(top + bottom) / 2} dy="0.35em" textAnchor="middle">
                {point.text}
              </text>
            </g>
          );
        })}
      </svg>
    </div>
  );
}
