import type { Direction } from '../../../corpus/vocabulary.ts';
import type { Scene } from '../../../engine/browse/scene.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { plural } from '../../../support/text.ts';
import { PILL, type Point } from './geometry.ts';

type Hidden = Scene['hidden'][number];

export function describeHidden({ count, relation }: Hidden, side: Direction): string {
  if (relation === 'parent') return `+ ${plural(count, 'parent')}`;
  if (relation === 'child') return `+ ${plural(count, 'child', 'children')}`;
  return `+ ${plural(count, `${sidedTerms(side)[relation]} link`)}`;
}

interface Props extends Point {
  hidden: Hidden;
  side: Direction;
  onMore(): void;
  onFocus(): void;
}

/** Counts the neighbours of one kind that are not drawn, and draws a few more when pressed. */
export function HiddenCount({ hidden, side, x, y, onMore, onFocus }: Props) {
  const text = describeHidden(hidden, side);
  return (
    <g
      className="more"
      transform={`translate(${x},${y})`}
      role="button"
      tabIndex={0}
      aria-label={`${text} of ${hidden.of}`}
      onClick={onMore}
      onFocus={onFocus}
      onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onMore()}
    >
      <rect x={-PILL.width / 2} y={-PILL.height / 2} {...PILL} rx={PILL.height / 2} />
      <text y={4}>{text}</text>
    </g>
  );
}
