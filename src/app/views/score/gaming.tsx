import { useState } from 'react';
import { decimal, SCORE_NAMES } from '../../ui/charts/format.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { MethodSelect } from '../../ui/method-select.tsx';
import { AnalysisList } from '../../features/scoring/analysis-list.tsx';
import { type Assessed, scoreQueries } from '../../features/scoring/assessed.ts';

function Change({ from, to }: { from: number; to: number }) {
  if (decimal(from) === decimal(to)) return decimal(from);
  return (
    <>
      <span className="muted">{decimal(from)} → </span>
      <strong className={to > from ? 'accent' : 'warn'}>
        {decimal(to)} <span aria-hidden>{to > from ? '▲' : '▼'}</span>
      </strong>
    </>
  );
}

export function Gaming({ assessment }: Assessed) {
  const view = useApp((state) => state.view);
  const [hijacking, setHijacking] = useState(false);
  const [padding, setPadding] = useState(view.showsPadding ?? false);
  const [chosen, setChosen] = useState<string>();
  const method = chosen ?? (view.method === 'morfessor' && !assessment.output ? 'paramor' : 'morfessor');
  const accomplice = hijacking ? { method, settings: view.settings[method] } : undefined;
  const { data, isStale } = useQuery(scoreQueries.gaming, { ...assessment, accomplice, padding });
  return (
    <>
      <p className="muted">
        Spiegler and Monson (2010) showed two ways to raise a Morpho Challenge score without analysing any
        word better. Switch them on, and see whether EMMA is fooled too.
      </p>
      <div className="halves">
        <div className="card stack">
          <label>
            <input
              type="checkbox"
              checked={hijacking}
              onChange={({ target }) => setHijacking(target.checked)}
            />
            <strong>Ambiguity hijacking</strong>
          </label>
          <p className="small muted">
            Lists a second method’s analysis as an alternative, as if every word were ambiguous.
          </p>
          <MethodSelect label="Second method" value={method} onChange={setChosen} />
        </div>
        <div className="card stack">
          <label>
            <input type="checkbox" checked={padding} onChange={({ target }) => setPadding(target.checked)} />
            <strong>Shared-morpheme padding</strong>
          </label>
          <p className="small muted">
            Adds one bogus morpheme to every analysis, so that any two words seem related.
          </p>
        </div>
      </div>
      <table className="table" aria-label="Scores before and after gaming" aria-busy={isStale}>
        <thead>
          <tr>
            <th scope="col">Metric</th>
            {SCORE_NAMES.map(({ label }) => (
              <th key={label} scope="col" className="number">
                {label}
              </th>
            ))}
            <th scope="col" className="number">
              F1 of doing nothing
            </th>
          </tr>
        </thead>
        <tbody>
          {data?.scores.map(({ metric, honest, gamed, baseline }) => (
            <tr key={metric}>
              <th scope="row">{metric}</th>
              {SCORE_NAMES.map(({ name }) => (
                <td key={name} className="number">
                  <Change from={honest[name]} to={gamed[name]} />
                </td>
              ))}
              <td className="number muted">{decimal(baseline.f1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p role="status" className="muted">
        {isStale && 'Scoring…'}
        {!isStale && data?.example && (hijacking || padding) && (
          <>
            For example, <AnalysisList word={data.example.word} analyses={data.example.honest} /> becomes{' '}
            <AnalysisList word={data.example.word} analyses={data.example.gamed} />
          </>
        )}
      </p>
    </>
  );
}
