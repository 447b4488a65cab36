import { useState } from 'react';
import { gridOf, parameterNamed } from '../../../engine/scoring/sweep/axes.ts';
import { bestCell, placeOn } from '../../../engine/scoring/sweep/best-cell.ts';
import { sweepLines } from '../../../engine/scoring/sweep/table.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { Curves } from '../../ui/charts/curves.tsx';
import { HeatMap } from '../../ui/charts/heat-map.tsx';
import type { Cells } from '../../ui/charts/use-cells.ts';
import { download } from '../../ui/download.ts';
import { adoptSettings } from '../../state/actions.ts';
import { isSameRun } from '../../features/scoring/history.ts';
import type { Job, SweepJob } from './jobs.ts';
import { StartingPoint } from './starting-point.tsx';
import { describeSettings, quantitiesIn, type Quantity, readingOf, valueLabel } from './quantities.ts';

function sidesOf({ method, axes, settings }: Job) {
  return axes.map(({ name, values }) => {
    const parameter = parameterNamed(methodNamed(method), name);
    const isLinear = parameter.kind === 'number' && !parameter.logarithmic;
    return {
      title: parameter.label,
      labels: values.map((value) => valueLabel(parameter, value)),
      start: placeOn({ name, values }, settings),
      places: values.map((value, at) => (isLinear ? Number(value) : at)),
    };
  });
}

interface PlotProps {
  sweep: SweepJob;
  quantities: Quantity[];
  cells: Cells;
}

const isFlat = (values: (number | undefined)[]) =>
  new Set(values.filter((value) => value !== undefined)).size < 2;

function seriesOf({ cells, axes, settings, start: first }: SweepJob, quantity: Quantity) {
  const values = cells.map((measures) => (measures ? quantity.of(measures) : undefined));
  const start = first && quantity.of(first);
  const cell = gridOf(axes).findIndex((changes) =>
    axes.every(({ name }) => changes[name] === settings[name]),
  );
  const hasBest = quantity.isScore && !isFlat([start, ...values]);
  const best = hasBest ? bestCell(values, { score: start, cell: cell < 0 ? undefined : cell }) : undefined;
  return { label: quantity.label, values, start, best };
}

function SweepCurves({ sweep, quantities, cells }: PlotProps) {
  const [across] = sidesOf(sweep);
  const scores = quantities.filter(({ isScore }) => isScore).map((quantity) => seriesOf(sweep, quantity));
  return (
    <>
      {scores.length > 0 && (
        <Curves
          name="scores"
          {...{ across, cells }}
          series={scores}
          best={scores[0].best}
          baseline={sweep.start?.scores?.baseline.f1}
          height={260}
        />
      )}
      <div className="small-multiples">
        {quantities
          .filter(({ isScore }) => !isScore)
          .map((quantity) => (
            <Curves
              key={quantity.name}
              name={quantity.name}
              {...{ across, cells }}
              series={[seriesOf(sweep, quantity)]}
              height={190}
            />
          ))}
      </div>
    </>
  );
}

function SweepMap({ sweep, quantities, cells }: PlotProps) {
  const [name, setName] = useState<string>();
  const [across, up] = sidesOf(sweep);
  const shown = quantities.find((quantity) => quantity.name === name) ?? quantities[0];
  const { values, best } = seriesOf(sweep, shown);
  return (
    <>
      <div className="row wrap" role="group" aria-label="What to plot">
        {quantities.map((quantity) => (
          <button
            key={quantity.name}
            type="button"
            className="chip"
            aria-pressed={quantity === shown}
            onClick={() => setName(quantity.name)}
          >
            {quantity.label}
          </button>
        ))}
      </div>
      <HeatMap title={shown.label} format={shown.format} {...{ across, up, values, best, cells }} />
    </>
  );
}

export function SweepResult({ sweep, inUse }: { sweep: SweepJob; inUse: Omit<Job, 'axes'> }) {
  const [pointed, setPointed] = useState<number>();
  const method = methodNamed(sweep.method);
  const grid = gridOf(sweep.axes);
  const quantities = quantitiesIn(sweep.cells.find((measures) => measures));
  const done = sweep.cells.filter((measures) => measures).length;
  const runOf = (cell: number) => ({ method: sweep.method, settings: { ...sweep.settings, ...grid[cell] } });
  const current = grid.findIndex((_, cell) => isSameRun(runOf(cell), inUse));

  function describe(cell: number): string {
    const readings = quantities.map(
      (quantity) => `${quantity.label} ${readingOf(quantity, sweep.cells[cell])}`,
    );
    return `${describeSettings(method, grid[cell])}: ${sweep.cells[cell] ? readings.join(', ') : 'not run'}`;
  }
  const cells: Cells = {
    describe,
    current: current < 0 ? undefined : current,
    onChoose: (cell) => adoptSettings(sweep.method, runOf(cell).settings),
    onPoint: setPointed,
  };
  const shown = pointed !== undefined && pointed < grid.length ? pointed : cells.current;
  const isOutdated =
    sweep.conditions !== inUse.conditions ||
    (sweep.scoring && JSON.stringify(sweep.scoring) !== JSON.stringify(inUse.scoring)) ||
    !isSameRun(runOf(0), { ...inUse, settings: { ...inUse.settings, ...grid[0] } });
  const save = () =>
    download(
      new Blob([`${sweepLines(sweep.axes, sweep.cells).join('\n')}\n`], {
        type: 'text/tab-separated-values',
      }),
      `sweep-${sweep.method}.tsv`,
    );
  const Plot = sweep.axes.length > 1 ? SweepMap : SweepCurves;

  return (
    <div className="stack sweep-result">
      <div className="row wrap small muted">
        <span className="grow">
          {method.label}. <bdi>{sweep.against ?? 'No key'}</bdi>.
        </span>
        {sweep.controller && <progress aria-label="Sweep" value={done} max={grid.length} />}
        <span role="status">
          {sweep.controller ? 'Sweeping' : done < grid.length ? 'Stopped' : 'Finished'}
        </span>
        <span>
          {done} of {grid.length}
        </span>
        <button type="button" className="link" disabled={done === 0} onClick={save}>
          Download TSV
        </button>
      </div>
      {isOutdated && (
        <p className="note">
          The method, its other settings, the corpus or the scoring has changed since this sweep began.
        </p>
      )}
      {done === grid.length &&
        isFlat(sweep.cells.map((measures) => measures?.scores?.f1)) &&
        sweep.against && (
          <p className="note">
            Every run has the same score: what was swept makes no difference to this metric.
          </p>
        )}
      {done > 0 && (
        <>
          <Plot {...{ sweep, quantities, cells }} />
          <StartingPoint sweep={sweep} />
          <p className="small readout">
            {shown === undefined ? (
              <span className="muted">
                Click in the plot to adopt those settings.
                {sweep.against && ' ★ marks the best score, unless the starting settings do better.'}
              </span>
            ) : (
              <>
                {shown === current && <strong>In use. </strong>}
                {describe(shown)}. <span className="muted">{sweep.cells[shown]?.notices.join(' ')}</span>
              </>
            )}
          </p>
        </>
      )}
    </div>
  );
}
