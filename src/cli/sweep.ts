import type { Corpus } from '../corpus/corpus.ts';
import type { Scoring } from '../engine/scoring/scoring.ts';
import { gridOf, mainAxes, parseAxis } from '../engine/scoring/sweep/axes.ts';
import { findBest } from '../engine/scoring/sweep/find-best.ts';
import { job, measurerOver } from '../engine/scoring/sweep/measure.job.ts';
import type { Measurer, Measures, SweepPlan } from '../engine/scoring/sweep/measure.ts';
import { sweep, TYPES_IN_MEMORY } from '../engine/scoring/sweep/sweep.ts';
import { sweepLines } from '../engine/scoring/sweep/table.ts';
import type { Method } from '../methods/method.ts';
import { withTeam } from '../support/jobs.ts';
import { Refusal } from '../support/refusal.ts';
import { createTask, type Task } from '../support/task.ts';
import { plural } from '../support/text.ts';
import { warnOfUnpredicted } from './evaluate.ts';
import { keyAt } from './key-files.ts';
import { settingsIn } from './method-options.ts';
import { withProgress, writeLines } from './output.ts';
import { readFiles, type ReadingFlags } from './reading.ts';
import { collectSooner } from './v8-flags.ts';

export type SweepFlags = ReadingFlags &
  Record<string, unknown> & {
    vary?: string[];
    gold?: string;
    metric?: string;
    coveredOnly?: boolean;
    schemes?: boolean;
    best?: boolean;
    output?: string;
  };

async function scoringIn(flags: SweepFlags, corpus: Corpus): Promise<Scoring | undefined> {
  if (flags.gold === undefined) return undefined;
  const { key, metric } = await keyAt(flags.gold, flags.metric, corpus.orthography);
  return { key, metric: metric.name, coveredOnly: flags.coveredOnly, schemes: flags.schemes };
}

function passOnNotices(cells: Measures[]): void {
  const counts = new Map<string, number>();
  for (const notice of cells.flatMap(({ notices }) => notices))
    counts.set(notice, (counts.get(notice) ?? 0) + 1);
  for (const [notice, count] of counts) console.error(`In ${plural(count, 'run')}: ${notice}`);
  warnOfUnpredicted(cells[0].scores?.figures ?? {});
}

function onThreads<T>(
  corpus: Corpus,
  plan: SweepPlan,
  runs: number,
  work: (threads: Measurer[], progress: Task) => Promise<T>,
): Promise<T> {
  const mostWorkers = Math.min(runs, TYPES_IN_MEMORY / corpus.words.length) - 1;
  // This thread pauses in its own runs, to hand the workers their next.
  const task = createTask({ onProgress: () => undefined });
  return withTeam(job, { corpus, plan }, { task, mostWorkers }, ({ here, workers }) =>
    withProgress((progress) => work([here, ...workers].map(measurerOver), progress)),
  );
}

export async function sweepOver(paths: string[], method: Method, flags: SweepFlags): Promise<void> {
  if (!flags.vary && !flags.best) {
    const names = method.parameters.map(({ name }) => name).join(', ');
    throw new Refusal(`Say what to vary, with --vary name=from:to:steps. ${method.name} has: ${names}.`);
  }
  if (flags.gold === undefined && (flags.best || flags.metric !== undefined)) {
    throw new Refusal(`${flags.best ? '--best' : '--metric'} needs an answer key: give --gold.`);
  }
  const axes = flags.vary?.map((text) => parseAxis(method, text)) ?? mainAxes(method);
  const total = flags.best ? 0 : gridOf(axes).length;
  const corpus = await readFiles(paths, flags);
  const settings = settingsIn(flags, method, corpus.words.length);
  const scoring = await scoringIn(flags, corpus);
  collectSooner();
  const plan = { run: { method: method.name, settings }, scoring };

  if (flags.best) {
    const tuning = await onThreads(corpus, plan, Infinity, (threads, task) =>
      findBest(settings, axes, threads, ({ runs, f1 }) => void task.pause(`Run ${runs}, best F1`, f1)),
    );
    const report = { method: method.name, metric: scoring?.metric, ...tuning };
    return writeLines([JSON.stringify(report, null, 2)], flags.output);
  }
  let done = 0;
  const cells = await onThreads(corpus, plan, total, (threads, task) =>
    sweep(axes, threads, () => void task.pause('Sweeping', ++done / total)),
  );
  passOnNotices(cells);
  await writeLines(sweepLines(axes, cells), flags.output);
}
