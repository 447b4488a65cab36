import type { Remote } from 'comlink';
import type { LentWorker, Pool } from '../support/jobs.ts';
import type { JobApi } from './job-api.ts';

/** What differs between a browser's worker and Node's. */
export interface StartedWorker {
  api: Remote<JobApi>;
  /** Rejects if the worker dies or cannot load. */
  died: Promise<never>;
  end(): void;
}

/** Each thread has its own copy of a job's data, so more than this cost more memory than they save time. */
export const USUAL_MOST_THREADS = 4;
/** An idle worker keeps its compiled code for the next job, but not for ever. */
const IDLE_MS = 30_000;

/** Starts workers when they are first wanted. */
export class JobPool implements Pool {
  private readonly idle = new Map<StartedWorker, ReturnType<typeof setTimeout>>();
  private lent = 0;

  constructor(
    /** Counting the one that asks. */
    private readonly threads: number,
    private readonly start: () => Promise<StartedWorker>,
  ) {}

  async lend(most: number): Promise<LentWorker[]> {
    const length = Math.min(most, this.threads - 1 - this.lent);
    this.lent += length;
    const workers = await Promise.allSettled(Array.from({ length }, () => this.takeIdle() ?? this.start()));
    // One that could not start still counts as lent, so it is not tried again.
    return workers.flatMap((worker) => (worker.status === 'fulfilled' ? [this.onLoan(worker.value)] : []));
  }

  /** Ends the idle workers, which would keep a Node process alive. */
  close(): void {
    while (this.idle.size > 0) this.takeIdle()?.end();
  }

  private takeIdle([worker]: Iterable<StartedWorker> = this.idle.keys()): StartedWorker | undefined {
    clearTimeout(this.idle.get(worker));
    return this.idle.delete(worker) ? worker : undefined;
  }

  private onLoan(worker: StartedWorker): LentWorker {
    // A call that failed stays counted, so that its worker is not used again.
    let unanswered = 0;
    const failures = new Set<(error: unknown) => void>();
    let death: { error: unknown } | undefined;
    worker.died.catch((error: unknown) => {
      death = { error };
      for (const fail of failures) fail(error);
    });
    const call = <T>(send: () => Promise<T>) =>
      new Promise<T>((resolve, reject) => {
        unanswered++;
        if (death) throw death.error;
        failures.add(reject);
        send().then((answer) => {
          unanswered--;
          failures.delete(reject);
          resolve(answer);
        }, reject);
      });
    return {
      prepare: (job, shared) => call(() => worker.api.prepare(job, shared)),
      run: (input) => call(() => worker.api.run(input)),
      release: () => {
        this.lent--;
        if (unanswered > 0 || death) return worker.end();
        void worker.api.forget();
        this.idle.set(
          worker,
          setTimeout(() => this.takeIdle([worker])?.end(), IDLE_MS),
        );
      },
    };
  }
}
