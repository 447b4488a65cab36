import { type Remote, wrap } from 'comlink';
import type { ScoringReference } from '../../../engine/scoring/key-references.ts';
import type { Measurer } from '../../../engine/scoring/sweep/measure.ts';
import { TYPES_IN_MEMORY } from '../../../engine/scoring/sweep/sweep.ts';
import type { RunRequest } from '../../../engine/run/workspace.ts';
import { Refusal } from '../../../support/refusal.ts';
import { USUAL_MOST_THREADS } from '../../../worker/job-pool.ts';
import type { SweepApi } from '../../../worker/sweep-api.ts';
import { onNewCorpus, useApp } from '../../state/store.ts';
import { onDeath } from '../../state/worker-death.ts';

/** An idle thread keeps its cached stages for the next sweep, but not for ever. */
const IDLE_MS = 60_000;

/** A worker that runs methods on one corpus. When it ends, the calls that wait on it fail. */
export class Thread {
  private readonly worker = new Worker(new URL('../../../worker/sweep.ts', import.meta.url), {
    type: 'module',
  });
  private readonly remote: Remote<SweepApi> = wrap(this.worker);
  private readonly ended: Promise<never>;
  private fail?: (reason: Error) => void;
  isAlive = true;
  retirement?: number;

  constructor(readonly corpus: Blob) {
    this.ended = new Promise((_, reject) => (this.fail = reject));
    this.ended.catch(() => undefined);
    onDeath(this.worker, this.remote, (cause) => {
      this.end(new Refusal(`A background run ended (${cause}). It may have run out of memory.`));
    });
  }

  async measurer(run: RunRequest, scoring?: ScoringReference): Promise<Measurer> {
    const whileAlive = <T>(call: Promise<T>) => Promise.race([this.ended, call]);
    await whileAlive(this.remote.prepare(this.corpus, run, scoring));
    return {
      measure: (...args) => whileAlive(this.remote.measure(...args)),
      scoreHalf: (...args) => whileAlive(this.remote.scoreHalf(...args)),
    };
  }

  end(reason: Error = new DOMException('The thread was ended.', 'AbortError')): void {
    this.isAlive = false;
    this.worker.terminate();
    this.fail?.(reason);
  }
}

const idle = new Set<Thread>();
const busy = new Set<Thread>();

function retire(thread: Thread) {
  thread.end();
  idle.delete(thread);
}

/** Calls back when another corpus is opened. */
onNewCorpus(() => [...idle, ...busy].forEach(retire));

/** Lends threads for some work. Cancelling ends them at once, as does a failure. */
export async function withThreads<T>(
  signal: AbortSignal,
  work: (threads: Thread[]) => Promise<T>,
): Promise<T> {
  const { corpus } = useApp.getState();
  if (!corpus) throw new Refusal('No corpus is open.');
  const cores = Math.max(2, navigator.hardwareConcurrency - 1);
  const length = Math.max(1, Math.min(USUAL_MOST_THREADS, cores, Math.floor(TYPES_IN_MEMORY / corpus.types)));
  const spare = [...idle].filter(({ isAlive }) => isAlive);
  const threads = Array.from({ length }, (_, at) => spare[at] ?? new Thread(corpus.json));
  for (const thread of threads) {
    clearTimeout(thread.retirement);
    idle.delete(thread);
    busy.add(thread);
  }
  const endAll = () => threads.forEach(retire);
  signal.addEventListener('abort', endAll);
  try {
    const result = await work(threads);
    for (const thread of threads) {
      idle.add(thread);
      thread.retirement = window.setTimeout(() => retire(thread), IDLE_MS);
    }
    return result;
  } catch (error) {
    endAll();
    throw error;
  } finally {
    signal.removeEventListener('abort', endAll);
    for (const thread of threads) busy.delete(thread);
  }
}
