import { memo } from 'react';
import type { SceneNode } from '../../../engine/browse/scene.ts';
import { parseAffixes } from '../../../lattice/notation.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { affixLabel, differenceLabel, isolated, shortened } from '../../ui/affix-label.ts';
import { directionOf } from '../../ui/pieces.ts';
import { COMPACT, COMPACT_LETTERS, ROOMY, type Spot, stemsLabel } from './geometry.ts';
import type { Mark } from '../../features/search-path/path-marks.ts';

interface Props extends Spot {
  node: SceneNode;
  isCompact: boolean;
  /** The length of its bar, from 0 to 1. */
  share: number;
  mark?: Mark;
  isFocus: boolean;
  isExpanded: boolean;
}

const MARK_NAMES = { taken: ', on the path', refused: ', refused', rival: '' };

const describeNode = ({ key, affixes, stemCount, closed }: SceneNode, mark?: Mark): string =>
  `${key}, level ${affixes.length}, ${plural(stemCount, 'stem')}${closed ? '' : ', not closed'}${mark ? MARK_NAMES[mark] : ''}`;

/** Clicks and keys are handled by the drawing, which finds the node by its `data-key`. */
export const LatticeNode = memo(function LatticeNode({
  node,
  x,
  y,
  width,
  isCompact,
  share,
  mark,
  isFocus,
  isExpanded,
}: Props) {
  const { height } = isCompact ? COMPACT : ROOMY;
  const count = formatCount(node.stemCount);
  const stems = stemsLabel(node);
  const room = isCompact ? COMPACT_LETTERS.name : mark === 'refused' ? 16 : 18;
  const isLong = !isCompact && !isFocus && node.key.length > room;
  const difference =
    isLong && node.anchor ? differenceLabel(node.affixes, parseAffixes(node.anchor)) : undefined;
  const pad = isCompact ? 6 : 9;
  return (
    <g
      className={['node', mark, isFocus && 'focus', !node.closed && 'not-closed', isCompact && 'compact']
        .filter(Boolean)
        .join(' ')}
      style={{ transform: `translate(${x - width / 2}px, ${y - height / 2}px)` }}
      data-key={node.key}
      role="button"
      tabIndex={isFocus ? 0 : -1}
      aria-label={describeNode(node, mark)}
      aria-current={isFocus}
      aria-expanded={isCompact ? undefined : isExpanded}
    >
      <title>{`${node.key}\n${plural(node.stemCount, 'stem')}: ${stems}${node.closed ? '' : '\nNot closed: a parent has all of its stems'}`}</title>
      <rect className="frame" width={width} height={height} rx={isCompact ? 5 : 8} />
      <text className="name" x={pad} y={isCompact ? 15 : 19}>
        {mark === 'refused' && !isCompact && '✕ '}
        {difference ?? affixLabel(node.affixes, room)}
      </text>
      <text className={`stems ${directionOf(stems)}`} x={pad} y={isCompact ? 29 : 35}>
        {isolated(shortened(stems, isCompact ? COMPACT_LETTERS.stems : 20))}
      </text>
      {!isCompact && (
        <>
          <rect className="size" x={pad} y={44} height={4} rx={2} width={Math.max(3, share * 88)} />
          <text className="count" x={width - pad} y={50}>
            {count}
          </text>
          <g className="toggle" data-toggle transform={`translate(${width - 2}, 2)`}>
            <title>{isExpanded ? 'Collapse (E)' : 'Expand: keep its neighbours in view (E)'}</title>
            <circle r={9} />
            <path d={isExpanded ? 'M-4,0h8' : 'M-4,0h8M0,-4v8'} />
          </g>
        </>
      )}
    </g>
  );
});
