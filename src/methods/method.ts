import type { Vocabulary } from '../corpus/vocabulary.ts';
import type { Task } from '../support/task.ts';
import type { Label, Model } from './model.ts';
import type { Parameter, Settings, SettingsOf } from './parameters.ts';

export interface Context {
  vocabulary: Vocabulary;
  task: Task;
  /** The user's own analyses, for a method that `learnsFromCuts`. A word may come again as `local` or `confirmed`. */
  labels: readonly (readonly [spelling: string, label: Label])[];
  /**
   * A stage's result, kept by its name and inputs for this vocabulary. The inputs must include every setting
   * it depends on, those of earlier stages too, and callers must not change what comes back.
   */
  stage<T>(
    name: string,
    inputs: readonly (string | number | boolean)[],
    compute: () => T | Promise<T>,
  ): Promise<T>;
  /** The context for the same words read from the other end. */
  mirrored(): Context;
}

/** The code of a method, loaded when first used. */
export interface Learner<S = Settings> {
  learn(context: Context, settings: S): Promise<Model>;
  /** For `--direction both`, where a paper has its own rule for joining the two sides' word clusters. */
  joinClusters?(bySuffix: number[][], byPrefix: number[][], task: Task, settings: S): Promise<number[][]>;
}

export interface Preset {
  name: string;
  label: string;
  help: string;
  /** The settings that differ from the defaults, for a corpus of so many types. */
  settings(types: number): Settings;
}

export interface Method<Parameters extends readonly Parameter[] = readonly Parameter[], S = Settings> {
  name: string;
  label: string;
  /** The heading under which it is offered. */
  family: string;
  /** One sentence. */
  summary: string;
  /** The papers that it follows. */
  sources?: readonly string[];
  parameters: Parameters;
  presets?: readonly Preset[];
  learnsFromCuts?: boolean;
  load(): Promise<Learner<S>>;
}

/** Checks that a method's code takes the settings that it declares. */
export function defineMethod<const Parameters extends readonly Parameter[]>(
  method: Method<Parameters, SettingsOf<Parameters>>,
): Method {
  return method as Method;
}
