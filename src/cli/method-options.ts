import { type Command, Option } from 'commander';
import { settingsWithPreset } from '../engine/run/presets.ts';
import type { Method } from '../methods/method.ts';
import { DEFAULT_METHOD, METHODS, methodNamed } from '../methods/methods.ts';
import { type Parameter, type Settings, settingFor } from '../methods/parameters.ts';
import { addThreadsOption } from './threads.ts';

/** Which flags exist depends on the method, so it is picked out before the arguments are parsed. */
export function methodIn(args: readonly string[], usual = DEFAULT_METHOD): Method {
  const names = args.flatMap((arg, at) => {
    if (arg === '--method' || arg === '-m') return args[at + 1] ?? [];
    return /^(?:--method=|-m)(.+)$/.exec(arg)?.[1] ?? [];
  });
  return methodNamed(names.at(-1) ?? usual);
}

function optionsFor(parameter: Parameter): Option[] {
  const { name, help } = parameter;
  if (parameter.kind === 'switch') {
    const [on, off] = [new Option(`--${name}`, help), new Option(`--no-${name}`, `Switch off: ${help}`)];
    return parameter.default ? [on.hideHelp(), off] : [on, off.hideHelp()];
  }
  const range =
    parameter.kind === 'number'
      ? `${parameter.min} to ${parameter.max}`
      : parameter.choices.map(({ value }) => value).join(', ');
  const option = new Option(
    `--${name} <${parameter.kind}>`,
    `${help} (${range}; default ${parameter.default})`,
  );
  return [option.argParser((value) => settingFor(parameter, value))];
}

export function addMethodOptions(command: Command, method: Method): Command {
  const names = METHODS.map(({ name }) => name).join(', ');
  command.option(
    '-m, --method <name>',
    `${names} (default ${DEFAULT_METHOD}); with --help, lists its settings`,
  );
  addThreadsOption(command);
  const options = method.parameters.flatMap(optionsFor);
  if (method.presets) {
    const presets = method.presets.map(({ name }) => name).join(', ');
    options.unshift(new Option('--preset <name>', `Settings to start from: ${presets}`));
  }
  for (const option of options) command.addOption(option.helpGroup(`Settings of ${method.name}:`));
  return command;
}

/** The preset's settings, overridden by the flags given. */
export function settingsIn(flags: Record<string, unknown>, method: Method, types: number): Settings {
  const given = method.parameters.map(
    ({ name }) => [name, flags[new Option(`--${name}`).attributeName()]] as const,
  );
  const preset = typeof flags.preset === 'string' ? flags.preset : undefined;
  return settingsWithPreset(method, preset, Object.fromEntries(given), types);
}
