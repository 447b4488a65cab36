import { useEffect, useState } from 'react';
import type { Intervals } from '../../../evaluation/bootstrap.ts';
import type { Scores } from '../../../evaluation/metric.ts';
import { metricsFor } from '../../../evaluation/metrics.ts';
import { METHODS } from '../../../methods/methods.ts';
import { decimal, SCORE_NAMES } from '../../ui/charts/format.ts';
import { PrecisionRecallPlot } from '../../ui/charts/precision-recall-plot.tsx';
import { chooseMethod } from '../../state/actions.ts';
import { report } from '../../state/messages.ts';
import { ask } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { type Assessed, scoreQueries } from '../../features/scoring/assessed.ts';
import { useMeasuredRuns } from '../../features/scoring/measured-runs.ts';
import { referenceTo } from '../../features/scoring/scoring.ts';

interface Row {
  label: string;
  /** Undefined for another program, and for doing nothing. */
  method?: string;
  scores?: Scores & { intervals?: Intervals };
  /** Why there are no scores. */
  status?: string;
}

/** The programs' outputs that this metric can read. */
function useOutputRows({ assessment: { scoring }, metric }: Assessed): Row[] {
  const outputs = useApp(({ work }) => work.outputs);
  const [rows, setRows] = useState<Row[]>([]);
  const { key, coveredOnly } = scoring;
  const keyId = JSON.stringify(key);
  useEffect(() => {
    let isWanted = true;
    const scored = (outputs ?? [])
      .filter((output) => metric.reads !== 'templates' && metricsFor(output).includes(metric))
      .map(async (output) => ({
        label: output.name,
        scores: await ask(scoreQueries.report, { scoring, output: referenceTo(output) }),
      }));
    Promise.all(scored).then((all) => isWanted && setRows(all), report);
    return () => void (isWanted = false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the scoring is made anew at each render from these
  }, [outputs, metric, keyId, coveredOnly]);
  return rows;
}

export function AllMethods(assessed: Assessed) {
  const { scoring } = assessed.assessment;
  const settings = useApp(({ view }) => view.settings);
  const inView = useApp(({ run }) => run?.method);
  const measured = useMeasuredRuns(scoring);
  const runs = METHODS.map(({ name }) => ({ method: name, settings: settings[name] }));

  const methodRows = METHODS.map(({ name, label }, at): Row => {
    const { measures, refusal, isPending } = measured.stateOf(runs[at]);
    return {
      label,
      method: name,
      scores: measures?.scores,
      status: refusal ?? (isPending ? 'working…' : 'not run'),
    };
  });
  const baseline = runs.map(measured.scoresOf).find((scores) => scores)?.baseline;
  const idle: Row[] = baseline ? [{ label: 'Doing nothing', scores: baseline }] : [];
  const rows = [...idle, ...methodRows, ...useOutputRows(assessed)].sort(
    (a, b) => (b.scores?.f1 ?? -1) - (a.scores?.f1 ?? -1),
  );
  const points = rows.flatMap(({ label, method, scores }) =>
    scores && !(scores === baseline && scores.f1 === 0)
      ? [{ ...scores, label, isCurrent: method === inView, isForeign: method === undefined }]
      : [],
  );
  const isComplete = methodRows.every(({ scores, status }) => scores ?? status !== 'not run');

  return (
    <>
      <div className="row wrap">
        {measured.waiting > 0 ? (
          <button type="button" onClick={measured.cancel}>
            Cancel
          </button>
        ) : (
          <button
            type="button"
            className="primary"
            disabled={isComplete}
            onClick={() => measured.measure(runs)}
          >
            Run all methods
          </button>
        )}
        <span role="status" className="small muted">
          {measured.waiting > 0
            ? `${measured.waiting} to go`
            : 'Each runs with the settings that you last gave it. Click a name to switch to it.'}
        </span>
      </div>
      <div className="halves">
        <table className="table methods" aria-label="All methods">
          <thead>
            <tr>
              <th scope="col">Method</th>
              {SCORE_NAMES.map(({ label }) => (
                <th key={label} scope="col" className="number">
                  {label}
                </th>
              ))}
              <th scope="col" className="number">
                F1, 95%
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, method, scores, status }) => (
              <tr key={method ?? `output ${label}`} aria-current={method === inView}>
                <th scope="row">
                  {method === undefined ? (
                    <bdi>{label}</bdi>
                  ) : (
                    <button type="button" className="link" onClick={() => chooseMethod(method)}>
                      {label}
                    </button>
                  )}
                </th>
                {scores ? (
                  <>
                    {SCORE_NAMES.map(({ name }) => (
                      <td key={name} className="number">
                        {decimal(scores[name])}
                      </td>
                    ))}
                    <td className="number small muted">
                      {scores.intervals?.f1.map((end) => end.toFixed(2)).join('–')}
                    </td>
                  </>
                ) : (
                  <td colSpan={4} className="number small muted">
                    {status}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
        <PrecisionRecallPlot points={points} />
      </div>
      {assessed.metric.name === 'bpr' && (
        <p className="note">
          This metric takes a word’s best analysis for precision, and again its best for recall. That favours
          a method that lists alternatives, such as ParaMor + Morfessor or Zeman. EMMA does not reward this.
        </p>
      )}
    </>
  );
}
