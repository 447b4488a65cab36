import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { Refusal } from '../support/refusal.ts';
import { JobPool, USUAL_MOST_THREADS } from '../worker/job-pool.ts';

const MOST_THREADS = 64;

function threadsFrom(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_THREADS) return Number(text);
  throw new Refusal(`The number of threads must be a whole number from 1 to ${MOST_THREADS}, not "${text}".`);
}

export const addThreadsOption = (command: Command): Command =>
  command.option(
    '--threads <number>',
    `the most cores to use; the result is the same (default: all, up to ${USUAL_MOST_THREADS})`,
    threadsFrom,
  );

export const nodePool = (
  jobScript: URL,
  threads = Math.min(USUAL_MOST_THREADS, availableParallelism()),
): JobPool => new JobPool(threads, async () => (await import('./start-worker.ts')).startWorker(jobScript));
