import type { Direction } from '../../../corpus/vocabulary.ts';
import type { SceneNode } from '../../../engine/browse/scene.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { FigureKey } from '../../features/export/figure-key.tsx';
import type { Mark, PathMarks } from '../../features/search-path/path-marks.ts';

const link = (className: string) => (
  <g className={`edge ${className}`}>
    <path d="M-12,0h24" />
  </g>
);

const box = (className: string) => (
  <g className={`node ${className}`}>
    <rect className="frame" x={-11} y={-6} width={22} height={12} rx={3} />
  </g>
);

/** The legend of the exported lattice, with only the signs that it uses. */
export function LatticeKey({
  nodes,
  marks,
  side,
}: {
  nodes: SceneNode[];
  marks: PathMarks;
  side: Direction;
}) {
  const has = (mark: Mark) => [...marks.nodes.values()].includes(mark);
  const entries = [
    { sign: link('near'), label: `adds a ${sidedTerms(side).affix}` },
    { sign: link('near moves'), label: 'moves the boundary' },
    has('taken') && { sign: link('taken'), label: 'a step taken, with its score' },
    has('refused') && { sign: box('refused'), label: 'refused, with the test that it failed' },
    has('dropped') && { sign: box('dropped'), label: 'dropped' },
    has('preferred') && { sign: box('preferred'), label: 'has the better boundary' },
    nodes.some(({ closed }) => !closed) && {
      sign: (
        <text x={-11} y={4}>
          a.b
        </text>
      ),
      label: 'light type: not closed (a parent has all of its stems)',
    },
  ];
  return <FigureKey entries={entries.filter((entry) => entry !== false)} />;
}
