import { type FormEvent, useState } from 'react';
import {
  type Axis,
  axisOver,
  defaultRange,
  gridOf,
  MOST_STEPS,
  parameterNamed,
  type Range,
} from '../../../engine/scoring/sweep/axes.ts';
import type { Method } from '../../../methods/method.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { Refusal } from '../../../support/refusal.ts';
import { plural } from '../../../support/text.ts';
import { type Job, startSweep, type SweepJob, useSweep } from './jobs.ts';

/** More cells than this can be neither read nor drawn quickly. The command line has no limit. */
const MOST_CELLS = 900;

/** An axis as typed. The name is empty for none. */
type Draft = { name: string } & Partial<Record<keyof Range, string>>;

function draftFor(method: Method, name: string): Draft {
  const parameter = name === '' ? undefined : parameterNamed(method, name);
  if (parameter?.kind !== 'number') return { name };
  const { from, to, steps } = defaultRange(parameter);
  return { name, from: String(from), to: String(to), steps: String(steps) };
}

/** As in the last sweep of this method, or else its first two numbers. */
function firstDrafts(method: Method, last?: SweepJob): Draft[] {
  const numbers = method.parameters.filter(({ kind, advanced }) => kind === 'number' && !advanced);
  const names = (numbers.length > 0 ? numbers : method.parameters.slice(0, 1)).map(({ name }) => name);
  return [0, 1].map((at) => {
    if (last?.method !== method.name) return draftFor(method, names[at] ?? '');
    const { name = '', values = [] } = last.axes.at(at) ?? {};
    if (typeof values[0] !== 'number') return { name };
    return {
      name,
      from: String(values[0]),
      to: String(values.at(-1)),
      steps: String(Math.max(2, values.length)),
    };
  });
}

function axesFrom(method: Method, drafts: Draft[]): { axes: Axis[]; runs: number; problem?: string } {
  try {
    const axes = drafts
      .filter(({ name }) => name !== '')
      .map(({ name, ...range }) => {
        if (Object.values(range).includes(''))
          throw new Refusal('Fill in both ends of the range, and the steps.');
        return axisOver(parameterNamed(method, name), {
          from: Number(range.from),
          to: Number(range.to),
          steps: Number(range.steps),
        });
      });
    const runs = gridOf(axes).length;
    if (runs > MOST_CELLS)
      throw new Refusal(
        `That makes ${plural(runs, 'run')}. Take fewer steps: at most ${MOST_CELLS} can be drawn.`,
      );
    return { axes, runs };
  } catch (error) {
    if (error instanceof Refusal) return { axes: [], runs: 0, problem: error.message };
    throw error;
  }
}

interface AxisProps {
  method: Method;
  label: string;
  draft: Draft;
  isOptional: boolean;
  onChange(draft: Draft): void;
}

function AxisFields({ method, label, draft, isOptional, onChange }: AxisProps) {
  const parameter = method.parameters.find(({ name }) => name === draft.name);
  return (
    <div className="row wrap axis-fields" role="group" aria-label={label}>
      <span className="muted axis-name">{label}</span>
      <select
        aria-label="Setting"
        value={draft.name}
        onChange={({ target }) => onChange(draftFor(method, target.value))}
      >
        {isOptional && <option value="">Nothing (curves)</option>}
        {method.parameters.map((each) => (
          <option key={each.name} value={each.name}>
            {each.label}
          </option>
        ))}
      </select>
      {parameter?.kind === 'number' && (
        <div className="row">
          {(['from', 'to', 'steps'] as const).map((field) => (
            <label key={field} className="row small muted">
              {field}
              <input
                type="number"
                {...(field === 'steps'
                  ? { min: 2, max: MOST_STEPS }
                  : { min: parameter.min, max: parameter.max, step: parameter.step })}
                value={draft[field]}
                onChange={({ target }) => onChange({ ...draft, [field]: target.value })}
              />
            </label>
          ))}
        </div>
      )}
    </div>
  );
}

export function SweepForm({ job }: { job: Omit<Job, 'axes'> }) {
  const method = methodNamed(job.method);
  const last = useSweep();
  const [drafts, setDrafts] = useState(() => firstDrafts(method, last));
  const controller = last?.controller;
  const { axes, runs, problem } = axesFrom(method, drafts);
  function submit(event: FormEvent) {
    event.preventDefault();
    if (controller) controller.abort();
    else if (axes.length > 0) void startSweep({ ...job, axes });
  }
  return (
    <form className="stack" noValidate onSubmit={submit}>
      <div className="row">
        <h3 className="grow">Sweep {method.label}</h3>
        {!problem && !controller && <span className="small muted">{plural(runs, 'run')}</span>}
        <button
          type="submit"
          className={controller ? undefined : 'primary'}
          disabled={!controller && axes.length === 0}
        >
          {controller ? 'Cancel' : 'Sweep'}
        </button>
      </div>
      {['Across', 'Up'].map((label, at) => (
        <AxisFields
          key={label}
          {...{ method, label }}
          draft={drafts[at]}
          isOptional={at > 0}
          onChange={(draft) => setDrafts(drafts.with(at, draft))}
        />
      ))}
      {problem && (
        <p role="alert" className="note warn">
          {problem}
        </p>
      )}
    </form>
  );
}
