import type { ScoreReport } from '../../../engine/scoring/scoring.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { decimal, percent, SCORE_NAMES } from '../../ui/charts/format.ts';
import { IntervalBar } from '../../ui/charts/interval-bar.tsx';
import { useQuery } from '../../state/queries.ts';
import { type Assessed, scoreQueries } from '../../features/scoring/assessed.ts';
import { LearningNote } from './learning-note.tsx';

function remarksOn({ figures }: ScoreReport): string[] {
  const { words, unpredicted, coverage, selected, fragmentation, suffixRecall, draws, f1Spread } = figures;
  const { misplaced, pairs, right, swapped } = figures;
  return [
    unpredicted > 0 &&
      `${formatCount(unpredicted)} of the key’s ${plural(words, 'word')} have no prediction, and count as unsegmented.`,
    coverage !== undefined &&
      `Only words in a cluster of two or more count: ${percent(coverage)} of the key.`,
    selected !== undefined &&
      `${plural(selected, 'set')} of suffixes scored. Fragmentation is ${fragmentation.toFixed(1)} (1 is ideal), and ${percent(suffixRecall)} of the key’s suffixes are in some set.`,
    misplaced !== undefined &&
      `In ${percent(misplaced)} of the words it shares no letter with the key’s stem.`,
    pairs !== undefined &&
      `Of ${plural(pairs, 'pair')}, ${percent(right)} are allowed in order and ${percent(swapped)} swapped.`,
    draws !== undefined &&
      `The mean of ${draws} seeded draws, over which F1 has a standard deviation of ${decimal(f1Spread)}.`,
  ].filter((remark) => remark !== false);
}

export function ScoreCard({ assessment, metric }: Assessed) {
  const { data, refusal, isStale } = useQuery(scoreQueries.report, assessment);
  if (refusal) {
    return (
      <>
        <p role="alert" className="note warn">
          {refusal}
        </p>
        {!assessment.output && <LearningNote scoring={assessment.scoring} />}
      </>
    );
  }
  if (!data) return <p className="muted">Scoring…</p>;
  return (
    <>
      <dl className="scores" aria-busy={isStale}>
        {SCORE_NAMES.map(({ name, label }) => (
          <div key={name} data-score={name}>
            <dt className="muted">{label}</dt>
            <dd>
              <strong>{decimal(data[name])}</strong>{' '}
              <span className="small muted">{data.intervals[name].map(decimal).join(' to ')}</span>
              <IntervalBar
                value={data[name]}
                interval={data.intervals[name]}
                baseline={data.baseline[name]}
              />
              <span className="small muted">Doing nothing: {decimal(data.baseline[name])}</span>
            </dd>
          </div>
        ))}
      </dl>
      {data.baseline.f1 > 0 && data.f1 <= data.baseline.f1 && (
        <p className="note warn">
          This is no better than doing nothing. Leaving every word whole and alone scores an F1 of{' '}
          {decimal(data.baseline.f1)} against this key.
        </p>
      )}
      <p className="small muted">
        {metric.summary} {remarksOn(data).join(' ')} The ranges are 95% bootstrap intervals over{' '}
        {metric.items}.
      </p>
      {!assessment.output && <LearningNote scoring={assessment.scoring} />}
    </>
  );
}
