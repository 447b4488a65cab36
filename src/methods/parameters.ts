import { Refusal } from '../support/refusal.ts';

interface Declared {
  /** The key in the settings and, with two dashes, the flag. */
  name: string;
  label: string;
  /** One sentence. */
  help: string;
  /** What the paper calls it. */
  term?: string;
  /** Folded away under "More settings". */
  advanced?: boolean;
}

export interface NumberParameter extends Declared {
  kind: 'number';
  default: number;
  min: number;
  max: number;
  /** A step of 1 or more admits whole numbers only. */
  step: number;
  /** Spreads the slider and sweeps by ratio, for ranges of several orders of magnitude. */
  logarithmic?: boolean;
}

export interface SwitchParameter extends Declared {
  kind: 'switch';
  default: boolean;
}

export interface ChoiceParameter extends Declared {
  kind: 'choice';
  default: string;
  choices: readonly { value: string; label: string }[];
}

/** Declared once. Sliders, flags, validation, links and sweeps all derive from it. */
export type Parameter = NumberParameter | SwitchParameter | ChoiceParameter;

export type Settings = Record<string, number | boolean | string>;

/** The settings of a parameter list declared `as const`, with their types. */
export type SettingsOf<Parameters extends readonly Parameter[]> = {
  [P in Parameters[number] as P['name']]: P extends { choices: readonly { value: infer Value }[] }
    ? Value
    : P extends { kind: 'number' }
      ? number
      : boolean;
};

/** Declaring this is all a suffix method does to run on prefixes, or on both ends. */
export const DIRECTION = {
  kind: 'choice',
  name: 'direction',
  label: 'Look for',
  help: 'The end of the word at which affixes are sought.',
  default: 'suffix',
  choices: [
    { value: 'suffix', label: 'Suffixes' },
    { value: 'prefix', label: 'Prefixes' },
    { value: 'both', label: 'Both' },
  ],
} as const satisfies Parameter;

export const VOCABULARY_SIZE = {
  kind: 'number',
  name: 'vocabulary-size',
  label: 'Vocabulary size',
  help: 'How many of the most frequent words to learn from.',
  default: 50_000,
  min: 100,
  max: 500_000,
  step: 1,
  logarithmic: true,
  advanced: true,
} as const satisfies Parameter;

/** Checks a value, which may be text from a flag or a link. */
export function settingFor(parameter: Parameter, value: unknown): Settings[string] {
  const refuse = (expected: string) =>
    new Refusal(`${parameter.name} must be ${expected}, not "${String(value)}".`);
  switch (parameter.kind) {
    case 'number': {
      const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
      const whole = parameter.step >= 1;
      const inRange = typeof number === 'number' && number >= parameter.min && number <= parameter.max;
      if (inRange && (!whole || Number.isInteger(number))) return number;
      throw refuse(`a ${whole ? 'whole ' : ''}number from ${parameter.min} to ${parameter.max}`);
    }
    case 'switch':
      if (value === true || value === 'true') return true;
      if (value === false || value === 'false') return false;
      throw refuse('true or false');
    case 'choice': {
      const values = parameter.choices.map((choice) => choice.value);
      if (typeof value === 'string' && values.includes(value)) return value;
      throw refuse(`one of ${values.join(', ')}`);
    }
  }
}

/** Every parameter's value: the given one, checked, or else its default. */
export function completeSettings(
  method: { name: string; parameters: readonly Parameter[] },
  given: Readonly<Record<string, unknown>> = {},
): Settings {
  const names = method.parameters.map((parameter) => parameter.name);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new Refusal(`${method.name} has no setting "${unknown}". It has: ${names.join(', ')}.`);
  }
  return Object.fromEntries(
    method.parameters.map((parameter) => [
      parameter.name,
      settingFor(parameter, given[parameter.name] ?? parameter.default),
    ]),
  );
}
