import type { ReactNode } from 'react';
import type { SceneLink } from '../../../engine/browse/scene.ts';
import { type Geometry, horizontalLink, type Spot, verticalLink } from './geometry.ts';
import { linkKey, type PathMarks } from '../../features/search-path/path-marks.ts';

interface Props {
  links: SceneLink[];
  /** Only the nodes in view. */
  points: Map<string, Spot>;
  geometry: Geometry;
  marks: PathMarks['links'];
  focus: string;
  onInspect(link: SceneLink): void;
  children: ReactNode;
}

/** The links go under the nodes, which are its children, and their labels over them. */
export function LatticeLinks({ links, points, geometry, marks, focus, onInspect, children }: Props) {
  const drawn = links.flatMap((link) => {
    const [from, to] = [points.get(link.from), points.get(link.to)];
    if (!from || !to) return [];
    const key = linkKey(link.from, link.to);
    const marked = marks.get(key);
    const isNear = link.from === focus || link.to === focus;
    const isFar = link.kind === 'moves' && from.y !== to.y;
    const shape = (link.kind === 'adds' ? verticalLink : horizontalLink)(from, to, geometry);
    const className = ['edge', link.kind, marked?.mark, isNear && 'near', isFar && 'far']
      .filter(Boolean)
      .join(' ');
    return [{ link, key, className, text: geometry.brief ? undefined : marked?.label, ...shape }];
  });
  return (
    <>
      <g aria-hidden>
        {drawn.map(({ link, key, className, path }) => (
          <g
            key={key}
            className={className}
            onClick={link.kind === 'adds' ? () => onInspect(link) : undefined}
          >
            {link.kind === 'adds' && <path className="reach" d={path} />}
            <path d={path} />
          </g>
        ))}
      </g>
      {children}
      <g aria-hidden>
        {drawn.map(({ link, key, className, label, text }) => {
          const width = (text?.length ?? 0) * 6.4 + 14;
          return (
            text && (
              <g
                key={key}
                className={`${className} score`}
                transform={`translate(${label.x},${label.y})`}
                onClick={() => onInspect(link)}
              >
                <rect x={-width / 2} y={-9} width={width} height={18} rx={9} />
                <text y={4}>{text}</text>
              </g>
            )
          );
        })}
      </g>
    </>
  );
}
