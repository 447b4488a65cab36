import { sidedTerms } from '../../../methods/sided-terms.ts';
import { formatCount } from '../../../support/text.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import type { DrawingProps } from './drawing.tsx';
import { describeHidden } from './hidden-count.tsx';

const MARKS = {
  taken: 'On the path',
  refused: 'Refused',
  rival: 'Passed over',
  dropped: 'Dropped',
  preferred: 'Has the better boundary',
};

/** The drawing in words. */
export function SceneTable({ scene, nodes, marks, focus, side, onFocus, onMore }: DrawingProps) {
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const linked = (key: string, kind: 'adds' | 'moves') =>
    scene.links
      .filter((link) => link.kind === kind && link.from === key)
      .flatMap(({ to }) => byKey.get(to) ?? [])
      .map(({ affixes }) => affixLabel(affixes))
      .join(', ');
  return (
    <div className="page">
      <table className="table">
        <caption className="visually-hidden">The CICs in view, highest level first</caption>
        <thead>
          <tr>
            <th>CIC</th>
            <th className="number">Level</th>
            <th className="number">Stems</th>
            <th>Parents in view</th>
            <th>{sidedTerms(side).Right} link</th>
            <th>Search</th>
          </tr>
        </thead>
        <tbody>
          {nodes
            .toSorted((a, b) => b.affixes.length - a.affixes.length || b.stemCount - a.stemCount)
            .map((node) => {
              const mark = marks.nodes.get(node.key);
              const name = <bdi dir="ltr">{affixLabel(node.affixes)}</bdi>;
              return (
                <tr key={node.key}>
                  <td>
                    <button
                      type="button"
                      className="link"
                      aria-current={node.key === focus}
                      onClick={() => onFocus(node)}
                    >
                      {node.key === focus ? <strong>{name}</strong> : name}
                    </button>
                  </td>
                  <td className="number">{node.affixes.length}</td>
                  <td className="number">{formatCount(node.stemCount)}</td>
                  <td className="mention">{linked(node.key, 'adds')}</td>
                  <td className="mention">{linked(node.key, 'moves')}</td>
                  <td style={{ whiteSpace: 'nowrap' }}>
                    {marks.verdict?.key === node.key ? marks.verdict.text : mark && MARKS[mark]}
                  </td>
                </tr>
              );
            })}
        </tbody>
      </table>
      <div className="row wrap">
        {scene.hidden.map((hidden, at) => (
          <button key={at} type="button" onClick={() => onMore(hidden)}>
            {describeHidden(hidden, side)} of <bdi>{hidden.of}</bdi>
          </button>
        ))}
      </div>
    </div>
  );
}
