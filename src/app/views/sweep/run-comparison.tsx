import type { Measures } from '../../../engine/scoring/sweep/measure.ts';
import { methodNamed } from '../../../methods/methods.ts';
import type { PastRun } from '../../../formats/project/work-schema.ts';
import { quantitiesIn, readingOf, valueLabel } from './quantities.ts';

interface Row {
  label: string;
  cells: (string | undefined)[];
  /** The text of the best cell, for a score. */
  best?: string;
}

/** The method and the settings in which the runs differ. */
function settingRows(runs: PastRun[]): Row[] {
  const methods = runs.map(({ method }) => methodNamed(method));
  const labels = new Set(methods.flatMap(({ parameters }) => parameters.map(({ label }) => label)));
  const rows = Array.from(labels, (label) => ({
    label,
    cells: methods.map(({ parameters }, at) => {
      const parameter = parameters.find((each) => each.label === label);
      return parameter && valueLabel(parameter, runs[at].settings[parameter.name] ?? parameter.default);
    }),
  }));
  return [{ label: 'Method', cells: methods.map(({ label }) => label) }, ...rows].filter(
    ({ cells }) => new Set(cells.filter(Boolean)).size > 1,
  );
}

export function RunComparison({ runs, measures }: { runs: PastRun[]; measures: (Measures | undefined)[] }) {
  const results = quantitiesIn(measures.find((each) => each)).map((quantity): Row => {
    const highest = Math.max(...measures.map((each) => (each && quantity.of(each)) ?? 0));
    const cells = measures.map((each) => readingOf(quantity, each));
    return { label: quantity.label, cells, best: quantity.isScore ? quantity.format(highest) : undefined };
  });
  return (
    <div className="run-comparison" role="region" aria-label="Runs compared" tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Compared</th>
            {runs.map(({ id, name }) => (
              <th key={id} scope="col" className="number">
                <bdi>{name ?? `Run ${id}`}</bdi>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...settingRows(runs), ...results].map(({ label, cells, best }, row) => (
            <tr key={row}>
              <th scope="row">{label}</th>
              {cells.map((cell, at) => (
                <td key={at} className="number">
                  {cell !== undefined && cell === best ? <strong>{cell}</strong> : (cell ?? '–')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
