import { scaleLinear, scaleSqrt } from 'd3-scale';
import { area, curveBumpX } from 'd3-shape';
import type { ZemanFilter } from '../../../methods/zeman/details.ts';
import { formatCount } from '../../../support/text.ts';
import { useSize } from '../../ui/use-size.ts';

const HEIGHT = 130;
const MARGIN = 28;

/** A stream of paradigms that narrows at each filter. Its scale is the square root, or the last three would not show. */
export function FilterFunnel({ filters }: { filters: ZemanFilter[] }) {
  const [ref, { width }] = useSize();
  const counts = [filters[0].before, ...filters.map(({ before, removed }) => before - removed)];
  const x = scaleLinear([0, filters.length], [MARGIN, Math.max(width, 300) - MARGIN]);
  const half = scaleSqrt([0, counts[0]], [0, HEIGHT / 2 - 20]);
  const middle = HEIGHT / 2 + 4;
  const stream = area<number>()
    .x((_, at) => x(at))
    .y0((count) => middle - half(count))
    .y1((count) => middle + half(count))
    .curve(curveBumpX);
  return (
    <div ref={ref}>
      <svg
        data-figure="filter-funnel"
        width="100%"
        height={HEIGHT}
        role="img"
        aria-label={`Paradigms before and after each filter: ${counts.map(formatCount).join(', ')}`}
      >
        <path className="stream" d={stream(counts) ?? ''} />
        {counts.map((count, at) => (
          <g key={at} transform={`translate(${x(at)},${middle})`}>
            <line className="cut-line" y1={-half(count)} y2={half(count)} />
            <text className="figure" y={-half(count) - 11}>
              {formatCount(count)}
            </text>
          </g>
        ))}
        {filters.map(({ isOn, removed }, at) => (
          <text key={at} className="faint" x={x(at + 0.5)} y={HEIGHT - 7}>
            {!isOn ? 'off' : removed > 0 ? `−${formatCount(removed)}` : 'none'}
          </text>
        ))}
      </svg>
    </div>
  );
}
