import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import type { Direction } from '../../../corpus/vocabulary.ts';
import type * as MapQueries from '../../../engine/queries/map.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { showPath } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { arrowOf } from '../../ui/arrow-keys.ts';
import type { Frame } from '../../ui/charts/axes.tsx';
import { FateSign } from './fate-sign.tsx';
import { lineThrough } from './layers.ts';
import { type Mark, markAt, markBeside, type Point, type Region, type Scales } from './map-layout.ts';

const queries = queriesOf<typeof MapQueries>('map');

/** A press that moves less than this many pixels is a click. */
const DRAG = 5;
const TIP_WIDTH = 250;

const Box = ({ left, right, top, bottom }: Frame) => (
  <rect
    className="brush"
    x={left}
    y={top}
    width={Math.max(0, right - left)}
    height={Math.max(0, bottom - top)}
  />
);

function pointIn({ clientX, clientY, currentTarget }: PointerEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

interface Props {
  marks: Mark[];
  scales: Scales;
  side: Direction;
  region?: Region;
  onRegion(region: Region | undefined): void;
  children: ReactNode;
}

/** Pointing, clicking, dragging and the keys that do the same. It lies over the drawing, which none of them repaints. */
export function MapPointer({ marks, scales, side, region, onRegion, children }: Props) {
  const [pointed, setPointed] = useState<Mark>();
  const [drag, setDrag] = useState<{ from: Point; to?: Point }>();
  const mark = pointed && marks.includes(pointed) ? pointed : undefined;
  const { data, isStale } = useQuery(queries.route, mark ? { side, path: mark.path } : null);
  const path = isStale ? undefined : data;
  const { frame } = scales;

  function onPointerMove(event: PointerEvent) {
    const to = pointIn(event);
    const isDragging = drag && (drag.to || Math.hypot(to.x - drag.from.x, to.y - drag.from.y) > DRAG);
    if (isDragging) setDrag({ ...drag, to });
    setPointed(isDragging ? undefined : markAt(marks, to));
  }
  function onPointerUp(event: PointerEvent) {
    if (!drag) return;
    setDrag(undefined);
    const clicked = markAt(marks, pointIn(event));
    if (drag.to) {
      const dragged = scales.regionOf(drag.from, drag.to);
      onRegion(dragged.least.stems <= dragged.most.stems ? dragged : undefined);
    } else if (clicked) stepThrough(clicked);
    else onRegion(undefined);
  }
  const stepThrough = ({ path: id }: Mark) =>
    showPath(side, { id, seed: path?.id === id ? path.seed : undefined });

  function onKeyDown(event: KeyboardEvent) {
    const arrow = arrowOf(event);
    const first = marks.find(({ fate }) => fate.kind === 'kept') ?? marks.at(0);
    if (arrow) setPointed(mark ? (markBeside(marks, mark, arrow) ?? mark) : first);
    else if (event.key === 'Enter' && mark) stepThrough(mark);
    else if (event.key === ' ' && mark) onRegion(mark.region);
    else if (event.key === 'Escape') onRegion(undefined);
    else return;
    event.preventDefault();
  }

  const isFlipped = mark && mark.x + TIP_WIDTH + 16 > frame.right;
  return (
    <div
      className={mark ? 'map-pointer on-mark' : 'map-pointer'}
      role="application"
      aria-label="Map of the paths. Arrow keys move between marks, Enter steps through a path, and Space lists the paths at a mark."
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ from: pointIn(event) });
      }}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onPointerCancel={() => setDrag(undefined)}
      onPointerLeave={() => setPointed(undefined)}
      onBlur={() => setPointed(undefined)}
    >
      {children}
      <svg className="pointed" aria-hidden>
        {drag?.to ? (
          <Box
            left={Math.min(drag.from.x, drag.to.x)}
            right={Math.max(drag.from.x, drag.to.x)}
            top={Math.min(drag.from.y, drag.to.y)}
            bottom={Math.max(drag.from.y, drag.to.y)}
          />
        ) : (
          region && <Box {...scales.boxOf(region)} />
        )}
        {mark && path && (
          <path
            d={lineThrough(
              path.positions.map((position, at, all) =>
                scales.pointOf(position, at === all.length - 1 ? mark.fate.kind : 'kept'),
              ),
            )}
          />
        )}
        {mark && <circle cx={mark.x} cy={mark.y} r={mark.radius + 3} />}
      </svg>
      <div role="status">
        {mark && path && (
          <div
            className="map-tip small"
            style={{
              width: TIP_WIDTH,
              left: Math.max(4, isFlipped ? mark.x - TIP_WIDTH - 16 : mark.x + 16),
              ...(mark.y > frame.top + 110
                ? { top: mark.y - 12, translate: '0 -100%' }
                : { top: mark.y + 12 }),
            }}
          >
            <strong>
              <bdi dir="ltr">{affixLabel(path.end, 60)}</bdi>
            </strong>
            <p>
              Path {formatCount(path.id + 1)}, from <bdi>{formatAffix(path.seed)}</bdi>, ends at level{' '}
              {path.end.length} with {plural(path.endStems, 'stem')}.
            </p>
            <p>
              <FateSign kind={mark.fate.kind} side={side} /> {mark.fate.name}
              {mark.count > 1 && `, with ${plural(mark.count - 1, 'other path')} here`}
            </p>
          </div>
        )}
      </div>
    </div>
  );
}
