import { create } from 'zustand';
import type { ScoringReference } from '../../../engine/scoring/key-references.ts';
import { type Axis, gridOf } from '../../../engine/scoring/sweep/axes.ts';
import { findBest, type Tuning, type TuningProgress } from '../../../engine/scoring/sweep/find-best.ts';
import type { Measurer } from '../../../engine/scoring/sweep/measure.ts';
import { sweep } from '../../../engine/scoring/sweep/sweep.ts';
import type { SavedSweep } from '../../../formats/project/work-schema.ts';
import type { Settings } from '../../../methods/parameters.ts';
import { withThreads } from '../../features/scoring/pool.ts';
import { report } from '../../state/messages.ts';
import { onNewCorpus, setWork, useApp } from '../../state/store.ts';

/** What a job was started with. The user may have moved on since. */
export interface Job {
  method: string;
  settings: Settings;
  axes: Axis[];
  scoring?: ScoringReference;
  /** The metric and the key, in words. */
  against?: string;
  /** Differs once the corpus or the scoring does. Unlike `scoring`, it can be saved. */
  conditions: string;
}

interface Running {
  /** Set until the job ends. */
  controller?: AbortController;
}

export type SweepJob = Job & Running & SavedSweep;
export type TuningJob = Job & Running & { progress?: TuningProgress; result?: Tuning };

interface Jobs {
  sweep?: SweepJob;
  tuning?: TuningJob;
}

/** Kept outside the view, so that a job goes on while the user looks elsewhere. */
export const useJobs = create<Jobs>(() => ({}));
onNewCorpus(() => useJobs.setState({ sweep: undefined, tuning: undefined }));

/** False if another job or another corpus has taken its place. */
async function start<Name extends keyof Jobs>(
  name: Name,
  job: NonNullable<Jobs[Name]>,
  work: (threads: Measurer[], update: (change: Partial<Jobs[Name]>) => void) => Promise<unknown>,
): Promise<boolean> {
  useJobs.getState()[name]?.controller?.abort();
  const controller = new AbortController();
  useJobs.setState({ [name]: { ...job, controller } });
  const update = (change: Partial<Jobs[Name]> | Running) =>
    useJobs.setState((jobs) =>
      jobs[name]?.controller === controller ? { [name]: { ...jobs[name], ...change } } : jobs,
    );
  const run = { method: job.method, settings: job.settings };
  await withThreads(controller.signal, async (threads) =>
    work(await Promise.all(threads.map((thread) => thread.measurer(run, job.scoring))), update),
  ).catch(report);
  const isNewest = useJobs.getState()[name]?.controller === controller;
  update({ controller: undefined });
  return isNewest;
}

/** The sweep of this visit, or else the one that the project holds. */
export function useSweep(): SweepJob | undefined {
  const saved = useApp(({ work }) => work.sweep);
  return useJobs((jobs) => jobs.sweep) ?? saved;
}

export async function startSweep(job: Job): Promise<void> {
  const cells: SweepJob['cells'] = gridOf(job.axes).map(() => null);
  const isNewest = await start('sweep', { ...job, cells }, async (threads, update) => {
    update({ start: await threads[0].measure({}) });
    await sweep(job.axes, threads, (cell, measures) => {
      cells[cell] = measures;
      update({ cells: [...cells] });
    });
  });
  if (!isNewest || !cells.some((measures) => measures)) return;
  const { method, settings, axes, against, conditions } = job;
  setWork({
    sweep: { method, settings, axes, against, conditions, start: useJobs.getState().sweep?.start, cells },
  });
}

export function startTuning(job: Job): void {
  void start('tuning', job, async (threads, update) =>
    update({ result: await findBest(job.settings, job.axes, threads, (progress) => update({ progress })) }),
  );
}
