import type { Method } from '../../../methods/method.ts';
import {
  type NumberParameter,
  type Parameter,
  type Settings,
  settingFor,
} from '../../../methods/parameters.ts';
import { Refusal } from '../../../support/refusal.ts';

export type Value = Settings[string];

/** A parameter and the values to try. */
export interface Axis {
  name: string;
  values: Value[];
}

export interface Range {
  from: number;
  to: number;
  /** How many values, both ends included. */
  steps: number;
}

const DEFAULT_STEPS = 10;
export const MOST_STEPS = 100;

export function parameterNamed(method: Method, name: string): Parameter {
  const parameter = method.parameters.find((each) => each.name === name);
  if (parameter) return parameter;
  const names = method.parameters.map((each) => each.name).join(', ');
  throw new Refusal(`${method.name} has no setting "${name}". It has: ${names}.`);
}

const snapped = (value: number, { min, max, step }: NumberParameter) =>
  Math.min(max, Math.max(min, Number((Math.round(value / step) * step).toPrecision(12))));

/** The least of 1, 2, 5, 10, 20… (or their tenths) that is at least the value. */
function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10);
}

/** Even steps through the default, up to a few times its size. Zero is left out: there a search keeps everything. */
export function defaultRange(parameter: NumberParameter): Range {
  const { min, max, step, logarithmic, default: usual } = parameter;
  if (logarithmic && usual > 0) {
    return {
      from: snapped(usual / 10, parameter),
      to: snapped(usual * 10, parameter),
      steps: DEFAULT_STEPS - 1,
    };
  }
  const reach = (usual > 0 ? Math.min(max, roundedUp(4 * usual)) : max) - min;
  const notches = reach / step;
  // A setting with few values, such as a length in letters, skips none near its default.
  const stride = step * (notches < 2 * DEFAULT_STEPS ? 1 : Math.round(notches / DEFAULT_STEPS));
  const stridesIn = (distance: number) => Math.max(0, Math.floor(distance / stride + 1e-9));
  const below = Math.min(DEFAULT_STEPS - 1, stridesIn(usual - (min === 0 ? step : min)));
  const above = Math.min(DEFAULT_STEPS - 1 - below, stridesIn(max - usual));
  const [from, to] = [usual - below * stride, usual + above * stride].map((end) => snapped(end, parameter));
  return from < to ? { from, to, steps: below + above + 1 } : { from: min, to: max, steps: 2 };
}

/** Evenly spread, or by ratio where the parameter is, on values that its slider can take. */
function valuesIn(parameter: NumberParameter, { from, to, steps }: Range): number[] {
  for (const end of [from, to]) settingFor(parameter, end);
  if (!Number.isInteger(steps) || steps < 2 || steps > MOST_STEPS) {
    throw new Refusal(
      `The steps of ${parameter.name} must be a whole number from 2 to ${MOST_STEPS}, not "${steps}".`,
    );
  }
  const [low, high] = from < to ? [from, to] : [to, from];
  const byRatio = parameter.logarithmic && low > 0;
  const inner = Array.from({ length: steps - 2 }, (_, at) => {
    const share = (at + 1) / (steps - 1);
    return snapped(byRatio ? low * (high / low) ** share : low + (high - low) * share, parameter);
  });
  return [...new Set([low, ...inner.filter((value) => value > low && value < high), high])];
}

export function axisOver(parameter: Parameter, range?: Range): Axis {
  const { name } = parameter;
  if (parameter.kind === 'switch') return { name, values: [false, true] };
  if (parameter.kind === 'choice') return { name, values: parameter.choices.map(({ value }) => value) };
  return { name, values: valuesIn(parameter, range ?? defaultRange(parameter)) };
}

/** `name`, `name=from:to`, `name=from:to:steps` or `name=value,value,…`. */
export function parseAxis(method: Method, text: string): Axis {
  const [name, ...rest] = text.split('=');
  const parameter = parameterNamed(method, name);
  if (rest.length === 0) return axisOver(parameter);
  const given = rest.join('=');
  const ends = given.split(':');
  if (parameter.kind !== 'number' || ends.length === 1) {
    return { name, values: [...new Set(given.split(',').map((value) => settingFor(parameter, value)))] };
  }
  if (ends.length > 3) throw new Refusal(`Write a range as ${name}=from:to:steps, not "${text}".`);
  const [from, to] = ends.slice(0, 2).map((end) => Number(settingFor(parameter, end)));
  return axisOver(parameter, { from, to, steps: Number(ends[2] ?? DEFAULT_STEPS) });
}

/** What "Find the best settings" varies: everything that is not folded away. */
export const mainAxes = (method: Method): Axis[] =>
  method.parameters.filter(({ advanced }) => !advanced).map((parameter) => axisOver(parameter));

/** Every combination of values. The last axis varies fastest. */
export function gridOf(axes: readonly Axis[]): Settings[] {
  const repeated = axes.find(({ name }, at) => axes.findIndex((other) => other.name === name) < at);
  if (repeated) throw new Refusal(`${repeated.name} is varied twice.`);
  return axes.reduce<Settings[]>(
    (cells, { name, values }) => cells.flatMap((cell) => values.map((value) => ({ ...cell, [name]: value }))),
    [{}],
  );
}
