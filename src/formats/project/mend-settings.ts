import { DEFAULT_METHOD, METHODS } from '../../methods/methods.ts';
import { settingFor, type Settings } from '../../methods/parameters.ts';
import { Refusal } from '../../support/refusal.ts';
import type { RunChoice, Work } from './work-schema.ts';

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

interface Choice {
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
  return { ...view, method, settings };
}

export function mendWork(work: Work, problems: string[]): Work {
  function mendRun<Run extends RunChoice>(run: Run): Run[] {
    const { method, settings } = run;
    if (isMethod(method))
      return [{ ...run, settings: mendSettings(method, Object.entries(settings), problems) }];
    problems.push(`A saved run of "${method}" is left out: there is no such method.`);
    return [];
  }
  const { comparison, history } = work;
  return {
    ...work,
    ...(comparison && { comparison: mendRun(comparison).at(0) }),
    ...(history && { history: history.flatMap(mendRun) }),
  };
}
