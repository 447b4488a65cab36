import { DEFAULT_METHOD, METHODS } from '../../methods/methods.ts';
import { settingFor, type Settings } from '../../methods/parameters.ts';
import { Refusal } from '../../support/refusal.ts';
import type { RunChoice, SavedSweep, Work } from './work-schema.ts';

// Links and projects outlive the version that made them. What this one cannot use is named in `problems`.

export const isMethod = (name: string): boolean => METHODS.some((method) => method.name === name);

export function mendMethod(name: string, problems: string[], instead = DEFAULT_METHOD): string {
  if (isMethod(name)) return name;
  problems.push(`There is no method "${name}", so ${instead} is used.`);
  return instead;
}

export function mendSettings(
  method: string,
  given: Iterable<[string, unknown]>,
  problems: string[],
): Settings {
  const parameters = METHODS.find(({ name }) => name === method)?.parameters ?? [];
  const settings: Settings = {};
  for (const [name, value] of given) {
    const parameter = parameters.find((each) => each.name === name);
    try {
      if (parameter) settings[name] = settingFor(parameter, value);
      else problems.push(`${method} has no setting "${name}", so it is left out.`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(`${error.message} It is left at its default.`);
    }
  }
  return settings;
}

export function mendRun<Run extends RunChoice>(run: Run, problems: string[]): Run | undefined {
  const { method, settings } = run;
  if (isMethod(method)) return { ...run, settings: mendSettings(method, Object.entries(settings), problems) };
  problems.push(`A run of "${method}" is left out: there is no such method.`);
  return undefined;
}

interface Choice {
  comparison?: RunChoice;
  method: string;
  settings: Partial<Record<string, Settings>>;
}

export function mendView<View extends Choice>(view: View, problems: string[]): View {
  const method = mendMethod(view.method, problems);
  const settings: Choice['settings'] = {};
  for (const [name, own = {}] of Object.entries(view.settings)) {
    if (isMethod(name)) settings[name] = mendSettings(name, Object.entries(own), problems);
    else if (name !== view.method)
      problems.push(`The settings of "${name}" are left out: there is no such method.`);
  }
  const comparison = view.comparison && { comparison: mendRun(view.comparison, problems) };
  return { ...view, method, settings, ...comparison };
}

/** A sweep's results would be misread under mended settings, so it is kept whole or not at all. */
function mendSweep(sweep: SavedSweep, problems: string[]): SavedSweep | undefined {
  const { method, settings, axes, cells } = sweep;
  const faults: string[] = [];
  const swept = axes.flatMap(({ name, values }) => values.map((value): [string, unknown] => [name, value]));
  mendSettings(method, [...Object.entries(settings), ...swept], faults);
  const names = new Set(axes.map(({ name }) => name));
  const runs = axes.reduce((count, { values }) => count * values.length, 1);
  const isGrid =
    [1, 2].includes(axes.length) && names.size === axes.length && runs > 0 && runs === cells.length;
  if (isGrid && faults.length === 0) return sweep;
  problems.push(`The saved sweep of "${method}" does not fit that method’s settings, so it is left out.`);
  return undefined;
}

export function mendWork(work: Work, problems: string[]): Work {
  const { sweep, history } = work;
  return {
    ...work,
    ...(sweep && { sweep: mendSweep(sweep, problems) }),
    ...(history && { history: history.flatMap((run) => mendRun(run, problems) ?? []) }),
  };
}
