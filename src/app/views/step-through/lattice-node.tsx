import { memo } from 'react';
import type { SceneNode } from '../../../engine/browse/scene.ts';
import { parseAffixes } from '../../../lattice/notation.ts';
import { formatCount, plural } from '../../../support/text.ts';
import type { Mark } from '../../features/search-path/path-marks.ts';
import { affixLabel, differenceLabel, isolated, shortened } from '../../ui/affix-label.ts';
import { directionOf } from '../../ui/pieces.ts';
import { COMPACT_LETTERS, type Spot, stemsLabel } from './geometry.ts';

interface Props extends Spot {
  node: SceneNode;
  height: number;
  /** Given when the drawing is zoomed out: the size of the name, which is then all that a box shows. */
  type?: number;
  isCompact: boolean;
  /** The length of its bar, from 0 to 1. */
  share: number;
  mark?: Mark;
  /** What the step decides about it. */
  verdict?: string;
  isFocus: boolean;
  /** Undefined leaves out the button that expands it. */
  isExpanded?: boolean;
}

const MARK_NAMES = {
  taken: ', on the path',
  refused: ', refused',
  dropped: ', dropped',
  preferred: ', has the better boundary',
  rival: '',
};

/** In about `room` letters. */
function nameOf({ node, mark, isFocus }: Props, room: number): string {
  const cross = mark === 'refused' || mark === 'dropped' ? '✕ ' : '';
  const isLong = !isFocus && node.key.length > room - cross.length;
  const difference =
    isLong && node.anchor ? differenceLabel(node.affixes, parseAffixes(node.anchor)) : undefined;
  return (
    cross +
    (difference && difference.length <= room ? difference : affixLabel(node.affixes, room - cross.length))
  );
}

/** About how wide a letter is, as a share of the size of the type. */
const LETTER = 0.56;

/** What a box has room to show, in the order in which it is drawn. */
interface Captions {
  name?: string;
  verdict?: string;
  stems?: string;
  count?: string;
}

function briefCaptions(props: Props, type: number): Captions {
  const { node, width } = props;
  const letters = Math.floor(width / (type * LETTER)) - 1;
  const count = formatCount(node.stemCount);
  const hasCount = letters >= 12 + count.length;
  const room = hasCount ? letters - count.length - 1 : letters;
  if (room < Math.min(3, node.key.length)) return {};
  return {
    name: room >= 7 ? nameOf(props, room) : shortened(node.key, room),
    count: hasCount ? count : undefined,
  };
}

function fullCaptions(props: Props): Captions {
  const { node, width, isCompact, verdict } = props;
  return {
    name: isCompact ? affixLabel(node.affixes, COMPACT_LETTERS.name) : nameOf(props, Math.floor(width / 8.3)),
    verdict,
    stems: shortened(stemsLabel(node), isCompact ? COMPACT_LETTERS.stems : Math.floor(width / 7.2)),
    count: isCompact ? undefined : formatCount(node.stemCount),
  };
}

/** It begins with what the box shows, so that a user of speech input can say that. */
function describeNode({ node, mark }: Props, { name, verdict, stems }: Captions): string {
  const { key, affixes, stemCount, closed } = node;
  const shown = [name ?? key, verdict, stems, plural(stemCount, 'stem')].filter(Boolean).join(', ');
  const inFull = name === undefined || name.endsWith(key) ? '' : `, in full ${key}`;
  return `${shown}${inFull}, level ${affixes.length}${closed ? '' : ', not closed'}${mark ? MARK_NAMES[mark] : ''}`;
}

function Brief({
  width,
  height,
  type,
  captions: { name, count },
}: Props & { type: number; captions: Captions }) {
  const place = { y: height / 2 + type * 0.35, style: { fontSize: type } };
  return (
    <>
      {name !== undefined && (
        <text className="name" x={type * 0.35} {...place}>
          {isolated(name)}
        </text>
      )}
      {count && (
        <text className="count" x={width - type * 0.35} {...place}>
          {count}
        </text>
      )}
    </>
  );
}

function Full({ width, isCompact, share, isExpanded, captions }: Props & { captions: Captions }) {
  const { name = '', verdict, stems = '', count } = captions;
  const pad = isCompact ? 6 : 9;
  const badge = (verdict?.length ?? 0) * 5.8 + 16;
  return (
    <>
      <text className="name" x={pad} y={isCompact ? 15 : 21}>
        {name}
      </text>
      {verdict && (
        <g className="verdict" transform={`translate(-3,${isCompact ? -13 : -9})`}>
          <rect width={badge} height={16} rx={8} />
          <text x={badge / 2} y={12}>
            {verdict}
          </text>
        </g>
      )}
      <text className={`stems ${directionOf(stems)}`} x={pad} y={isCompact ? 29 : 36}>
        {isolated(stems)}
      </text>
      {!isCompact && (
        <>
          <rect className="size" x={pad} y={44} height={4} rx={2} width={Math.max(3, share * (width - 62))} />
          <text className="count" x={width - pad} y={50}>
            {count}
          </text>
        </>
      )}
      {!isCompact && isExpanded !== undefined && (
        <g className="toggle" data-toggle transform={`translate(${width - 2}, 2)`}>
          <title>{isExpanded ? 'Collapse (E)' : 'Expand: keep its neighbours in view (E)'}</title>
          <circle r={9} />
          <path d={isExpanded ? 'M-4,0h8' : 'M-4,0h8M0,-4v8'} />
        </g>
      )}
    </>
  );
}

/** Clicks and keys are handled by the drawing, which finds the node by its `data-key`. */
export const LatticeNode = memo(function LatticeNode(props: Props) {
  const { node, x, y, width, height, type, isCompact, mark, isFocus, isExpanded } = props;
  const captions = type === undefined ? fullCaptions(props) : briefCaptions(props, type);
  return (
    <g
      className={['node', mark, isFocus && 'focus', !node.closed && 'not-closed', isCompact && 'compact']
        .filter(Boolean)
        .join(' ')}
      style={{ transform: `translate(${x - width / 2}px, ${y - height / 2}px)` }}
      data-key={node.key}
      role="button"
      tabIndex={isFocus ? 0 : -1}
      aria-label={describeNode(props, captions)}
      aria-current={isFocus}
      aria-expanded={isCompact ? undefined : isExpanded}
    >
      <title>{`${node.key}\n${plural(node.stemCount, 'stem')}: ${stemsLabel(node)}${node.closed ? '' : '\nNot closed: a parent has all of its stems'}`}</title>
      <rect className="frame" width={width} height={height} rx={height / 7} />
      {type === undefined ? (
        <Full {...props} captions={captions} />
      ) : (
        <Brief {...props} {...{ type, captions }} />
      )}
    </g>
  );
});
