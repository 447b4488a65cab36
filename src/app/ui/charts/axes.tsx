import './charts.css';

export interface Tick {
  at: number;
  label: string;
}

/** The plotting area inside an svg. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** About how wide a character of a label is. Layout happens before drawing, so text is not measured. */
export const CHARACTER_WIDTH = 6.3;

/** Leaves out ticks whose labels would touch. */
function spaced(ticks: Tick[], sizeOf: (tick: Tick) => number): Tick[] {
  let last: Tick | undefined;
  return ticks.filter((tick) => {
    if (last && Math.abs(tick.at - last.at) < (sizeOf(tick) + sizeOf(last)) / 2) return false;
    last = tick;
    return true;
  });
}

interface Props {
  frame: Frame;
  ticks: Tick[];
  title?: string;
}

export function BottomAxis({ frame: { left, right, bottom }, ticks, title }: Props) {
  return (
    <g className="axis" textAnchor="middle" aria-hidden>
      {spaced(ticks, ({ label }) => label.length * CHARACTER_WIDTH + 6).map(({ at, label }) => (
        <text key={at} x={at} y={bottom + 16}>
          {label}
        </text>
      ))}
      <text className="axis-title" x={(left + right) / 2} y={bottom + 35}>
        {title}
      </text>
    </g>
  );
}

export function LeftAxis({
  frame: { left, right, top, bottom },
  ticks,
  title,
  grid,
}: Props & { grid?: boolean }) {
  return (
    <g className="axis" aria-hidden>
      {spaced(ticks, () => 13).map(({ at, label }) => (
        <g key={at}>
          {grid && <line x1={left} x2={right} y1={at} y2={at} />}
          <text x={left - 7} y={at} dy="0.35em" textAnchor="end">
            {label}
          </text>
        </g>
      ))}
      <text
        className="axis-title"
        transform={`translate(12 ${(top + bottom) / 2}) rotate(-90)`}
        textAnchor="middle"
      >
        {title}
      </text>
    </g>
  );
}
