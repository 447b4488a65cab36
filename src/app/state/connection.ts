import { type Remote, wrap } from 'comlink';
import type { EngineApi } from '../../worker/engine-api.ts';
import { onDeath } from './worker-death.ts';

/** One engine worker. When it dies, the calls that wait on it end as cancelled. */
export class Connection {
  private readonly worker: Worker;
  private readonly remote: Remote<EngineApi>;
  private readonly waiting = new Set<(error: Error) => void>();
  private ended = false;

  constructor(onCrash: (cause: string) => void) {
    this.worker = new Worker(new URL('../../worker/engine.ts', import.meta.url), { type: 'module' });
    this.remote = wrap(this.worker);
    onDeath(this.worker, this.remote, (cause) => {
      if (this.ended) return;
      this.end();
      onCrash(cause);
    });
  }

  call<T>(send: (engine: Remote<EngineApi>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.ended) throw new DOMException('The engine stopped.', 'AbortError');
      this.waiting.add(reject);
      send(this.remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  end(): void {
    this.ended = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new DOMException('The engine stopped.', 'AbortError'));
  }
}
