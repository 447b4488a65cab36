import { useEffect, useState } from 'react';
import type { BriefScores } from '../../../engine/queries/scores.ts';
import { setView } from '../../state/store.ts';
import { useIdleQuery } from '../../state/use-idle-query.ts';
import { decimal } from '../../ui/charts/format.ts';
import { scoreQueries } from './assessed.ts';
import { keepScores } from './measures.ts';
import { Baseline, ScoreChange } from './score-notes.tsx';
import { type CurrentScoring, useScoring } from './scoring.ts';

const isDragging = () => document.querySelector('input[type=range]:active') !== null;

interface Trail {
  now?: BriefScores;
  before?: BriefScores;
  /** A run that a dragged slider passes through is nothing to compare with. */
  isPassing?: boolean;
}

const isSame = (a: BriefScores, b?: BriefScores) => JSON.stringify(a) === JSON.stringify(b);

function Score({
  offered,
  metric,
  scoring,
}: { offered: string } & Required<Pick<CurrentScoring, 'metric' | 'scoring'>>) {
  const { data } = useIdleQuery(scoreQueries.brief, scoring);
  const [trail, setTrail] = useState<Trail>({});
  if (data && !isSame(data, trail.now))
    setTrail({ now: data, before: trail.isPassing ? trail.before : trail.now, isPassing: isDragging() });
  useEffect(() => {
    const settle = () => setTrail((last) => (last.isPassing ? { ...last, isPassing: false } : last));
    addEventListener('pointerdown', settle, { capture: true });
    return () => removeEventListener('pointerdown', settle, { capture: true });
  }, []);
  useEffect(() => data?.run && keepScores(data.run, scoring, data), [data, scoring]);
  if (!data) return null;
  return (
    <section className="key-score" aria-label="Against the key">
      <p className="small clip" title={`${metric.label} against ${offered}`}>
        <button type="button" className="link" onClick={() => setView({ tab: 'evaluate' })}>
          Against the key
        </button>{' '}
        <bdi className="muted">{offered}</bdi>
      </p>
      <p>
        <strong>F1 {decimal(data.f1)}</strong>{' '}
        {trail.before && (
          <span className="small" title={`Before the last change it was ${decimal(trail.before.f1)}`}>
            <ScoreChange from={trail.before.f1} to={data.f1} />
          </span>
        )}
      </p>
      <p className="small">
        <Baseline f1={data.f1} baseline={data.baseline.f1} />
      </p>
    </section>
  );
}

/** The current run's F1, and what the last change did to it. Nothing without a key. */
export default function KeyScore() {
  const { key, metric, scoring } = useScoring() ?? {};
  if (!key || !metric || !scoring) return null;
  return <Score key={JSON.stringify(scoring)} offered={key.name} {...{ metric, scoring }} />;
}
