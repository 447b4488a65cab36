import { max } from 'd3-array';
import { placeOn } from '../../../engine/scoring/sweep/best-cell.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { adoptSettings } from '../../state/actions.ts';
import { decimal } from '../../ui/charts/format.ts';
import type { SweepJob } from './jobs.ts';
import { describeSettings } from './quantities.ts';

/** The settings from which a sweep started, and how its runs compare with them and with doing nothing. */
export function StartingPoint({
  sweep: { method, settings, axes, start, cells, controller },
}: {
  sweep: SweepJob;
}) {
  const swept = Object.fromEntries(axes.map(({ name }) => [name, settings[name]]));
  const isPlotted = axes.every((axis) => placeOn(axis, settings) !== undefined);
  const scores = start?.scores;
  const highest = max(cells, (measures) => measures?.scores?.f1) ?? 0;
  return (
    <p className="small">
      {isPlotted && <span aria-hidden>◇ </span>}
      Started from{' '}
      <button
        type="button"
        className="link"
        title="Go back to these settings"
        onClick={() => adoptSettings(method, settings)}
      >
        {describeSettings(methodNamed(method), swept)}
      </button>
      {!isPlotted && ', outside the plot'}
      {scores && `: F1 ${decimal(scores.f1)}`}.{' '}
      {scores && (
        <>
          {highest > scores.f1
            ? `The best run scores ${decimal(highest)}.`
            : !controller && <strong>No run of this sweep does better.</strong>}{' '}
          Doing nothing scores {decimal(scores.baseline.f1)}.
        </>
      )}
    </p>
  );
}
