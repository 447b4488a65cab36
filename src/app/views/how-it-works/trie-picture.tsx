import { scaleLinear } from 'd3-scale';
import { linkHorizontal } from 'd3-shape';
import type { TrieExcerpt } from '../../../methods/shared/word-trie.ts';
import { plural } from '../../../support/text.ts';
import { useApp } from '../../state/store.ts';
import { Piece, Scroller } from './parts.tsx';
import { layOutTrie, type TrieNode } from './trie-layout.ts';
import { useMirrored } from './use-mirrored.ts';

const COLUMN = 29;
const ROW = 28;
const link = linkHorizontal();

/** `marks` gives the badge for the node at the end of a stem. */
export function TriePicture({ trie, marks }: { trie: TrieExcerpt; marks: ReadonlyMap<string, string> }) {
  const isPrefixing = useApp(({ view }) => view.side === 'prefix');
  const isMirrored = useMirrored(trie.letters);
  if (trie.words.length === 0) return <p className="muted">No word of the corpus is like this one.</p>;

  const nodes = layOutTrie(trie.words.map(({ letters }) => letters));
  const columns = Math.max(...nodes.map(({ depth }) => depth));
  const [width, height] = [columns * COLUMN, trie.words.length * ROW];
  const x = scaleLinear([0.5, columns + 0.5], isMirrored ? [width, 0] : [0, width]);
  const y = scaleLinear([-0.5, trie.words.length - 0.5], [0, height]);
  const pointOf = ({ depth, row }: TrieNode): [number, number] => [x(depth), y(row)];
  const stemOf = ({ path }: TrieNode) => (isPrefixing ? path.toReversed() : path).join('');
  const isFollowed = ({ path, letter }: TrieNode) =>
    path.every((each, at) => each === trie.letters[at]) &&
    (letter !== '' || path.length === trie.letters.length);
  const classOf = (node: TrieNode) =>
    `${isFollowed(node) ? 'followed-path' : ''} ${node.isFork ? 'fork' : ''}`;

  return (
    <figure className="stack">
      <Scroller label="Trie">
        <div className={isMirrored ? 'trie mirrored' : 'trie'}>
          <svg
            data-figure="trie"
            width={width}
            height={height}
            role="img"
            aria-label={`The trie of the ${plural(trie.words.length, 'word')} listed beside it`}
          >
            {nodes.map((node, at) => (
              <g key={at} className={classOf(node)}>
                {node.parent && (
                  <path d={link({ source: pointOf(node.parent), target: pointOf(node) }) ?? ''} />
                )}
                {node.letter === '' && (
                  <line
                    className="leader"
                    x1={x(node.depth)}
                    x2={x(columns + 0.5)}
                    y1={y(node.row)}
                    y2={y(node.row)}
                  />
                )}
              </g>
            ))}
            {nodes.map((node, at) => {
              const mark = node.letter === '' ? undefined : marks.get(stemOf(node));
              return (
                <g key={at} className={classOf(node)} transform={`translate(${pointOf(node)})`}>
                  <circle r={10} className={node.letter === '' ? 'end' : undefined} />
                  <text className={node.letter === '' ? 'faint' : undefined}>{node.letter || 'Ø'}</text>
                  {mark && (
                    <g className="mark" transform={`translate(${isMirrored ? 7 : -7},-16)`}>
                      <rect x={-7.5} y={-7.5} width={15} height={15} rx={3} />
                      <text>{mark}</text>
                    </g>
                  )}
                </g>
              );
            })}
          </svg>
          <ul className="plain-list">
            {trie.words.map(({ word }) => (
              <li key={word} style={{ height: ROW }}>
                <Piece kind="word" text={word} />
              </li>
            ))}
          </ul>
        </div>
      </Scroller>
      <figcaption className="small muted">
        These words fork at the ringed letters, and end at Ø.
        {trie.hidden > 0 &&
          ` Not drawn: ${plural(trie.hidden, 'more word')} with the same ${isPrefixing ? 'last' : 'first'} ${trie.shared === 1 ? 'letter' : plural(trie.shared, 'letter')}.`}
      </figcaption>
    </figure>
  );
}
