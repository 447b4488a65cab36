import { scaleLinear } from 'd3-scale';
import type { HarrisProfile } from '../../../methods/harris/details.ts';
import { useApp } from '../../state/store.ts';
import { Scroller } from './parts.tsx';
import { useMirrored } from './use-mirrored.ts';

const LETTER = 32;
const MARGIN = { start: 92, end: 14 };
const BARS = 84;
const WORD = 34;
const FIGURE = 16;
const HEIGHT = 2 * (BARS + FIGURE) + WORD;

/** Successors above the word and predecessors below it, a bar at each place between two letters. */
export function BranchingChart({
  profile,
  measure,
}: {
  profile: HarrisProfile;
  measure: 'variety' | 'entropy';
}) {
  const settings = useApp(({ run }) => run?.settings);
  const { letters, places } = profile;
  const isMirrored = useMirrored(letters);
  const ends = [MARGIN.start, MARGIN.start + letters.length * LETTER];
  const x = scaleLinear([0, letters.length], isMirrored ? ends.toReversed() : ends);
  const format = (value: number) => (measure === 'variety' ? String(value) : value.toFixed(1));

  const sides = [
    { label: 'Successors', key: `successor-${measure}` as const, sign: -1 },
    { label: 'Predecessors', key: `predecessor-${measure}` as const, sign: 1 },
  ].map((side) => ({ ...side, needed: Number(settings?.[side.key] ?? 0) }));
  const most = Math.max(
    1,
    ...sides.flatMap(({ key, needed }) => [needed, ...places.map((place) => place[key])]),
  );
  const length = scaleLinear([0, most], [0, BARS]);
  const title = measure === 'variety' ? 'Variety: different letters' : 'Entropy: bits';
  const description = sides.map(
    ({ label, key }) => `${label}: ${places.map((place) => format(place[key])).join(', ')}.`,
  );

  return (
    <figure className="stack">
      <figcaption className="section-title">{title}</figcaption>
      <Scroller label={title}>
        <svg
          data-figure={`${measure}-along-the-word`}
          width={ends[1] + MARGIN.end}
          height={HEIGHT}
          role="img"
          aria-label={description.join(' ')}
        >
          <g transform={`translate(0,${HEIGHT / 2})`}>
            {sides.map(({ label, key, sign, needed }) => {
              const y = (value: number) => sign * (WORD / 2 + length(value));
              return (
                <g key={key}>
                  <text className="start" y={sign * (WORD / 2 + 34) - 8}>
                    {label}
                  </text>
                  {needed > 0 && (
                    <>
                      <text className="start faint" y={sign * (WORD / 2 + 34) + 8}>
                        {needed} needed
                      </text>
                      <line className="threshold" x1={ends[0]} x2={ends[1]} y1={y(needed)} y2={y(needed)} />
                    </>
                  )}
                  {places.map(({ at, cut, [key]: value }) => (
                    <g key={at} transform={`translate(${x(at)},0)`}>
                      <rect
                        className={cut ? 'strong' : 'dull'}
                        x={-8}
                        width={16}
                        y={Math.min(y(0), y(value))}
                        height={length(value)}
                      />
                      <text className="haloed" y={y(value) + sign * 9}>
                        {format(value)}
                      </text>
                    </g>
                  ))}
                </g>
              );
            })}
            {letters.map((letter, at) => (
              <text key={at} className="letter" x={x(at + 0.5)}>
                {letter}
              </text>
            ))}
            {places.map(
              ({ at, cut }) =>
                cut && (
                  <line key={at} className="cut-line" x1={x(at)} x2={x(at)} y1={-WORD / 2} y2={WORD / 2} />
                ),
            )}
          </g>
        </svg>
      </Scroller>
    </figure>
  );
}
