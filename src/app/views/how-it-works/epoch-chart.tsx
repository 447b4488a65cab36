import { scaleBand, scaleLinear } from 'd3-scale';
import type { Epoch } from '../../../methods/morfessor/train.ts';
import { formatCount } from '../../../support/text.ts';
import { useSize } from '../../ui/use-size.ts';

const ROW = 28;
const MARGIN = { start: 64, end: 190, top: 22 };
const nats = (cost: number) => formatCount(Math.round(cost));

/** A bar for each epoch: the lexicon's cost, then the corpus's. */
export function EpochChart({ epochs }: { epochs: Epoch[] }) {
  const [ref, size] = useSize();
  const width = Math.max(size.width, 400);
  const totals = epochs.map(({ corpusCost, lexiconCost }) => corpusCost + lexiconCost);
  const x = scaleLinear([0, Math.max(...totals)], [MARGIN.start, width - MARGIN.end]);
  const y = scaleBand([...epochs.keys()], [MARGIN.top, MARGIN.top + ROW * epochs.length]).padding(0.25);
  const label = `Cost in nats, before training and after each epoch: ${totals.map(nats).join('; ')}`;
  return (
    <div ref={ref}>
      <svg
        data-figure="cost-by-epoch"
        width="100%"
        height={MARGIN.top + ROW * epochs.length}
        role="img"
        aria-label={label}
      >
        <g transform="translate(0,10)">
          <text className="start" x={x(0)}>
            Lexicon
          </text>
          <text className="finish" x={x(totals[0])}>
            Corpus
          </text>
          <text className="finish faint" x={width - 90}>
            Total, in nats
          </text>
          <text className="finish faint" x={width}>
            Morphs
          </text>
        </g>
        {epochs.map(({ lexiconCost, morphs }, epoch) => (
          <g key={epoch} transform={`translate(0,${y(epoch)})`}>
            <rect
              className="strong"
              x={x(0)}
              width={Math.max(0, x(lexiconCost) - x(0))}
              height={y.bandwidth()}
            />
            <rect
              className="dull"
              x={x(lexiconCost) + 1}
              width={Math.max(0, x(totals[epoch]) - x(lexiconCost) - 1)}
              height={y.bandwidth()}
            />
            <g transform={`translate(0,${y.bandwidth() / 2})`}>
              <text className="start">{epoch === 0 ? 'Unsplit' : `Epoch ${epoch}`}</text>
              <text className="finish" x={width - 90}>
                {nats(totals[epoch])}
              </text>
              <text className="finish" x={width}>
                {formatCount(morphs)}
              </text>
            </g>
          </g>
        ))}
      </svg>
    </div>
  );
}
