import type { Measures } from '../../../engine/scoring/sweep/measure.ts';
import type { Method } from '../../../methods/method.ts';
import type { Parameter, Settings } from '../../../methods/parameters.ts';
import { formatCount } from '../../../support/text.ts';
import { decimal, percent, tickLabel } from '../../ui/charts/format.ts';

/** Something that can be read off a run and plotted. */
export interface Quantity {
  name: string;
  label: string;
  /** Needs a key, and is better the higher it is. */
  isScore: boolean;
  of(measures: Measures): number | undefined;
  format(value: number): string;
}

const score = (name: string, label: string, of: Quantity['of']): Quantity => ({
  name,
  label,
  isScore: true,
  of,
  format: decimal,
});

const QUANTITIES: Quantity[] = [
  score('f1', 'F1', ({ scores }) => scores?.f1),
  score('precision', 'Precision', ({ scores }) => scores?.precision),
  score('recall', 'Recall', ({ scores }) => scores?.recall),
  score('suffix-recall', 'Suffix recall', ({ scores }) => scores?.figures.suffixRecall),
  {
    name: 'paradigms',
    label: 'Paradigms',
    isScore: false,
    of: ({ paradigms }) => paradigms,
    format: formatCount,
  },
  { name: 'coverage', label: 'Coverage', isScore: false, of: ({ coverage }) => coverage, format: percent },
  {
    name: 'cuts-per-word',
    label: 'Cuts per word',
    isScore: false,
    of: ({ cutsPerWord }) => cutsPerWord,
    format: (value) => value.toFixed(2),
  },
];

export const quantitiesIn = (measures?: Measures | null): Quantity[] =>
  QUANTITIES.filter((quantity) => measures && quantity.of(measures) !== undefined);

export function readingOf(quantity: Quantity, measures?: Measures | null): string | undefined {
  const value = measures ? quantity.of(measures) : undefined;
  return value === undefined ? undefined : quantity.format(value);
}

export function valueLabel(parameter: Parameter, value: Settings[string]): string {
  if (parameter.kind === 'switch') return value ? 'on' : 'off';
  if (parameter.kind === 'number') return tickLabel(Number(value));
  return parameter.choices.find((choice) => choice.value === value)?.label ?? String(value);
}

/** "Stem ratio 0.3, Cluster size 20", for the settings that differ from `others`. */
export function describeSettings(method: Method, settings: Settings, others: Settings = {}): string {
  return method.parameters
    .filter(({ name }) => name in settings && settings[name] !== others[name])
    .map((parameter) => `${parameter.label} ${valueLabel(parameter, settings[parameter.name])}`)
    .join(', ');
}
