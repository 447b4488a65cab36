import { scaleLinear } from 'd3-scale';
import type { WordDetail } from '../../../engine/queries/words.ts';
import { useApp } from '../../state/store.ts';
import { directionOf } from '../../ui/pieces.ts';
import { EvidenceView, useExplanation } from './evidence-view.tsx';
import { Panel, Scroller } from './parts.tsx';

const LETTER = 40;
const LABEL = 84;
const [TOP, BASE, HEIGHT] = [18, 138, 174];

/** A bar at each place between two letters, against the confidence that a cut needs. */
function ConfidenceChart({ detail: { word, letters, places } }: { detail: WordDetail }) {
  const needed = useApp(({ run }) => Number(run?.settings.confidence));
  const ends = [LABEL, LABEL + letters.length * LETTER];
  const x = scaleLinear([0, letters.length], directionOf(word) === 'rtl' ? ends.toReversed() : ends);
  const y = scaleLinear([0, 1], [BASE, TOP]);
  const figures = places.map(({ confidence = 0 }) => confidence.toFixed(2));
  return (
    <Scroller label="Confidence">
      <svg
        data-figure="confidence-along-the-word"
        width={ends[1]}
        height={HEIGHT}
        role="img"
        aria-label={`Confidence: ${figures.join(', ')}. A cut needs ${needed}.`}
      >
        <line className="axis" x1={ends[0]} x2={ends[1]} y1={BASE} y2={BASE} />
        <line className="threshold" x1={ends[0]} x2={ends[1]} y1={y(needed)} y2={y(needed)} />
        <text className="start faint" y={y(needed)}>
          {needed} needed
        </text>
        {places.map(({ cut, confidence = 0 }, at) => (
          <g key={at} transform={`translate(${x(at + 1)},0)`}>
            <rect
              className={cut ? 'strong' : 'dull'}
              x={-10}
              width={20}
              y={y(confidence)}
              height={BASE - y(confidence)}
            />
            <text className="haloed" y={y(confidence) - 10}>
              {figures[at]}
            </text>
            {cut && <line className="cut-line" y1={BASE} y2={HEIGHT} />}
          </g>
        ))}
        {letters.map((letter, at) => (
          <text key={at} className="letter" x={x(at + 0.5)} y={(BASE + HEIGHT) / 2}>
            {letter}
          </text>
        ))}
      </svg>
    </Scroller>
  );
}

export function AutoView({ word }: { word: string }) {
  const detail = useExplanation(word);
  return (
    <>
      <Panel
        title="Confidence along the word"
        about="Every place between two letters gets a confidence, learnt from this corpus alone. The word is cut wherever that reaches the dashed line, which the slider moves. Correct a word in its inspector, and the method learns from that too."
      >
        {detail && <ConfidenceChart detail={detail} />}
      </Panel>
      <EvidenceView word={word} />
    </>
  );
}
