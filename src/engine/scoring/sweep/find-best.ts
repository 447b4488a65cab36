import type { Settings } from '../../../methods/parameters.ts';
import { Refusal } from '../../../support/refusal.ts';
import type { Axis } from './axes.ts';
import type { HalfScores, Measurer } from './measure.ts';
import { overGrid } from './sweep.ts';

export interface Trial {
  settings: Settings;
  tuning: HalfScores;
  heldOut: HalfScores;
}

export interface Tuning {
  start: Trial;
  best: Trial;
  runs: number;
}

export interface TuningProgress {
  /** The parameter being varied. */
  name: string;
  runs: number;
  /** The best so far, on the tuning half. */
  f1: number;
}

/**
 * Varies one parameter at a time, keeping whatever raises F1 on one half of the key, until no change helps. The
 * other half is looked at only afterwards, for the first and the last settings.
 */
export async function findBest(
  start: Settings,
  axes: readonly Axis[],
  threads: readonly Measurer[],
  onProgress?: (progress: TuningProgress) => void,
): Promise<Tuning> {
  const tried = new Map<string, HalfScores>();
  async function tune(thread: Measurer, settings: Settings): Promise<HalfScores> {
    const id = JSON.stringify(settings);
    const scores = tried.get(id) ?? (await thread.scoreHalf(settings, 'tuning'));
    tried.set(id, scores);
    return scores;
  }
  const trial = async (settings: Settings): Promise<Trial> => ({
    settings,
    tuning: await tune(threads[0], settings),
    heldOut: await threads[0].scoreHalf(settings, 'held-out'),
  });

  const first = await trial(start);
  if (first.tuning.items === 0 || first.heldOut.items === 0) {
    throw new Refusal('The key is too small to be divided into a part to tune on and a part to report on.');
  }
  let best = { settings: start, f1: first.tuning.f1 };
  for (let at = 0, settled = 0; settled < axes.length; at = (at + 1) % axes.length, settled++) {
    const { name } = axes[at];
    const from = best;
    const line = await overGrid([axes[at]], threads, async (thread, changes) => {
      const settings = { ...from.settings, ...changes };
      const { f1 } = await tune(thread, settings);
      onProgress?.({ name, runs: tried.size, f1: from.f1 });
      return { settings, f1 };
    });
    best = line.reduce((leader, each) => (each.f1 > leader.f1 ? each : leader), from);
    if (best !== from) settled = 0;
  }
  return {
    start: first,
    best: best.settings === start ? first : await trial(best.settings),
    runs: tried.size,
  };
}
