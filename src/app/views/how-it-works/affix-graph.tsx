import { scaleSqrt } from 'd3-scale';
import { curveBundle, line, pointRadial } from 'd3-shape';
import type { MoonGraph } from '../../../methods/moon/details.ts';
import { plural } from '../../../support/text.ts';
import { inspect } from '../../state/actions.ts';
import { useApp } from '../../state/store.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { Scroller } from './parts.tsx';

const RADIUS = 150;
const [WIDTH, HEIGHT] = [440, 370];
/** Labels this near the top or the bottom are centred; the rest run outwards. */
const CENTRED = 30;
const chord = line().curve(curveBundle.beta(0.35));

interface Props {
  graph: MoonGraph;
  /** Indexes of the affixes in the chosen group. */
  members: number[];
  chosen?: MoonGraph['pairs'][number];
  onChoose(pair: MoonGraph['pairs'][number]): void;
}

/** Affixes round a circle, with a chord for each valid pair. A clique has all of its chords. */
export function AffixGraph({ graph: { affixes, pairs }, members, chosen, onChoose }: Props) {
  const direction = useApp(({ view }) => view.side);
  const pointOf = (affix: number, radius = RADIUS) =>
    pointRadial((2 * Math.PI * (affix + 0.5)) / affixes.length, radius);
  const thickness = scaleSqrt([0, Math.max(...pairs.map(({ q }) => q))], [0.6, 4]);
  const size = scaleSqrt([0, Math.max(...affixes.map(({ count }) => count))], [3, 9]);
  const emphasis = (pair: Props['graph']['pairs'][number]) =>
    pair === chosen ? 2 : Number(members.includes(pair.a) && members.includes(pair.b));
  const label = `${plural(pairs.length, 'valid pair')} among ${plural(affixes.length, 'affix', 'affixes')}`;

  return (
    <Scroller label="Graph of valid pairs">
      <svg
        className="affix-graph"
        data-figure="affix-graph"
        width={WIDTH}
        height={HEIGHT}
        viewBox={`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
        role="group"
        aria-label={label}
      >
        {pairs
          .toSorted((a, b) => emphasis(a) - emphasis(b))
          .map((pair) => (
            <path
              key={`${pair.a} ${pair.b}`}
              className={['pair', 'pair in-group', 'pair picked'][emphasis(pair)]}
              d={chord([pointOf(pair.a), [0, 0], pointOf(pair.b)]) ?? ''}
              strokeWidth={pair === chosen ? 3 : thickness(pair.q)}
              onClick={() => onChoose(pair)}
            />
          ))}
        {affixes.map(({ text, count }, at) => (
          <circle
            key={text}
            className={members.includes(at) ? 'strong' : 'hollow'}
            transform={`translate(${pointOf(at)})`}
            r={size(count)}
          />
        ))}
        {affixes.map(({ text }, at) => {
          const [x, y] = pointOf(at, RADIUS + 16);
          const open = () => inspect({ kind: 'affix', text, direction });
          const anchor = x > CENTRED ? 'start' : x < -CENTRED ? 'finish' : '';
          return (
            <text
              key={text}
              className={`${anchor} ${members.includes(at) ? 'member' : 'faint'}`}
              x={x}
              y={y}
              role="button"
              tabIndex={0}
              onClick={open}
              onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && open()}
            >
              {affixLabel([text], 9)}
            </text>
          );
        })}
      </svg>
    </Scroller>
  );
}
