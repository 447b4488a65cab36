import type { Direction } from '../../../corpus/vocabulary.ts';
import type * as MapQueries from '../../../engine/queries/map.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { lineThrough } from './layers.ts';
import type { Scales } from './map-layout.ts';

const queries = queriesOf<typeof MapQueries>('map');

/** The CIC in the inspector, with the path that reached it, or a dashed line from where the nearest turned away. */
export function InspectedCic({ scales: { pointOf, frame }, side }: { scales: Scales; side: Direction }) {
  const cic = useApp(({ view: { subject } }) =>
    subject?.kind === 'cic' && subject.direction === side ? subject : null,
  );
  const { data, input } = useQuery(queries.whereIs, cic);
  if (!data || !input) return null;
  const at = pointOf(data.at);
  // One that no path reached may lie beyond the axes.
  if (at.x < frame.left || at.y < frame.top) return null;
  const route = data.route.map((position) => pointOf(position));
  const name = affixLabel(input.affixes, 20);
  const width = name.length * 7 + 12;
  const middle = Math.max(frame.left + width / 2, Math.min(frame.right - width / 2, at.x));
  const top = at.y > frame.top + 26 ? at.y - 26 : at.y + 8;
  return (
    <g className="inspected">
      {route.length > 1 && <path d={lineThrough(route)} />}
      {!data.isReached && <path className="not-taken" d={lineThrough([...route.slice(-1), at])} />}
      <circle cx={at.x} cy={at.y} r={4.5} />
      <rect x={middle - width / 2} y={top} width={width} height={18} rx={9} />
      <text x={middle} y={top + 13}>
        {name}
      </text>
    </g>
  );
}
