import { formatCount } from '../../support/text.ts';

interface Props {
  /** Plural. */
  noun: string;
  from: number;
  size: number;
  total: number;
  onMove(from: number): void;
}

export function Pager({ noun, from, size, total, onMove }: Props) {
  if (total <= size) return null;
  const turn = (label: string, sign: string, to: number) => (
    <button
      type="button"
      className="quiet"
      aria-label={`${label} ${noun}`}
      disabled={to < 0 || to >= total}
      onClick={() => onMove(to)}
    >
      {sign}
    </button>
  );
  return (
    <span className="pager">
      {turn('Previous', '‹', from - size)}
      {noun} {formatCount(from + 1)}–{formatCount(Math.min(total, from + size))} of {formatCount(total)}
      {turn('Next', '›', from + size)}
    </span>
  );
}
