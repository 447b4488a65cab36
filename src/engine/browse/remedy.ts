import type { Direction } from '../../corpus/vocabulary.ts';
import type { NumberParameter } from '../../methods/parameters.ts';
import { type Account, holds, type Lever } from '../../methods/trace.ts';
import type { Task } from '../../support/task.ts';
import { formatCount } from '../../support/text.ts';
import type { Run, Workspace } from '../run/workspace.ts';
import { cicNamed } from './describe-cic.ts';

/** A value of one setting with which the method was run, and gave a CIC another fate. */
export interface Remedy extends Pick<Account, 'outcome' | 'fate'> {
  parameter: string;
  value: number;
  /** "With the stem ratio at 0.2, it is kept." */
  sentence: string;
}

type Setting = Pick<Remedy, 'parameter' | 'value'>;

/** Each is a run of the whole method. */
const MOST_TRIALS = 8;
/** It changes which stems there are, and so which parent is best, as no threshold does. */
const WORD_LENGTH = 'shortest-word';

/** The slider's position nearest to the bound that is on the lever's side of it. */
function valueFor({ min, max, step }: NumberParameter, { needs, bound }: Lever): number | undefined {
  const steps = Math.round(Math.min(max, Math.max(min, bound)) / step);
  return (needs === '>' || needs === '≥' ? [-1, 0, 1] : [1, 0, -1])
    .map((offset) => Number(((steps + offset) * step).toPrecision(12)))
    .find((value) => value >= min && value <= max && holds(value, needs, bound));
}

/** For each setting and each way of moving it, the smallest move that turns a test. */
function settingsFor({ method, settings }: Pick<Run, 'method' | 'settings'>, levers: Lever[]): Setting[] {
  const moves = levers.flatMap((lever) => {
    const declared = method.parameters.find(({ name }) => name === lever.parameter);
    const [value, now] = [
      declared?.kind === 'number' ? valueFor(declared, lever) : undefined,
      Number(settings[lever.parameter]),
    ];
    if (value === undefined || value === now) return [];
    return {
      parameter: lever.parameter,
      value,
      isUp: value > now,
      size: Math.abs(value - now) / (value + now),
    };
  });
  return moves
    .sort((a, b) => a.size - b.size)
    .filter(
      (move, at) =>
        at === moves.findIndex(({ parameter, isUp }) => parameter === move.parameter && isUp === move.isUp),
    );
}

function sentenceFor(
  { method }: Pick<Run, 'method'>,
  { parameter, value }: Setting,
  { outcome, fate }: Account,
): string {
  const label = method.parameters.find(({ name }) => name === parameter)?.label;
  const result = {
    kept: 'it is kept',
    dropped: `it is ${fate.toLowerCase().replace(/: (.*)/, ' ($1)')}`,
    passed: 'a path passes through it',
    stopped: 'a path starts from it, and stops there',
    unreached: 'no path reaches it',
  };
  return `With “${label}” at ${formatCount(value)}, ${result[outcome]}.`;
}

/**
 * Looks for one setting that would keep a CIC, or failing that bring a path to it; for one that is kept, a setting
 * that would lose it. Each value is tried by running the method. `tried` lists them all.
 */
export async function findRemedy(
  workspace: Workspace,
  run: Pick<Run, 'method' | 'settings'>,
  { affixes, direction }: { affixes: string[]; direction: Direction },
  account: Account,
  task: Task,
): Promise<{ remedy?: Remedy; tried: Setting[] }> {
  const { method, settings } = run;
  const isKept = account.outcome === 'kept';
  const queue = settingsFor(run, account.levers);
  if (account.outcome === 'unreached' && account.path !== undefined && WORD_LENGTH in settings) {
    const lengths = [-1, 1, -2, 2].map((change) => Number(settings[WORD_LENGTH]) + change);
    for (const bound of lengths)
      queue.push(...settingsFor(run, [{ parameter: WORD_LENGTH, needs: '≥', bound }]));
  }

  const tried: Setting[] = [];
  let remedy: Remedy | undefined;
  for (let next = queue.shift(); next && tried.length < MOST_TRIALS; next = queue.shift()) {
    const { parameter, value } = next;
    if (tried.some((each) => each.parameter === parameter && each.value === value)) continue;
    tried.push({ parameter, value });
    const changed = { ...settings, [parameter]: value };
    const request = { method: method.name, settings: { ...changed, direction }, isTrial: true };
    const { lattice, search } = (await workspace.run(request, task, method)).model;
    const cic = lattice && cicNamed(lattice, affixes);
    const then = cic && search?.account(cic);
    if (!then) continue;
    const found = {
      parameter,
      value,
      outcome: then.outcome,
      fate: then.fate,
      sentence: sentenceFor(run, next, then),
    };
    if (isKept !== (then.outcome === 'kept')) return { remedy: found, tried };
    if (isKept) continue;
    if (then.fate !== account.fate && then.outcome !== 'unreached') remedy ??= found;
    // The same setting, moved further, may turn the next test too.
    const isFurther = (other: Setting) =>
      other.parameter === parameter && other.value > value === value > Number(settings[parameter]);
    queue.unshift(...settingsFor({ method, settings: changed }, then.levers).filter(isFurther));
  }
  return { remedy, tried };
}
