import type { Direction } from '../../../corpus/vocabulary.ts';
import { isOutline, type MarkKind, markPath } from './fate-marks.ts';

interface Props {
  kind: MarkKind;
  side: Direction;
}

/** A fate's mark, about the origin. */
export function FateShape({ kind, side, radius = 4.6 }: Props & { radius?: number }) {
  const colour = `var(--${kind})`;
  const style = isOutline(kind) ? { fill: 'none', stroke: colour, strokeWidth: 1.4 } : { fill: colour };
  return <path d={markPath(kind, 0, 0, radius, side)} style={style} />;
}

/** The same in a line of text. */
export const FateSign = (props: Props) => (
  <svg className="fate-sign" viewBox="-7 -7 14 14" aria-hidden>
    <FateShape {...props} />
  </svg>
);
