import { append } from '../../../support/collections.ts';
import type { Geometry } from './geometry.ts';
import type { Layout } from './layout.ts';

interface Props {
  levels: Layout['levels'];
  geometry: Geometry;
  /** Labels keep their size as the drawing shrinks. */
  zoom: number;
  isWhole: boolean;
}

const ACROSS = 20_000;

/** A line for each level. In a whole lattice a level may take several rows, so it has a band. */
export function Levels({ levels, geometry, zoom, isWhole }: Props) {
  const rowsOf = new Map<number, number[]>();
  for (const [row, level] of levels) append(rowsOf, level, row);
  const yOf = (row: number) => geometry.centreOf({ column: 0, row }).y;
  return (
    <g className="levels" aria-hidden>
      {[...rowsOf].map(([level, rows], at) => {
        const [top, bottom] = [yOf(Math.max(...rows) + 0.55), yOf(Math.min(...rows) - 0.55)];
        const hasLine = !isWhole && !geometry.brief;
        return (
          <g key={level} transform={`translate(0,${(top + bottom) / 2})`}>
            {hasLine && <line x2={ACROSS} />}
            {isWhole && at % 2 === 0 && <rect y={(top - bottom) / 2} width={ACROSS} height={bottom - top} />}
            <text x={8 / zoom} y={hasLine ? -5 : 4 / zoom} style={{ fontSize: 12 / zoom }}>
              level {level}
            </text>
          </g>
        );
      })}
    </g>
  );
}
