import { wrap } from 'comlink';
import type { JobApi } from './job-api.ts';
import { JobPool, USUAL_MOST_THREADS } from './job-pool.ts';

/** Workers of the engine's own, which end with it. Where a worker cannot start others, it does the jobs itself. */
export const browserPool = (): JobPool =>
  new JobPool(Math.min(USUAL_MOST_THREADS, navigator.hardwareConcurrency || 1), async () => {
    const worker = new Worker(new URL('./job.ts', import.meta.url), { type: 'module' });
    const died = new Promise<never>((_, reject) => {
      worker.onerror = (event) => {
        // Otherwise the page would take it for a crash of the engine.
        event.preventDefault();
        reject(new Error(event.message));
      };
    });
    return { api: wrap<JobApi>(worker), died, end: () => worker.terminate() };
  });
