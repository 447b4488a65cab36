import { scaleLinear } from 'd3-scale';
import type { Place } from '../../../methods/model.ts';
import { morphsOf } from '../../../methods/shared/cuts.ts';
import { directionOf } from '../../ui/pieces.ts';
import { Scroller } from './parts.tsx';

const SYSTEMS = ['ParaMor', 'Morfessor'];
const LETTER = 28;
const ROW = 44;
const LABELS = 96;

/** The word once for each system, then with all the cuts. */
export function CutSources({ word, places }: { word: string; places: Place[] }) {
  const letters = morphsOf(
    word,
    places.map(({ at }) => at),
  );
  const ends = [LABELS, LABELS + letters.length * LETTER];
  const x = scaleLinear([0, letters.length], directionOf(word) === 'rtl' ? ends.toReversed() : ends);
  // With both directions a source also names its side.
  const isBy = (system: string) => (place: Place) =>
    place.cut && place.reasons.some(({ source }) => source?.endsWith(system));
  const rows = [
    ...SYSTEMS.map((system) => ({ label: system, isCut: isBy(system) })),
    { label: 'Together', isCut: (place: Place) => place.cut },
  ];
  const description = rows.map(
    ({ label, isCut }) =>
      `${label}: ${morphsOf(
        word,
        places.filter(isCut).map(({ at }) => at),
      ).join(' + ')}`,
  );
  return (
    <Scroller label="Cuts by system">
      <svg
        data-figure="cut-sources"
        width={ends[1] + 8}
        height={rows.length * ROW}
        role="img"
        aria-label={description.join('. ')}
      >
        {rows.map(({ label, isCut }, row) => {
          const edges = [0, ...places.flatMap((place, at) => (isCut(place) ? [at + 1] : [])), letters.length];
          return (
            <g key={label} transform={`translate(0,${(row + 0.5) * ROW})`}>
              <text className="start figure">{label}</text>
              {edges.slice(1).map((to, at) => (
                <rect
                  key={to}
                  className={row < SYSTEMS.length ? 'morph-box' : 'stream'}
                  x={Math.min(x(edges[at]), x(to)) + 3}
                  width={(to - edges[at]) * LETTER - 6}
                  y={-16}
                  height={32}
                  rx={5}
                />
              ))}
              {letters.map((letter, at) => (
                <text key={at} className="letter" x={x(at + 0.5)}>
                  {letter}
                </text>
              ))}
            </g>
          );
        })}
      </svg>
    </Scroller>
  );
}
