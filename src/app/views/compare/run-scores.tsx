import type { RunRequest } from '../../../engine/run/workspace.ts';
import { Baseline, ScoreChange } from '../../features/scoring/score-notes.tsx';
import type { CurrentScoring } from '../../features/scoring/scoring.ts';
import { useQuery } from '../../state/queries.ts';
import { decimal, SCORE_NAMES } from '../../ui/charts/format.ts';
import { compare } from './use-comparison.ts';

export function RunScores({
  other,
  current: { key, metric, scoring },
}: {
  other: RunRequest;
  current: CurrentScoring;
}) {
  const { data, refusal, isStale } = useQuery(compare.scores, scoring ? { other, scoring } : null);
  if (!scoring) return null;
  if (refusal) return <p className="small muted">{refusal}</p>;
  if (!data)
    return (
      <p className="small muted" aria-busy>
        Scoring…
      </p>
    );
  const { a, b, baseline } = data;
  return (
    <section className="compare-scores small" aria-label="Scores" aria-busy={isStale}>
      <dl>
        {SCORE_NAMES.map(({ name, label }) => (
          <div key={name} data-score={name}>
            <dt>{label}</dt>
            <dd>
              A <strong>{decimal(a[name])}</strong> · B <strong>{decimal(b[name])}</strong>{' '}
              <ScoreChange from={a[name]} to={b[name]} />
            </dd>
          </div>
        ))}
      </dl>
      <p>
        <span className="muted">
          {metric?.label} against <bdi>{key?.name}</bdi>.
        </span>{' '}
        <Baseline f1={Math.max(a.f1, b.f1)} baseline={baseline.f1} />
      </p>
    </section>
  );
}
