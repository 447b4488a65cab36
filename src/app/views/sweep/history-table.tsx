import { useState } from 'react';
import { methodNamed } from '../../../methods/methods.ts';
import { completeSettings } from '../../../methods/parameters.ts';
import { decimal, SCORE_NAMES } from '../../ui/charts/format.ts';
import { useMeasuredRuns } from '../../features/scoring/measured-runs.ts';
import { adoptSettings } from '../../state/actions.ts';
import { useApp } from '../../state/store.ts';
import type { PastRun } from '../../../formats/project/work-schema.ts';
import { changeHistory, isSameRun, UNNAMED_KEPT } from '../../features/scoring/history.ts';
import type { Job } from './jobs.ts';
import { describeSettings } from './quantities.ts';
import { RunComparison } from './run-comparison.tsx';

const rename = ({ id }: PastRun, name: string) =>
  changeHistory((history) =>
    history.map((run) => (run.id === id ? { ...run, name: name || undefined } : run)),
  );

const forget = ({ id }: PastRun) => changeHistory((history) => history.filter((run) => run.id !== id));

export function HistoryTable({ inUse }: { inUse: Omit<Job, 'axes'> }) {
  const history = useApp(({ work }) => work.history) ?? [];
  const [ticked, setTicked] = useState<number[]>([]);
  const measured = useMeasuredRuns(inUse.scoring);
  const compared = history.filter(({ id }) => ticked.includes(id)).reverse();
  const isMeasured = history.every((run) => measured.stateOf(run).measures);

  function tick(id: number, isOn: boolean) {
    const ids = isOn ? [...ticked, id] : ticked.filter((other) => other !== id);
    setTicked(ids);
    measured.measure(history.filter((run) => ids.includes(run.id)));
  }

  const baseline = history.map(measured.scoresOf).find((scores) => scores)?.baseline;
  const columns = inUse.scoring ? SCORE_NAMES : ([{ name: 'paradigms', label: 'Paradigms' }] as const);
  function resultOf(run: PastRun, name: (typeof columns)[number]['name']) {
    const { measures, isPending } = measured.stateOf(run);
    const scores = measured.scoresOf(run);
    const result = name === 'paradigms' ? measures?.paradigms : scores && decimal(scores[name]);
    return result ?? (isPending ? '…' : '–');
  }

  return (
    <section className="card stack" aria-label="History">
      <div className="row wrap">
        <h3 className="grow">History</h3>
        <button
          type="button"
          disabled={isMeasured}
          onClick={() => (measured.waiting > 0 ? measured.cancel() : measured.measure(history))}
        >
          {measured.waiting > 0 ? 'Cancel' : 'Measure all'}
        </button>
      </div>
      <table className="table history">
        <caption className="small muted">
          Tick runs to compare them. The last {UNNAMED_KEPT} are kept, and all that you name.
          {baseline && ` Doing nothing scores an F1 of ${decimal(baseline.f1)}.`}
        </caption>
        <thead>
          <tr>
            <th scope="col">
              <span className="visually-hidden">Compare</span>
            </th>
            <th scope="col">Name</th>
            <th scope="col">Method and changed settings</th>
            {columns.map(({ name, label }) => (
              <th key={name} scope="col" className={`number ${name}`}>
                {label}
              </th>
            ))}
            <th scope="col">
              <span className="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {history.map((run) => {
            const method = methodNamed(run.method);
            const title = `run ${run.id}`;
            const isInUse = isSameRun(run, inUse);
            return (
              <tr key={run.id} aria-current={isInUse}>
                <td>
                  <input
                    type="checkbox"
                    aria-label={`Compare ${title}`}
                    checked={ticked.includes(run.id)}
                    onChange={({ target }) => tick(run.id, target.checked)}
                  />
                </td>
                <td>
                  <input
                    type="text"
                    dir="auto"
                    aria-label={`Name of ${title}`}
                    placeholder={`Run ${run.id}`}
                    value={run.name ?? ''}
                    onChange={({ target }) => rename(run, target.value)}
                  />
                </td>
                <td>
                  {method.label}{' '}
                  <span className="small muted">
                    {describeSettings(method, run.settings, completeSettings(method)) || 'defaults'}
                  </span>
                </td>
                {columns.map(({ name }) => (
                  <td key={name} className={`number ${name}`}>
                    {resultOf(run, name)}
                  </td>
                ))}
                <td className="number actions">
                  <button
                    type="button"
                    className="link"
                    aria-label={`Restore ${title}`}
                    disabled={isInUse}
                    onClick={() => adoptSettings(run.method, run.settings)}
                  >
                    Restore
                  </button>{' '}
                  <button
                    type="button"
                    className="quiet"
                    aria-label={`Forget ${title}`}
                    title="Forget"
                    onClick={() => forget(run)}
                  >
                    ✕
                  </button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {compared.length > 1 && (
        <RunComparison runs={compared} measures={compared.map((run) => measured.stateOf(run).measures)} />
      )}
    </section>
  );
}
