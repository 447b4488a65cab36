import { max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { formatCount } from '../../../support/text.ts';

const [WIDTH, HEIGHT] = [216, 120];
const FRAME = { left: 46, right: WIDTH - 44, top: 28, bottom: HEIGHT - 20 };

/** How many different morphs of one role there were at the start and after each sweep. */
export function SweepChart({ label, counts }: { label: string; counts: number[] }) {
  const sweeps = counts.length - 1;
  const x = scaleLinear([0, sweeps], [FRAME.left, FRAME.right]);
  const y = scaleLinear([0, max(counts) || 1], [FRAME.bottom, FRAME.top]);
  const [first, last] = [counts[0], counts[sweeps]].map(formatCount);
  const path = line<number>((_, sweep) => x(sweep), y);
  return (
    <svg
      data-figure={`${label.toLowerCase()}-by-sweep`}
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={`${label}: ${first} at the start, and ${last} after sweep ${sweeps}.`}
    >
      <text className="start figure" x={FRAME.left} y={8}>
        {label}
      </text>
      <line className="axis" x1={FRAME.left} x2={FRAME.right} y1={FRAME.bottom} y2={FRAME.bottom} />
      <path className="cut-line" fill="none" d={path(counts) ?? ''} />
      <text className="finish" x={FRAME.left - 5} y={y(counts[0])}>
        {first}
      </text>
      <text className="start" x={FRAME.right + 5} y={y(counts[sweeps])}>
        {last}
      </text>
      <text className="start faint" x={FRAME.left} y={HEIGHT - 8}>
        Start
      </text>
      <text className="finish faint" x={FRAME.right} y={HEIGHT - 8}>
        Sweep {sweeps}
      </text>
    </svg>
  );
}
