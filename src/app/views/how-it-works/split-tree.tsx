import { scaleLinear } from 'd3-scale';
import type { SplitTree } from '../../../methods/morfessor/split-tree.ts';
import { plural } from '../../../support/text.ts';
import { Piece, Scroller } from './parts.tsx';

const BAR = 80;
const signed = (cost: number) => `${cost < 0 ? '−' : cost > 0 ? '+' : ''}${Math.abs(cost).toFixed(1)}`;

interface NodeProps {
  tree: SplitTree;
  kind: 'word' | 'stem' | 'affix';
}

function SplitNode({ tree: { text, uses, choices, halves }, kind }: NodeProps) {
  const costs = choices.map(({ cost }) => cost);
  const x = scaleLinear([Math.min(...costs), Math.max(1, ...costs)], [1, BAR - 1]);
  return (
    <li>
      <div className={halves.length === 0 ? 'piece morph' : 'piece'}>
        <table>
          <caption>
            <strong>
              <Piece kind={kind} text={text} />
            </strong>{' '}
            <span className="small muted">
              {halves.length === 0 && 'a morph, '}
              {uses > 0 ? plural(uses, 'use') : 'not learnt'}
            </span>
          </caption>
          <tbody className="small">
            {choices.map(({ parts, cost, chosen }, at) => (
              <tr key={at} className={chosen ? 'chosen' : undefined}>
                <th scope="row">
                  <bdi>{parts.join(' + ')}</bdi>
                  {chosen && (
                    <span role="img" aria-label="chosen">
                      {' '}
                      ✓
                    </span>
                  )}
                </th>
                <td>
                  <svg width={BAR} height={16} aria-hidden>
                    <rect
                      className={chosen ? 'strong' : 'dull'}
                      x={x(Math.min(0, cost))}
                      width={Math.abs(x(cost) - x(0))}
                      y={3}
                      height={10}
                    />
                    <line className="axis" x1={x(0)} x2={x(0)} y2={16} />
                  </svg>
                </td>
                <td className="number">{signed(cost)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {halves.length > 0 && (
        <ul className="plain-list">
          {halves.map((half, at) => (
            <SplitNode key={at} tree={half} kind={at === 0 && kind !== 'affix' ? 'stem' : 'affix'} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function SplitTrees({ trees }: { trees: SplitTree[] }) {
  return (
    <Scroller label="Split tree">
      <ul className="plain-list split-tree">
        {trees.map((tree, at) => (
          <SplitNode key={at} tree={tree} kind="word" />
        ))}
      </ul>
    </Scroller>
  );
}
