import { memo } from 'react';
import type { RunMap } from '../../../engine/queries/map.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import { formatCount } from '../../../support/text.ts';
import { inspect } from '../../state/actions.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { radiusOf } from './fate-marks.ts';
import { labelBoxes, type Mark, type Scales } from './map-layout.ts';

/** Labels are in bold, which is wider than a chart's usual type. */
const LETTER_WIDTH = 6.7;

/** The largest paradigms, each named beside the end of a path that leads to it. */
export const ParadigmLabels = memo(function ParadigmLabels({
  map,
  scales,
  marks,
}: {
  map: RunMap;
  scales: Scales;
  marks: Mark[];
}) {
  const { frame, pointOf } = scales;
  const width = frame.right - frame.left;
  const labels = map.labels.slice(0, Math.max(4, Math.floor(width / 70))).map((label) => {
    const text = affixLabel(label.affixes, width < 450 ? 14 : 20);
    return {
      ...label,
      ...pointOf(label.route[label.route.length - 1]),
      text,
      width: text.length * LETTER_WIDTH + 6,
    };
  });
  const boxes = labelBoxes(labels, marks, frame);
  return labels.map(({ affixes, text, x, y }, at) => {
    const box = boxes[at];
    if (!box) return null;
    const { left, right, top, bottom } = box;
    const [nearX, nearY] = [Math.max(left, Math.min(right, x)), (top + bottom) / 2];
    return (
      <g key={at} className="paradigm-label">
        <path d={`M${x},${y}L${nearX},${nearY}`} />
        <circle cx={x} cy={y} r={4.5} />
        <text
          x={right <= x ? right - 2 : left + 2}
          y={bottom - 3}
          textAnchor={right <= x ? 'end' : 'start'}
          onPointerDown={(event) => event.stopPropagation()}
          onPointerMove={(event) => event.stopPropagation()}
          onClick={() => inspect({ kind: 'paradigm', affixes, direction: map.source.side })}
        >
          <title>{formatAffixes(affixes)}</title>
          {text}
        </text>
      </g>
    );
  });
});

/** How a mark's size counts its paths, in the corner that no path can reach. */
export const SizeKey = memo(function SizeKey({
  marks,
  scales: { frame },
}: {
  marks: Mark[];
  scales: Scales;
}) {
  const most = marks.reduce((largest, { count }) => Math.max(largest, count), 1);
  const counts = [1, 10, 100, 1000, 10_000].filter((count) => count <= most * 2);
  if (counts.length < 2) return null;
  return (
    <g className="size-key" transform={`translate(${frame.right - 12},${frame.top + 14})`}>
      <text x={8} textAnchor="end">
        paths at a mark
      </text>
      {counts.reverse().map((count, at) => (
        <g key={count} transform={`translate(0,${18 + at * 19})`}>
          <circle r={radiusOf(count, 'weak')} />
          <text x={-14} y={4} textAnchor="end">
            {formatCount(count)}
          </text>
        </g>
      ))}
    </g>
  );
});
