import { mainAxes, parameterNamed } from '../../../engine/scoring/sweep/axes.ts';
import type { Trial, Tuning } from '../../../engine/scoring/sweep/find-best.ts';
import { metricNamed } from '../../../evaluation/metrics.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { decimal } from '../../ui/charts/format.ts';
import { adoptSettings } from '../../state/actions.ts';
import { isSameRun } from '../../features/scoring/history.ts';
import { type Job, startTuning, type TuningJob, useJobs } from './jobs.ts';
import { describeSettings } from './quantities.ts';

function TrialRow({ label, trial: { tuning, heldOut } }: { label: string; trial: Trial }) {
  return (
    <tr>
      <th scope="row">{label}</th>
      <td className="number muted">{decimal(tuning.f1)}</td>
      <td className="number">
        <strong>{decimal(heldOut.f1)}</strong>
      </td>
      <td className="number small muted">{heldOut.interval?.map(decimal).join(' to ')}</td>
    </tr>
  );
}

function Outcome({
  job,
  result: { start, best, runs },
  inUse,
}: {
  job: TuningJob;
  result: Tuning;
  inUse: Omit<Job, 'axes'>;
}) {
  const method = methodNamed(job.method);
  const changes = describeSettings(method, best.settings, start.settings);
  const items = job.scoring && metricNamed(job.scoring.metric).items;
  const isAdopted = isSameRun({ method: job.method, settings: best.settings }, inUse);
  return (
    <>
      <table className="table">
        <caption className="small muted">
          {method.label}, {plural(runs, 'run')}. <bdi>{job.against}</bdi>: {formatCount(best.tuning.items)}{' '}
          {items} to tune on, and {formatCount(best.heldOut.items)} held out. Doing nothing scores{' '}
          {decimal(best.heldOut.baseline ?? 0)} on the held-out half.
        </caption>
        <thead>
          <tr>
            <th scope="col">Settings</th>
            {['F1, tuning half', 'F1, held out', '95% interval'].map((heading) => (
              <th key={heading} scope="col" className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <TrialRow label="Before" trial={start} />
          {changes && <TrialRow label={`Best: ${changes}`} trial={best} />}
        </tbody>
      </table>
      {changes ? (
        <div className="row wrap">
          <button type="button" disabled={isAdopted} onClick={() => adoptSettings(job.method, best.settings)}>
            {isAdopted ? 'In use' : 'Adopt these settings'}
          </button>
          {best.heldOut.f1 <= start.heldOut.f1 && (
            <span className="small warn">The gain does not carry over to the held-out half.</span>
          )}
        </div>
      ) : (
        <p>No change of a single setting did better.</p>
      )}
    </>
  );
}

function statusOf({ controller, progress, result, method }: TuningJob): string {
  if (!controller) return result ? '' : 'Stopped before the end.';
  if (!progress) return 'Starting…';
  const { label } = parameterNamed(methodNamed(method), progress.name);
  return `Run ${progress.runs}, varying ${label}. Best F1 so far: ${decimal(progress.f1)}.`;
}

export function BestSettings({ job }: { job: Omit<Job, 'axes'> }) {
  const tuning = useJobs((jobs) => jobs.tuning);
  const controller = tuning?.controller;
  return (
    <section className="card stack" aria-label="Best settings">
      <div className="row wrap">
        <h3 className="grow">Best settings</h3>
        <button
          type="button"
          disabled={!controller && !job.scoring}
          onClick={() =>
            controller ? controller.abort() : startTuning({ ...job, axes: mainAxes(methodNamed(job.method)) })
          }
        >
          {controller ? 'Cancel' : 'Find the best settings'}
        </button>
      </div>
      <p className="muted">
        {job.scoring
          ? 'Varies the main settings one at a time to raise F1 on half of the key, then reports on the other half. Quote the held-out score: the best cell of a sweep overstates how good the method is.'
          : 'This needs an answer key.'}
      </p>
      {tuning && !tuning.result && <p>{statusOf(tuning)}</p>}
      {tuning?.result && <Outcome job={tuning} result={tuning.result} inUse={job} />}
    </section>
  );
}
