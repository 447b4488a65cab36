import type { Method } from '../../methods/method.ts';
import { completeSettings, type Settings } from '../../methods/parameters.ts';
import { Refusal } from '../../support/refusal.ts';

/** Every setting: the given value, else the preset's for a corpus of so many types, else the default. */
export function settingsWithPreset(
  method: Method,
  name: string | undefined,
  given: Readonly<Record<string, unknown>>,
  types: number,
): Settings {
  const preset = method.presets?.find((each) => each.name === name);
  if (name !== undefined && !preset) {
    const names = method.presets?.map((each) => each.name).join(', ') ?? 'none';
    throw new Refusal(`${method.name} has no preset "${name}". It has: ${names}.`);
  }
  const overrides = Object.entries(given).filter(([, value]) => value !== undefined);
  return completeSettings(method, { ...preset?.settings(types), ...Object.fromEntries(overrides) });
}
