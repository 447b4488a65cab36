import { create } from 'zustand';
import type { ScoringReference } from '../../../engine/scoring/key-references.ts';
import { type Axis, gridOf } from '../../../engine/scoring/sweep/axes.ts';
import { findBest, type Tuning, type TuningProgress } from '../../../engine/scoring/sweep/find-best.ts';
import type { Measurer, Measures } from '../../../engine/scoring/sweep/measure.ts';
import { sweep } from '../../../engine/scoring/sweep/sweep.ts';
import type { Settings } from '../../../methods/parameters.ts';
import { onNewCorpus, withThreads } from '../../features/scoring/pool.ts';
import { report } from '../../state/messages.ts';

/** What a job was started with. The user may have moved on since. */
export interface Job {
  method: string;
  settings: Settings;
  axes: Axis[];
  scoring?: ScoringReference;
  /** The metric and the key, in words. */
  against?: string;
}

interface Running {
  /** Set until the job ends. */
  controller?: AbortController;
}

export type SweepJob = Job & Running & { cells: (Measures | undefined)[] };
export type TuningJob = Job & Running & { progress?: TuningProgress; result?: Tuning };

interface Jobs {
  sweep?: SweepJob;
  tuning?: TuningJob;
}

/** Kept outside the view, so that a job goes on while the user looks elsewhere. */
export const useJobs = create<Jobs>(() => ({}));
onNewCorpus(() => useJobs.setState({ sweep: undefined, tuning: undefined }));

async function start<Name extends keyof Jobs>(
  name: Name,
  job: NonNullable<Jobs[Name]>,
  work: (threads: Measurer[], update: (change: Partial<Jobs[Name]>) => void) => Promise<unknown>,
): Promise<void> {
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
  update({ controller: undefined });
}

export function startSweep(job: Job): void {
  const cells: SweepJob['cells'] = gridOf(job.axes).map(() => undefined);
  void start('sweep', { ...job, cells }, (threads, update) =>
    sweep(job.axes, threads, (cell, measures) => {
      cells[cell] = measures;
      update({ cells: [...cells] });
    }),
  );
}

export function startTuning(job: Job): void {
  void start('tuning', job, async (threads, update) =>
    update({ result: await findBest(job.settings, job.axes, threads, (progress) => update({ progress })) }),
  );
}
