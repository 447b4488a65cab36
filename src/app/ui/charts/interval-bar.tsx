import './charts.css';

interface Props {
  value: number;
  interval: [number, number];
  /** Marked by a tick. */
  baseline?: number;
}

/** A value from 0 to 1 with its interval. It illustrates numbers that stand beside it. */
export function IntervalBar({ value, interval: [low, high], baseline }: Props) {
  const at = (share: number) => `${100 * share}%`;
  return (
    <svg className="interval-bar" width="100%" height="14" aria-hidden>
      <rect className="track" y="6" width="100%" height="2" />
      <rect className="range" x={at(low)} y="2" width={at(high - low)} height="10" rx="2" />
      {baseline !== undefined && (
        <line x1={at(baseline)} x2={at(baseline)} y2="14" stroke="var(--muted)" strokeWidth="1.5" />
      )}
      <circle cx={at(value)} cy="7" r="3.5" />
    </svg>
  );
}
