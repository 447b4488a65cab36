import { methodNamed } from '../../../methods/methods.ts';
import { completeSettings } from '../../../methods/parameters.ts';
import { ScoringBar } from '../../features/scoring/scoring-bar.tsx';
import { useScoring } from '../../features/scoring/scoring.ts';
import { useApp } from '../../state/store.ts';
import { BestSettings } from './best-settings.tsx';
import { HistoryTable } from './history-table.tsx';
import { useSweep } from './jobs.ts';
import { SweepForm } from './sweep-form.tsx';
import { SweepResult } from './sweep-result.tsx';
import './sweep.css';

export default function TuneView() {
  const current = useScoring();
  const method = methodNamed(useApp(({ view }) => view.method));
  const settings = completeSettings(
    method,
    useApp(({ view }) => view.settings[view.method]),
  );
  const sweep = useSweep();
  const corpus = useApp((state) => state.corpus);
  if (!current) return <p className="empty">Working…</p>;
  const { key, metric, scoring } = current;
  const keySize = key && 'json' in key.reference ? key.reference.json.size : 0;
  const job = {
    method: method.name,
    settings,
    scoring,
    against: metric && `${metric.label} against ${key?.name}`,
    conditions: JSON.stringify([
      corpus?.types,
      corpus?.tokens,
      key?.name,
      keySize,
      { ...scoring, key: undefined },
    ]),
  };
  return (
    <>
      <ScoringBar current={current} />
      <div className="page evaluation tuning">
        <section className="card stack" aria-label="Sweep">
          <SweepForm key={method.name} job={job} />
          {sweep ? (
            <SweepResult sweep={sweep} inUse={job} />
          ) : (
            <p className="muted">
              One setting gives curves, and two a heat map.{' '}
              {scoring
                ? 'Each run is scored against the key.'
                : 'With no key, it plots paradigms, coverage and cuts per word.'}
            </p>
          )}
        </section>
        <BestSettings job={job} />
        <HistoryTable inUse={job} />
      </div>
    </>
  );
}
